package trinity.grader.findings;

import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.generator.shrink.Trait;
import trinity.grader.suite.Case;
import trinity.grader.verdict.Symptom.Sort;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.Stage;

/** A team's answer to one program, beside that program's traits. */
final class Observation {

  private final Outcome outcome;
  private final Set<Trait> traits;
  private final @Nullable Stage failed;
  private final Set<String> message;
  private final int size;

  /**
   * Takes what the reference makes of the program.
   *
   * @param failed the phase in which it fails; null if it is valid
   * @param quotable the words that a message may have from the program or the language
   */
  Observation(
      Outcome outcome, Set<Trait> traits, @Nullable Stage failed, Set<String> quotable, int size) {
    this.outcome = outcome;
    this.traits = traits;
    this.failed = failed;
    this.size = size;
    message = Texts.wordsOf(outcome.symptom().message());
    message.removeAll(quotable);
  }

  Outcome outcome() {
    return outcome;
  }

  Case test() {
    return outcome.test();
  }

  Set<Trait> traits() {
    return traits;
  }

  @Nullable Stage failed() {
    return failed;
  }

  boolean isValid() {
    return failed == null;
  }

  /** In tokens. */
  int size() {
    return size;
  }

  Sort sort() {
    return outcome.symptom().sort();
  }

  boolean holds(Collection<Trait> some) {
    return traits.containsAll(some);
  }

  /** A crash must be the same crash, and a false error the same error. */
  boolean showsSymptomOf(Observation other) {
    return outcome.isFailure()
        && sort() == other.sort()
        && sort().readAlike(message, other.message);
  }

  /**
   * Whether it shows that its traits do not cause another's symptom. A program with a mistake may
   * be rightly rejected before the team comes to them, so it speaks only of others like it.
   */
  boolean clearsItsTraitsOf(Observation other) {
    boolean getsFurther =
        other.sort().givesUp() ? !sort().givesUp() : sort().compareTo(other.sort()) > 0;
    boolean isKnown = outcome.result().verdict() != Verdict.UNREAD || other.sort().givesUp();
    return failed == other.failed && getsFurther && isKnown;
  }
}
