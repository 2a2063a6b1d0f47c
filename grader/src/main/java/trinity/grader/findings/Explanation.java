package trinity.grader.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import trinity.generator.shrink.Trait;
import trinity.grader.verdict.Symptom.Sort;

/**
 * A confirmed suspicion: programs with some traits get the symptom that one small program shows.
 *
 * @param origin the case that the example was shrunk from
 */
record Explanation(Observation origin, Observation example, Set<Trait> suspects) {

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
    boolean isSameSymptom = example.showsSymptomOf(other.example);
    boolean isSameShift =
        example.sort() == Sort.MISPLACED && layoutOf(example).equals(layoutOf(other.example));
    if ((isSameSymptom && example.sort() == Sort.CRASHED)
        || isSameShift
        || (holdsTheirs && theyHoldOurs)
        || explains(other.example)
        || other.explains(example)) {
      return true;
    }
    boolean areOfOnePhase =
        example.isValid() || other.example.isValid() || example.failed() == other.example.failed();

    return areOfOnePhase
        && !(isPlain() && other.isPlain())
        && isSameSymptom
        && (other.example.holds(rarestTrait(cases)) || example.holds(other.rarestTrait(cases)));
  }

  /** It is the blanks and lines before a token that move its place, whichever token it is. */
  private static List<Trait> layoutOf(Observation program) {
    return program.traits().stream().filter(each -> each.sort() == Trait.Sort.LAYOUT).toList();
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
   * What its example is about, where no trait fails every time: {@code 2 < 2} shows a {@code <}
   * that computes {@code <=}, and so does a loop up to 4, but {@code 1 < 2} does not.
   */
  private Set<Trait> rarestTrait(List<Observation> cases) {
    return example.traits().stream()
        .filter(
            each ->
                each.sort() == Trait.Sort.CONSTRUCT
                    || each.sort() == Trait.Sort.MISTAKE
                    || each.sort() == Trait.Sort.MISTAKEN_CONSTRUCT)
        .min(
            Comparator.comparingLong(
                trait -> cases.stream().filter(each -> each.traits().contains(trait)).count()))
        .map(Set::of)
        .orElse(example.traits());
  }
}
