package trinity.grader.interview.trees;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trinity.grader.interview.Atoms;

/**
 * Where a team's tree repeats a name, as in "Assignment to x" above the leaf itself, or in "end of
 * function f". A name that comes twice in the same setting is no echo, but a leaf too many.
 */
final class Echoes {
  /** For the setting of a name's first mention, those in which it comes again. */
  private final Map<String, Set<String>> later = new HashMap<>();

  Echoes(List<TreeSample> samples) {
    for (TreeSample sample : samples) {
      Atoms atoms = sample.atoms();
      sample
          .leaves()
          .forEach(
              (first, leaf) -> {
                for (int at : atoms.indicesOf(leaf.text())) {
                  if (leaf.sort() == TreeEvent.Sort.NAME
                      && !setting(atoms, at).equals(setting(atoms, first))) {
                    later
                        .computeIfAbsent(setting(atoms, first), any -> new HashSet<>())
                        .add(setting(atoms, at));
                  }
                }
              });
    }
  }

  /** The first atom of a short line, which tells a closing line, and what leads up to the name. */
  private static String setting(Atoms atoms, int index) {
    int start = atoms.startOfLine(index);
    boolean isShort = start < index && index - start <= Leaves.LONGEST_LEAD;
    return (isShort ? atoms.get(start).shape() : "") + " " + Leaves.lead(atoms, index);
  }

  /** The offsets of the mentions of some names that may only repeat an earlier one. */
  Set<Integer> in(Atoms atoms, List<Leaves.Item> items) {
    Set<Integer> echoes = new HashSet<>();
    Map<List<String>, Integer> due = new HashMap<>();
    for (Leaves.Item item : later.isEmpty() ? List.<Leaves.Item>of() : items) {
      if (item.sort() == TreeEvent.Sort.NAME) {
        String setting = setting(atoms, atoms.indexAt(item.start()));
        List<String> mention = List.of(item.text(), setting);
        if (due.getOrDefault(mention, 0) > 0) {
          due.merge(mention, -1, Integer::sum);
          echoes.add(item.start());
        }
        later
            .getOrDefault(setting, Set.of())
            .forEach(next -> due.merge(List.of(item.text(), next), 1, Integer::sum));
      }
    }
    return echoes;
  }
}
