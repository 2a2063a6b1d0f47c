package trinity.grader.interview.trees;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Script;

/**
 * The answer to a probe, cut at its leaves. They all differ, so each gap between two is known to
 * hold the labels of certain events, and no others.
 */
final class TreeSample {
  private final Sample sample;
  private final Atoms atoms;
  private final List<TreeEvent> events;

  /** By the index of each leaf's first atom. */
  private final Map<Integer, TreeEvent> leaves = new LinkedHashMap<>();

  /** For each atom, its gap; -1 for one that is a number or the program's own text. */
  private final int[] gaps;

  private final List<List<TreeEvent>> eventsByGap = new ArrayList<>();
  private boolean isWhole = true;

  /** Null unless the answer has every leaf, in order, with or without the initial values. */
  static @Nullable TreeSample of(Sample sample, Atoms atoms, PartOrder order) {
    return Stream.of(true, false)
        .map(
            withValues ->
                new TreeSample(sample, atoms, TreeEvent.of(sample.right(), order, withValues)))
        .filter(each -> each.isWhole)
        .findFirst()
        .orElse(null);
  }

  private TreeSample(Sample sample, Atoms atoms, List<TreeEvent> events) {
    this.sample = sample;
    this.atoms = atoms;
    this.events = events;
    eventsByGap.add(new ArrayList<>());
    int next = 0;
    for (TreeEvent event : events) {
      if (event.sort().isLeaf()) {
        int from = next;
        int at = firstMentions(event).filter(index -> index >= from).findFirst().orElse(-1);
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
      gaps[i] = atoms.get(i).isDigits() || Script.isLeaf(atoms.get(i).text()) ? -1 : gap;
    }
  }

  /** Where the answer has a leaf, or the first word of one that is a string. */
  private Stream<Integer> firstMentions(TreeEvent leaf) {
    return atoms.indicesOf(leaf.text().replace("\"", "").replaceFirst(" .*", "")).stream();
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
