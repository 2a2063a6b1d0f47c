package trinity.grader;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import trinity.grader.suite.Case;

/**
 * Gives a team up if it hangs on each of the first few cases. Later cases wait until that is known,
 * so the outcome does not depend on how many run at once.
 */
final class HangWatch {
  private static final int MOST_HANGS = 5;

  private final Set<String> first;
  private int hangs;
  private boolean hasEnded;

  /** Takes the cases in the order in which they are started. */
  HangWatch(List<Case> cases) {
    first = cases.stream().limit(MOST_HANGS).map(Case::name).collect(Collectors.toSet());
  }

  /** Must be told of each of the first cases, whether it ran or not. */
  synchronized void ended(Case test, boolean hung) {
    if (first.contains(test.name())) {
      hangs += hung ? 1 : 0;
      hasEnded |= !hung;
      notifyAll();
    }
  }

  synchronized boolean givesUpBefore(Case test) throws InterruptedException {
    while (!first.contains(test.name()) && !hasEnded && hangs < first.size()) {
      wait();
    }
    return !first.contains(test.name()) && hasGivenUp();
  }

  synchronized boolean hasGivenUp() {
    return !hasEnded && hangs >= MOST_HANGS;
  }
}
