package trinity.grader.interview.trees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.interview.Interview;

/** A team's labels: one for each operator, and one for each other construct that has any. */
final class Labels {
  private static final List<TreeEvent.Sort> PLACES =
      List.of(TreeEvent.Sort.OPEN, TreeEvent.Sort.BETWEEN, TreeEvent.Sort.CLOSE);

  private final List<Label> all = new ArrayList<>();
  private final Map<Construct, Fault> faults = new TreeMap<>();

  /**
   * What is wrong with the label of an operator.
   *
   * @param shownAs the other operator whose sign it has; null if its label tells it from none
   */
  private record Fault(@Nullable String shownAs) {
    static final Fault UNLABELLED = new Fault(null);

    Text about(String operator) {
      return shownAs == null
          ? Text.of("%s has no label that tells it from other operators", operator)
          : Text.of("%s is shown as %s", operator, Wording.quote(shownAs));
    }
  }

  List<Label> all() {
    return all;
  }

  @Nullable Label of(Construct construct) {
    return all.stream()
        .filter(label -> label.constructs().contains(construct))
        .findFirst()
        .orElse(null);
  }

  /** What is wrong with the label of an operator; null if nothing is. */
  @Nullable Text faultOf(Construct operator) {
    Fault fault = faults.get(operator);
    return fault == null ? null : fault.about(Wording.quote(operator.symbol()));
  }

  /**
   * Finds the label of each operator.
   *
   * @param alone for each operator that was asked alone, the answer
   */
  void learnOperators(List<TreeSample> samples, Map<Construct, TreeSample> alone) {
    Set<Construct> open = new LinkedHashSet<>(alone.keySet());
    samples.forEach(
        each ->
            each.events().stream()
                .filter(TreeEvent::isSymbol)
                .forEach(event -> open.add(event.construct())));
    // A fault may spoil the larger trees, and so hide a label that the smallest show.
    List<LabelSearch> searches =
        List.of(new LabelSearch(samples), new LabelSearch(List.copyOf(alone.values())));
    for (Construct operator : List.copyOf(open)) {
      Set<Construct> alike =
          select(
              open,
              other -> other.equals(operator) || areAlike(alone.get(operator), alone.get(other)));
      // A minus sign often has one label, with one operand or with two.
      List<Set<Construct>> sharers =
          List.of(
              Set.of(operator),
              withSameSymbols(Set.of(operator), open),
              alike,
              withSameSymbols(alike, open));
      Label label = open.contains(operator) ? find(searches, sharers) : null;
      if (label != null) {
        open.removeAll(label.constructs());
        keep(label);
      } else if (open.contains(operator) && alike.size() > 1) {
        faults.put(operator, Fault.UNLABELLED);
      }
    }
  }

  private static Set<Construct> withSameSymbols(Set<Construct> some, Set<Construct> among) {
    return select(
        among, other -> some.stream().anyMatch(each -> each.symbol().equals(other.symbol())));
  }

  private static Set<Construct> select(Set<Construct> constructs, Predicate<Construct> test) {
    return constructs.stream().filter(test).collect(Collectors.toCollection(TreeSet::new));
  }

  private static boolean areAlike(@Nullable TreeSample one, @Nullable TreeSample other) {
    return one != null
        && other != null
        && one.atoms()
            .shapes(0, one.atoms().size())
            .equals(other.atoms().shapes(0, other.atoms().size()));
  }

  /** The label of the first of some sets of operators that has one. */
  private static @Nullable Label find(List<LabelSearch> searches, List<Set<Construct>> choices) {
    for (LabelSearch search : searches) {
      for (Set<Construct> operators : new LinkedHashSet<>(choices)) {
        for (TreeEvent.Sort place : PLACES) {
          Label label = search.find(operators, place, false);
          if (label != null) {
            return label;
          }
        }
      }
    }
    return null;
  }

  /** Wording is learnt, and never meaning: {@code +} is no label for {@code *}. */
  private void keep(Label label) {
    all.add(label);
    Set<String> symbols =
        label.constructs().stream().map(Construct::symbol).collect(Collectors.toSet());
    String sign = String.join("", label.phrase()).replaceAll("^\\p{L}*:(?=.)|^\\p{L}+|[\n'\"]", "");
    for (Construct operator : label.constructs()) {
      if (symbols.size() > 2) {
        faults.put(operator, Fault.UNLABELLED);
      } else if (operator.isBinary() && symbols.contains(sign) && !sign.equals(operator.symbol())) {
        faults.put(operator, new Fault(sign));
      }
    }
  }

  /** Finds the labels of the other constructs. One is kept only if every tree can still be read. */
  void learnConstructs(List<TreeSample> readable, Predicate<TreeSample> isStillRead) {
    LabelSearch search = new LabelSearch(readable);
    for (Construct construct : optionalConstructs(readable)) {
      for (TreeEvent.Sort sort : List.of(TreeEvent.Sort.OPEN, TreeEvent.Sort.EACH)) {
        // Most teams name an element alike, whether it is read or assigned.
        Label alike =
            search.find(new TreeSet<>(List.of(construct, construct.assigned())), sort, true);
        Label label = alike != null ? alike : search.find(Set.of(construct), sort, true);
        if (label != null && of(construct) == null) {
          all.add(label);
          if (!readable.stream().allMatch(isStillRead)) {
            all.remove(label);
          }
        }
      }
    }
  }

  /** Each kind of node, and then each role that a node may lack, such as {@code If.else}. */
  private static List<Construct> optionalConstructs(List<TreeSample> samples) {
    Map<Construct, Long> counts =
        samples.stream()
            .flatMap(sample -> sample.events().stream())
            .filter(event -> event.sort() == TreeEvent.Sort.OPEN && !event.isSymbol())
            .collect(
                Collectors.groupingBy(TreeEvent::construct, TreeMap::new, Collectors.counting()));
    return counts.keySet().stream()
        .filter(
            each ->
                each.role().isEmpty()
                    || counts.getOrDefault(each, 0L)
                        < counts.getOrDefault(Construct.of(each.kind()), 0L))
        .sorted(Comparator.comparing(each -> !each.role().isEmpty()))
        .toList();
  }

  /**
   * Whether operators stand between their operands, and nothing shows where an operation starts.
   */
  boolean lackGrouping() {
    return of(Construct.BINARY) == null
        && all.stream()
            .anyMatch(
                label ->
                    label.sort() == TreeEvent.Sort.BETWEEN
                        && label.constructs().stream().anyMatch(Construct::isBinary));
  }

  /** What opens an operation may be a mere bracket, and a fault may have moved it in some trees. */
  void learnOpener(List<TreeSample> samples) {
    List<TreeSample> unnested =
        samples.stream()
            .filter(
                each ->
                    each.events().stream()
                            .filter(event -> event.construct().equals(Construct.BINARY))
                            .count()
                        < 2)
            .toList();
    Stream.of(samples, unnested)
        .map(
            each ->
                new LabelSearch(each).find(Set.of(Construct.BINARY), TreeEvent.Sort.OPEN, false))
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(all::add);
  }

  void report(Interview interview) {
    String list =
        all.stream()
            .flatMap(
                label ->
                    label.constructs().stream()
                        .filter(each -> !each.isAssigned())
                        .map(each -> each + " as `" + label + "`"))
            .collect(Collectors.joining(", "));
    interview.note(list.isEmpty() ? "has no labels" : "writes " + list);
    faults.forEach(
        (operator, fault) -> interview.note(fault.about(operator.toString()).toString()));
  }
}
