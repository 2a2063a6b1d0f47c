package trinity.grader.interview.trees;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Sample;

/**
 * A tree of the interview, with its answer cut at the leaves. The leaves are all different, so each
 * gap between two is known to hold the labels of certain events, and no others.
 */
public final class TreeSample {
  private final Sample sample;
  private final Atoms atoms;
  private final List<TreeEvent> events;

  /** The index of each leaf's first atom. */
  private final Map<Integer, TreeEvent> leaves = new LinkedHashMap<>();

  /** For each atom, its gap; -1 for one that is a number or the program's own text. */
  private final int[] gaps;

  private final List<List<TreeEvent>> eventsByGap = new ArrayList<>();
  private boolean isWhole = true;

  TreeSample(Sample sample, boolean isOnStandardError, boolean withInitialValues) {
    this.sample = sample;
    atoms = new Atoms(sample.reply().stream(isOnStandardError));
    events = TreeEvent.of(sample.right(), withInitialValues);
    eventsByGap.add(new ArrayList<>());
    int next = 0;
    for (TreeEvent event : events) {
      if (event.sort().isLeaf()) {
        int from = next;
        String word = new Atoms(event.key().replace("\"", "")).get(0).text();
        int at = atoms.indicesOf(word).stream().filter(i -> i >= from).findFirst().orElse(-1);
        isWhole &= at >= 0;
        leaves.put(at, event);
        next = Math.max(next, at + 1);
        eventsByGap.add(new ArrayList<>());
      } else {
        eventsByGap.get(eventsByGap.size() - 1).add(event);
      }
    }
    gaps = new int[atoms.size()];
    int gap = 0;
    for (int i = 0; i < gaps.length; i++) {
      gap += leaves.containsKey(i) ? 1 : 0;
      gaps[i] = atoms.get(i).isDigits() || isInterviewWord(atoms.get(i)) ? -1 : gap;
    }
  }

  /** The interview's names and strings all start alike, as no word of a label does. */
  public static boolean isInterviewWord(Atom atom) {
    return atom.text().regionMatches(true, 0, "zq", 0, 2);
  }

  /** Whether the answer has every leaf, in order. */
  boolean isWhole() {
    return isWhole;
  }

  Sample sample() {
    return sample;
  }

  Atoms atoms() {
    return atoms;
  }

  List<TreeEvent> events() {
    return events;
  }

  Map<Integer, TreeEvent> leaves() {
    return leaves;
  }

  int gapOf(int atom) {
    return gaps[atom];
  }

  List<List<TreeEvent>> eventsByGap() {
    return eventsByGap;
  }
}
