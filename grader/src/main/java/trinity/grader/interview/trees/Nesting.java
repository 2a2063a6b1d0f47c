package trinity.grader.interview.trees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;
import trinity.core.Span;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.trees.Leaves.Item;

/**
 * Uses a team's indentation or brackets where labels alone fit two trees: an {@code else} after two
 * {@code if}s, or a minus sign whose label is the same with one operand and with two. Many teams
 * indent unreliably, so the depth counts only if the interview shows that it keeps siblings level.
 */
final class Nesting {
  /** Two siblings, each by the event that it starts with. */
  private record Siblings(Outline parent, Setting sort, int first, int second) {}

  /** A part of a kind of node, and what it and the part before it start with. */
  private record Setting(Construct part, TreeEvent.Sort first, TreeEvent.Sort second) {}

  /** What tells nodes apart, since an outline makes its children anew each time. */
  private record Node(String kind, Span span) {
    static Node of(Outline outline) {
      return new Node(Construct.kindOf(outline), outline.span());
    }
  }

  private final Set<Setting> level = new HashSet<>();
  private final Set<Setting> uneven = new HashSet<>();

  void learn(Atoms atoms, TreeMatch match) {
    int[] depths = bracketDepths(atoms.text());
    for (Siblings siblings : siblingsIn(match)) {
      (areLevel(atoms.text(), depths, match, siblings) ? level : uneven).add(siblings.sort());
    }
  }

  /** A node whose parts the answer hangs from another node; null if there is none. */
  @Nullable Outline misplaced(Atoms atoms, TreeMatch match, List<Label> labels) {
    Set<Node> doubtful = doubtful(match.events(), labels);
    int[] depths = doubtful.isEmpty() ? new int[0] : bracketDepths(atoms.text());
    for (Siblings siblings : doubtful.isEmpty() ? List.<Siblings>of() : siblingsIn(match)) {
      if (doubtful.contains(Node.of(siblings.parent()))
          && level.contains(siblings.sort())
          && !uneven.contains(siblings.sort())
          && !areLevel(atoms.text(), depths, match, siblings)) {
        return siblings.parent();
      }
    }
    return null;
  }

  /** The nodes that have a child or a parent of the same label, but with other parts. */
  private static Set<Node> doubtful(List<TreeEvent> events, List<Label> labels) {
    Map<Node, Label> labelled = new HashMap<>();
    for (TreeEvent event : events) {
      if (event.isSymbol()
          || event.construct().equals(Construct.of(Construct.kindOf(event.node())))) {
        labels.stream()
            .filter(label -> label.isFor(event))
            .forEach(label -> labelled.put(Node.of(event.node()), label));
      }
    }
    Set<Node> doubtful = new HashSet<>();
    Set<Node> seen = new HashSet<>();
    for (TreeEvent event : events) {
      Outline node = event.node();
      Label label = labelled.get(Node.of(node));
      for (Outline child :
          label != null && seen.add(Node.of(node))
              ? TreeEvent.childrenOf(node)
              : List.<Outline>of()) {
        if (Objects.equals(label, labelled.get(Node.of(child)))
            && partsOf(child) != partsOf(node)) {
          doubtful.addAll(List.of(Node.of(node), Node.of(child)));
        }
      }
    }
    return doubtful;
  }

  private static long partsOf(Outline node) {
    return node.branches().stream().filter(branch -> !branch.nodes().isEmpty()).count();
  }

  /** The last two parts of each node, where each is one child. */
  private static List<Siblings> siblingsIn(TreeMatch match) {
    Map<Node, Integer> firstEvents = new LinkedHashMap<>();
    for (int i = 0; i < match.events().size(); i++) {
      Outline node = match.events().get(i).node();
      // An empty block shows only as a label, which may as well be that of the part around it.
      if (match.itemOf(i) >= 0 && !(node.attributes().isEmpty() && partsOf(node) == 0)) {
        firstEvents.putIfAbsent(Node.of(node), i);
      }
    }
    List<Siblings> all = new ArrayList<>();
    for (int index : firstEvents.values()) {
      Outline node = match.events().get(index).node();
      List<Outline.Branch> parts = node.branches();
      int last = parts.size() - 1;
      if (last > 0
          && parts.get(last).nodes().size() == 1
          && parts.get(last - 1).nodes().size() == 1) {
        Integer first = firstEvents.get(Node.of(parts.get(last - 1).nodes().get(0)));
        Integer second = firstEvents.get(Node.of(parts.get(last).nodes().get(0)));
        if (first != null && second != null) {
          Setting sort =
              new Setting(
                  new Construct(node.kind(), "", parts.get(last).role(), false),
                  match.events().get(first).sort(),
                  match.events().get(second).sort());
          all.add(new Siblings(node, sort, first, second));
        }
      }
    }
    return all;
  }

  private static boolean areLevel(String text, int[] depths, TreeMatch match, Siblings siblings) {
    Item first = match.items().get(match.itemOf(siblings.first()));
    Item second = match.items().get(match.itemOf(siblings.second()));
    boolean isAsDeep =
        depths[first.start()] == depths[second.start()]
            || depthInside(first, depths) == depthInside(second, depths);
    return isAsDeep && indentation(text, first.start()) == indentation(text, second.start());
  }

  /** One label may be learnt with its node's bracket, as {@code (-} is, and another without. */
  private static int depthInside(Item item, int[] depths) {
    int start = item.start();
    return item.label() == null ? depths[start] : Math.max(depths[start], depths[start + 1]);
  }

  private static int indentation(String text, int offset) {
    int start = text.lastIndexOf('\n', offset) + 1;
    int at = start;
    while (at < offset && !Character.isLetterOrDigit(text.charAt(at))) {
      at++;
    }
    return at - start;
  }

  private static int[] bracketDepths(String text) {
    int[] depths = new int[text.length() + 1];
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depths[i + 1] = depths[i] + ("([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0);
    }
    return depths;
  }
}
