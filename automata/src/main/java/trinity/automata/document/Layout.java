package trinity.automata.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where the nodes of a small automaton go, for LaTeX and the page. The longest way from the start
 * gives a node its column, once the edges that close a loop are set aside (the first step of
 * Sugiyama, Tagawa and Toda's method).
 */
public final class Layout {
  /**
   * The middle of a node, in characters from the left and lines from the top.
   *
   * @param column nodes of one column stand one above another
   */
  public record Place(int column, double x, double y, int width, int height) {}

  private static final int CIRCLE = 4;
  private static final int LEAST_GAP = 4;
  private static final int ROW_GAP = 2;

  private final Block.Graph graph;
  private final List<List<Integer>> targets = new ArrayList<>();
  private final List<Integer> finished = new ArrayList<>();
  private final boolean[] isSeen;

  private Layout(Block.Graph graph) {
    this.graph = graph;
    isSeen = new boolean[graph.nodes().size()];
    graph.nodes().forEach(node -> targets.add(new ArrayList<>()));
    graph.edges().forEach(edge -> targets.get(edge.from()).add(edge.to()));
  }

  public static List<Place> of(Block.Graph graph) {
    Layout layout = new Layout(graph);
    boolean hasBoxes = !graph.nodes().get(0).details().isEmpty();
    return layout.place(hasBoxes ? layout.shortestWays() : layout.longestWays());
  }

  /** Boxes of items are wide, and their automata have many loops, so they take the shortest way. */
  private int[] shortestWays() {
    int[] columns = new int[isSeen.length];
    List<Integer> reached = new ArrayList<>(List.of(0));
    isSeen[0] = true;
    for (int i = 0; i < reached.size(); i++) {
      for (int target : targets.get(reached.get(i))) {
        if (!isSeen[target]) {
          isSeen[target] = true;
          columns[target] = columns[reached.get(i)] + 1;
          reached.add(target);
        }
      }
    }
    return columns;
  }

  private int[] longestWays() {
    visit(0);
    int[] columns = new int[isSeen.length];
    int[] finishing = new int[isSeen.length];
    for (int i = 0; i < finished.size(); i++) {
      finishing[finished.get(i)] = i;
    }
    for (int i = finished.size() - 1; i >= 0; i--) {
      int node = finished.get(i);
      for (int target : targets.get(node)) {
        if (finishing[target] < i) {
          columns[target] = Math.max(columns[target], columns[node] + 1);
        }
      }
    }
    return columns;
  }

  private void visit(int node) {
    if (!isSeen[node]) {
      isSeen[node] = true;
      targets.get(node).forEach(this::visit);
      finished.add(node);
    }
  }

  private List<Place> place(int[] columns) {
    Place[] places = new Place[columns.length];
    double left = 0;
    for (int column = 0; column <= Arrays.stream(columns).max().orElse(0); column++) {
      List<Integer> members = new ArrayList<>();
      int width = 0;
      double top = ROW_GAP / 2.0;
      for (int node = 0; node < columns.length; node++) {
        if (columns[node] == column) {
          members.add(node);
          width = Math.max(width, widthOf(node));
          top -= (heightOf(node) + ROW_GAP) / 2.0;
        }
      }
      for (int node : members) {
        places[node] =
            new Place(
                column,
                left + width / 2.0,
                top + heightOf(node) / 2.0,
                widthOf(node),
                heightOf(node));
        top += heightOf(node) + ROW_GAP;
      }
      int longestLabel = 0;
      for (Block.Edge edge : graph.edges()) {
        if (columns[edge.from()] == column) {
          longestLabel = Math.max(longestLabel, TextMarkup.widthOf(edge.label()));
        }
      }
      left += width + LEAST_GAP + longestLabel + (width > CIRCLE ? 2 * LEAST_GAP : 0);
    }
    return List.of(places);
  }

  private int widthOf(int node) {
    return graph.nodes().get(node).details().stream()
        .mapToInt(line -> TextMarkup.widthOf(line) + 2)
        .max()
        .orElse(CIRCLE);
  }

  private int heightOf(int node) {
    return 2 + graph.nodes().get(node).details().size();
  }
}
