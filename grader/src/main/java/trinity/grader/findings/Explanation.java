package trinity.grader.findings;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import trinity.generator.shrink.Trait;
import trinity.grader.verdict.Symptom.Sort;

/**
 * A confirmed suspicion: programs with some traits get the symptom that one small program shows.
 *
 * @param origin the case that the example was shrunk from
 */
record Explanation(Observation origin, Observation example, Set<Trait> suspects) {
  /**
   * A cause fails this share of the cases that have it, and so many times more than of the rest.
   */
  private static final double LEAST_SHARE = 0.4;

  private static final double LEAST_RISK = 5;
  private static final int FEWEST_OTHERS = 5;

  boolean explains(Observation failure) {
    // A team that gives up on a valid program gives up on it with a mistake added, too.
    boolean masks =
        example.isValid()
            && example.sort().givesUp()
            && !failure.isValid()
            && failure.sort() != Sort.UNREPORTED
            && !suspects.isEmpty();
    return failure == origin
        || (failure.holds(suspects)
            && (failure.showsSymptomOf(example) || masks)
            && isOfItsPhase(failure));
  }

  /** A valid program's fault may spoil any program, but a missed error is missed in one phase. */
  private boolean isOfItsPhase(Observation failure) {
    return example.isValid()
        || example.failed() == failure.failed()
        || example.sort() == Sort.MISPLACED;
  }

  /**
   * Whether two explanations are of one fault, which shows in two ways.
   *
   * @param cases the answers to the suite
   */
  boolean isOneWith(Explanation other, List<Observation> cases) {
    if ((example.sort() == Sort.MISPLACED) != (other.example.sort() == Sort.MISPLACED)) {
      return false;
    }
    boolean holdsTheirs = !other.suspects.isEmpty() && example.holds(other.suspects);
    boolean theyHoldOurs = !suspects.isEmpty() && other.example.holds(suspects);
    if ((holdsTheirs && theyHoldOurs) || explains(other.example) || other.explains(example)) {
      return true;
    }
    boolean areOfOnePhase =
        example.isValid() || other.example.isValid() || example.failed() == other.example.failed();
    return areOfOnePhase
        && !(isPlain() && other.isPlain())
        && example.traits().stream()
            .filter(other.example.traits()::contains)
            .anyMatch(trait -> isTheirCause(trait, other, cases));
  }

  /**
   * Whether one construct is all there is to it. A lexer that splits both {@code >=} and {@code ==}
   * has two faults.
   */
  private boolean isPlain() {
    return suspects.size() == 1
        && suspects.stream()
            .allMatch(
                each ->
                    each.sort() == Trait.Sort.CONSTRUCT
                        || each.sort() == Trait.Sort.MISTAKEN_CONSTRUCT);
  }

  /**
   * Whether a trait goes with both symptoms, though not always: {@code 2 < 2} shows a {@code <}
   * that computes {@code <=}, and so does a loop up to 4, but {@code 1 < 2} does not.
   */
  private boolean isTheirCause(Trait trait, Explanation other, List<Observation> cases) {
    Predicate<Observation> fails =
        each -> each.showsSymptomOf(example) || each.showsSymptomOf(other.example);
    Map<Boolean, List<Observation>> byTrait =
        cases.stream()
            .filter(
                each ->
                    each.failed() == example.failed() || each.failed() == other.example.failed())
            .filter(
                fails.or(
                    each ->
                        each.clearsItsTraitsOf(example) || each.clearsItsTraitsOf(other.example)))
            .collect(Collectors.partitioningBy(each -> each.traits().contains(trait)));
    double with = shareOf(requireNonNull(byTrait.get(true)), fails);
    List<Observation> others = requireNonNull(byTrait.get(false));
    return with >= LEAST_SHARE
        && others.size() >= FEWEST_OTHERS
        && with >= LEAST_RISK * shareOf(others, fails);
  }

  private static double shareOf(List<Observation> programs, Predicate<Observation> test) {
    return programs.stream().filter(test).count() / Math.max(1.0, programs.size());
  }
}
