package trinity.grader.interview.trees;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Atoms;

/**
 * Finds the label of some events: the plainest phrase that stands in the gaps of the interview's
 * answers just as often as those events do.
 */
final class LabelSearch {
  private static final int LONGEST_PHRASE = 6;

  /** A phrase that needs more neighbours barred than this is there by chance. */
  private static final int MOST_BARRED = 8;

  private static final int MOST_BARRED_IF_OPTIONAL = 3;

  private record Gap(TreeSample sample, int index) {}

  private record Occurrence(Gap gap, int start) {
    Atoms atoms() {
      return gap.sample().atoms();
    }
  }

  /** A phrase that is wherever it is due, and how well it is only there. */
  private record Candidate(Label label, boolean repeats, boolean isInDeclarations) {
    long words() {
      return label.phrase().stream().filter(LabelSearch::isWord).count();
    }

    /** Punctuation beside a word is often the neighbour's, and may not come with it elsewhere. */
    boolean mixesWordsAndSigns() {
      return words() > 0 && words() < label.phrase().size();
    }

    /** How many things must be true of a place for the label to be there. */
    int conditions() {
      return label.phrase().size() + label.notAfter().size() + label.notBefore().size();
    }
  }

  private static final Comparator<Candidate> PLAINEST_FIRST =
      Comparator.comparing(Candidate::repeats)
          .thenComparing(Candidate::mixesWordsAndSigns)
          .thenComparingInt(Candidate::conditions)
          .thenComparing(each -> !isWord(each.label().phrase().get(0)))
          .thenComparingInt(each -> -each.label().phrase().size())
          .thenComparing(Candidate::isInDeclarations);

  private final List<TreeSample> samples;
  private final Map<List<String>, List<Occurrence>> phrases = new LinkedHashMap<>();
  private final Map<Gap, Set<List<String>>> phrasesByGap = new HashMap<>();

  /** The gaps that hold a declaration or a chain, where anything else may stand too. */
  private final Set<Gap> free = new HashSet<>();

  LabelSearch(List<TreeSample> samples) {
    this.samples = samples;
    for (TreeSample sample : samples) {
      for (int start = 0; start < sample.atoms().size(); start++) {
        index(sample, start);
      }
    }
    free.addAll(count(event -> event.sort() == TreeEvent.Sort.FREE).keySet());
    // An operator in an initial value shares its gap with the declaration, and must still stand
    // out.
    free.removeAll(
        count(event -> event.isSymbol() && event.sort() == TreeEvent.Sort.OPEN).keySet());
  }

  private void index(TreeSample sample, int start) {
    Gap gap = new Gap(sample, sample.gapOf(start));
    List<String> phrase = new ArrayList<>();
    while (phrase.size() < LONGEST_PHRASE && !phrase.contains(Label.END_OF_LINE)) {
      String part = Label.part(sample.atoms(), start, phrase.size());
      if (!part.equals(Label.END_OF_LINE) && sample.gapOf(start + phrase.size()) < 0) {
        return;
      }
      phrase.add(part);
      List<String> key = List.copyOf(phrase);
      phrases.computeIfAbsent(key, any -> new ArrayList<>()).add(new Occurrence(gap, start));
      phrasesByGap.computeIfAbsent(gap, any -> new LinkedHashSet<>()).add(key);
    }
  }

  private Map<Gap, Integer> count(Predicate<TreeEvent> test) {
    Map<Gap, Integer> counts = new LinkedHashMap<>();
    for (TreeSample sample : samples) {
      for (int index = 0; index < sample.eventsByGap().size(); index++) {
        Gap gap = new Gap(sample, index);
        sample.eventsByGap().get(index).stream()
            .filter(test)
            .forEach(event -> counts.merge(gap, 1, Integer::sum));
      }
    }
    return counts;
  }

  /**
   * The best label; null if there is none.
   *
   * @param isOptional whether a team may well have no label here. A chance phrase is then the
   *     greater danger, so it must be plain words, and be seen twice away from declarations.
   */
  @Nullable Label find(Set<Construct> constructs, TreeEvent.Sort sort, boolean isOptional) {
    Map<Gap, Integer> due =
        count(event -> event.sort() == sort && constructs.contains(event.construct()));
    if (due.keySet().stream().filter(gap -> !isOptional || !free.contains(gap)).count()
        < (isOptional ? 2 : 1)) {
      return null;
    }
    return phrasesByGap.getOrDefault(due.keySet().iterator().next(), Set.of()).stream()
        .filter(phrase -> !isOptional || phrase.stream().allMatch(LabelSearch::isWord))
        .map(
            phrase ->
                weigh(
                    new Label(
                        new TreeSet<>(constructs),
                        sort,
                        phrase,
                        new TreeSet<>(),
                        new TreeSet<>(),
                        !isOptional),
                    due))
        .filter(Objects::nonNull)
        .min(PLAINEST_FIRST)
        .map(Candidate::label)
        .orElse(null);
  }

  private static boolean isWord(String part) {
    return Character.isLetter(part.codePointAt(0)) || part.startsWith("_");
  }

  private @Nullable Candidate weigh(Label label, Map<Gap, Integer> due) {
    List<Occurrence> all = requireNonNull(phrases.get(label.phrase()));
    if (!barStrays(label, all, due)) {
      return null;
    }
    Map<Gap, Integer> found = new HashMap<>();
    all.stream()
        .filter(each -> label.isAt(each.atoms(), each.start()))
        .forEach(each -> found.merge(each.gap(), 1, Integer::sum));
    if (due.entrySet().stream()
        .anyMatch(gap -> found.getOrDefault(gap.getKey(), 0) < gap.getValue())) {
      return null;
    }
    List<Gap> crowded =
        found.keySet().stream()
            .filter(gap -> found.getOrDefault(gap, 0) > due.getOrDefault(gap, 0))
            .toList();
    boolean repeats = !free.containsAll(crowded);

    return new Candidate(
        new Label(
            label.constructs(),
            label.sort(),
            label.phrase(),
            label.notAfter(),
            label.notBefore(),
            label.isExact() && !repeats),
        repeats,
        !crowded.isEmpty());
  }

  /** Bars a neighbour of each occurrence that is not due; false if one has none to tell it by. */
  private boolean barStrays(Label label, List<Occurrence> all, Map<Gap, Integer> due) {
    Set<String> rightBefore = new HashSet<>(Set.of(""));
    Set<String> rightAfter = new HashSet<>(Set.of(""));
    Map<Gap, Long> counts =
        all.stream().collect(Collectors.groupingBy(Occurrence::gap, Collectors.counting()));
    if (!counts.keySet().containsAll(due.keySet())) {
      return false;
    }
    // Where a gap has more than are due, it is not known which are the right ones.
    List<Occurrence> sure =
        all.stream()
            .filter(
                each ->
                    counts.getOrDefault(each.gap(), 0L) == (long) due.getOrDefault(each.gap(), 0))
            .toList();
    for (Occurrence each : sure.isEmpty() ? all : sure) {
      if (due.containsKey(each.gap())) {
        rightBefore.add(Label.before(each.atoms(), each.start()));
        rightAfter.add(label.after(each.atoms(), each.start()));
      }
    }
    for (Occurrence each : all) {
      if (due.containsKey(each.gap())
          || free.contains(each.gap())
          || !label.isAt(each.atoms(), each.start())) {
        continue;
      }
      String before = Label.before(each.atoms(), each.start());
      String after = label.after(each.atoms(), each.start());
      boolean isAfterTelling = !rightAfter.contains(after);
      boolean isBeforeTelling = !rightBefore.contains(before);
      if (isAfterTelling && (isWord(after) || !isBeforeTelling)) {
        label.notBefore().add(after);
      } else if (isBeforeTelling) {
        label.notAfter().add(before);
      } else {
        return false;
      }
    }
    return label.notAfter().size() + label.notBefore().size()
        <= (label.isExact() ? MOST_BARRED : MOST_BARRED_IF_OPTIONAL);
  }
}
