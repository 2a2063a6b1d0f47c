package trinity.grader.interview;

import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** How one team words what a stage shows of a program that gets through it. */
public interface Listing {
  /** Whether a reply to a valid program says what the right answer says. */
  Judgement judge(RightAnswer right, Reply reply);

  /** The reply less its listing, so that only what it says of errors is left. */
  default Reply withoutListing(RightAnswer right, Reply reply) {
    return reply;
  }

  /** Whether a reply to a program that fails has all that comes before the failure, and no more. */
  default Judgement judgeBeforeFailure(RightAnswer right, Reply reply) {
    return Judgement.PASS;
  }

  /** Whether the team showed nothing of any valid program in the interview. */
  default boolean showsNothing() {
    return false;
  }

  /** For a team whose interview showed nothing to learn from: no valid program passes. */
  record Missing(Verdict verdict, String reason) implements Listing {
    @Override
    public Judgement judge(RightAnswer right, Reply reply) {
      return Judgement.of(verdict, reason);
    }

    @Override
    public boolean showsNothing() {
      return true;
    }
  }
}
