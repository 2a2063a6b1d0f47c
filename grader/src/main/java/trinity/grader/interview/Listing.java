package trinity.grader.interview;

import trinity.core.text.Text;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** How one team words what a stage shows of a program that gets through it. */
public interface Listing {
  /** Whether the answer to a valid program says what the right answer says. */
  Judgement judge(Sample sample);

  /** The answer less its tokens, whose places must not be taken for those of errors. */
  default Reply withoutTokens(Sample sample) {
    return sample.reply();
  }

  /** Whether the answer to a program that fails has all that comes before the failure. */
  default Judgement judgeBeforeFailure(Sample sample) {
    return Judgement.PASS;
  }

  /** For a team that prints something which the grader has not learnt to read. It is held. */
  static Listing notLearnt(Interview interview, Text whatIsMissing) {
    interview.noteMissing(whatIsMissing);
    return sample -> Judgement.of(Verdict.UNREAD, whatIsMissing);
  }

  /**
   * For a team whose answers show nothing of any program.
   *
   * @param subject what is due, such as {@code the tree}
   */
  static Listing absent(Interview interview, Text subject) {
    interview.note("never prints " + subject);
    return sample -> {
      Text reason =
          Text.of(
              "%s is due, with the program's names and numbers, but the output is %s",
              subject, sample.quote(sample.reply().out()));
      if (sample.right().tokens().isEmpty()) {
        reason = Text.of("no program gets %s, so an empty one earns no mark", subject);
      } else if (sample.reply().out().isBlank()) {
        reason = Text.of("%s is due, but nothing is printed", subject);
      }
      return Judgement.of(Verdict.WRONG, reason);
    };
  }
}
