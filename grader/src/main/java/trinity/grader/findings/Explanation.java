package trinity.grader.findings;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import trinity.generator.shrink.Trait;
import trinity.grader.verdict.Symptom.Sort;

/**
 * A confirmed suspicion: programs with some traits get the symptom that one small program shows.
 *
 * @param origin the case that the example was shrunk from
 */
record Explanation(Observation origin, Observation example, Set<Trait> suspects) {

  private static final Set<Trait.Sort> TELLING =
      EnumSet.of(Trait.Sort.CONSTRUCT, Trait.Sort.MISTAKE, Trait.Sort.MISTAKEN_CONSTRUCT);

  /** A construct that one case in so many has, such as {@code print}, tells nothing of a fault. */
  private static final int INCIDENTAL = 8;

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
        example.sort() == Sort.MISPLACED && other.example.holds(layoutOf(example));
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
        && (isAboutATraitOf(other, cases) || other.isAboutATraitOf(this, cases));
  }

  /** It is the blanks and lines before a token that move its place, whichever token it is. */
  private static List<Trait> layoutOf(Observation program) {
    return program.traits().stream()
        .filter(each -> each.sort() == Trait.Sort.LAYOUT && !each.text().equals("more text"))
        .toList();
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
   * Whether the other's example has this one's rarest construct. No trait need fail every time:
   * {@code 2 < 2} shows a {@code <} that computes {@code <=}, and so does a loop up to 4, but
   * {@code 1 < 2} does not.
   */
  private boolean isAboutATraitOf(Explanation other, List<Observation> cases) {
    ToLongFunction<Trait> holders =
        trait -> cases.stream().filter(each -> each.traits().contains(trait)).count();
    return example.traits().stream()
        .filter(each -> TELLING.contains(each.sort()))
        .min(Comparator.comparingLong(holders))
        .filter(trait -> holders.applyAsLong(trait) * INCIDENTAL < cases.size())
        .filter(other.example.traits()::contains)
        .isPresent();
  }
}
