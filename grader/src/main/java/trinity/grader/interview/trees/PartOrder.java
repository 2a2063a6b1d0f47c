package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.core.Outline;
import trinity.grader.interview.Atoms;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;

/**
 * The order in which a team prints the parts of each kind of node. Python's {@code pprint} sorts
 * them by name, so {@code else} comes before {@code then}. The order within a list, or of two
 * operands, is meaning. It is learnt only where words say what it is.
 */
final class PartOrder {
  /** Stands among the roles for the node's own name, such as that of a function. */
  static final String OWN_TEXT = "";

  private static final Pattern LEFT = Pattern.compile("(?i)left|izq|lhs");

  private static final Pattern PREVIOUS = Pattern.compile("(?i)\\b(?:prev|anterior)");

  /** That a kind of node has one part before another. */
  private record Before(String kind, String first, String second) {}

  private final Map<Before, Integer> votes = new HashMap<>();

  /** The lists that a left-recursive grammar prints as "last item, previous: ...". */
  private final Set<Construct> backwards = new HashSet<>();

  /** Takes a probe, whose leaves all differ, and its answer. */
  void learn(RightAnswer right, Atoms answer) {
    learn(requireNonNull(right.tree()), right, answer);
  }

  private void learn(Outline node, RightAnswer right, Atoms answer) {
    Map<String, Integer> starts = new LinkedHashMap<>();
    starts.put(OWN_TEXT, firstAmong(node.attributes().values().stream(), answer));
    for (Outline.Branch branch : node.branches()) {
      starts.put(
          branch.role(), firstAmong(branch.nodes().stream().map(right.source()::text), answer));
      branch.nodes().forEach(child -> learn(child, right, answer));
      if (goesBackwards(branch, right, answer)) {
        backwards.add(new Construct(Construct.kindOf(node), "", branch.role(), false));
      }
    }
    starts.values().removeIf(start -> start < 0);
    if (Construct.kindOf(node).equals(Construct.BINARY.kind())
        && !namesItsOperands(starts, answer)) {
      return;
    }
    starts.forEach(
        (first, start) ->
            starts.forEach(
                (second, later) -> {
                  if (start < later) {
                    votes.merge(new Before(Construct.kindOf(node), first, second), 1, Integer::sum);
                  }
                }));
  }

  private static boolean goesBackwards(Outline.Branch list, RightAnswer right, Atoms answer) {
    List<Integer> starts =
        list.nodes().stream()
            .limit(2)
            .map(item -> firstAmong(Stream.of(right.source().text(item)), answer))
            .toList();
    return starts.size() == 2
        && starts.get(1) >= 0
        && starts.get(1) < starts.get(0)
        && PREVIOUS.matcher(answer.show(starts.get(1) + 1, starts.get(0))).find();
  }

  /** The children in a role, as the team prints them. */
  List<Outline> itemsOf(Outline node, String role) {
    List<Outline> items = new ArrayList<>(node.nodes(role));
    if (backwards.contains(new Construct(Construct.kindOf(node), "", role, false))) {
      Collections.reverse(items);
    }
    return items;
  }

  /** The first atom of an answer that is a leaf of some texts of the program; -1 if none is. */
  private static int firstAmong(Stream<String> texts, Atoms answer) {
    return texts
        .map(Atoms::new)
        .flatMap(atoms -> atoms.between(0, atoms.size()).stream())
        .filter(atom -> Script.isLeaf(atom.text()))
        .flatMap(atom -> answer.indicesOf(atom.text()).stream().limit(1))
        .min(Comparator.naturalOrder())
        .orElse(-1);
  }

  /** Operands in the other order are a fault, unless words say which is which. */
  private static boolean namesItsOperands(Map<String, Integer> starts, Atoms answer) {
    Integer left = starts.get("left");
    Integer right = starts.get("right");
    return left != null
        && right != null
        && (left < right || LEFT.matcher(answer.show(right + 1, left)).find());
  }

  /** The roles of a node, and {@link #OWN_TEXT}, as the team prints them. */
  List<String> partsOf(Outline node) {
    List<String> parts = new ArrayList<>(List.of(OWN_TEXT));
    for (Outline.Branch branch : node.branches()) {
      int at = 0;
      while (at < parts.size()
          && !comesBefore(Construct.kindOf(node), branch.role(), parts.get(at))) {
        at++;
      }
      parts.add(at, branch.role());
    }
    return parts;
  }

  private boolean comesBefore(String kind, String part, String other) {
    return votes.getOrDefault(new Before(kind, part, other), 0)
        > votes.getOrDefault(new Before(kind, other, part), 0);
  }
}
