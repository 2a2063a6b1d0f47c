package trinity.grader.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.io.Sizes;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** Watches one command until it ends or passes a limit. */
record Watchdog(ProcessTree tree, List<Capture> pipes, Workspace workspace, Limits limits) {
  /** Most cases are over before the first look, and so cost nothing to watch. */
  private static final long FIRST_LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(40);
  private static final int LOOKS_PER_DISK_CHECK = 10;

  /** The exit code after SIGXFSZ, which the system sends for one file over the disk limit. */
  private static final int FILE_TOO_LARGE = 128 + 25;

  /** The verdict for the limit that was passed; null if the command ended within them. */
  @Nullable Judgement watch(Duration timeout) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + timeout.toNanos();
    for (int look = 1; ; look++) {
      long left = deadline - System.nanoTime();
      long pause = look == 1 ? FIRST_LOOK_NANOS : LOOK_NANOS;
      if (tree.process().waitFor(Math.min(left, pause), TimeUnit.NANOSECONDS)) {
        return tree.process().exitValue() == FILE_TOO_LARGE ? diskFull() : null;
      }
      Judgement breach = flood();
      breach = breach == null ? excess(look % LOOKS_PER_DISK_CHECK == 0) : breach;
      if (breach != null) {
        return breach;
      } else if (left <= pause) {
        String seconds =
            BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString();
        return Judgement.of(Verdict.TIMEOUT, Text.of("still running after %s s", seconds));
      }
    }
  }

  /** A command can overflow a pipe and end between two looks, so this is asked again after it. */
  @Nullable Judgement flood() {
    return pipes.stream().anyMatch(Capture::overflowed)
        ? Judgement.of(Verdict.FLOOD, Text.of("printed more than %s", Sizes.show(limits.output())))
        : null;
  }

  private @Nullable Judgement excess(boolean checkDisk) throws IOException {
    List<ProcessHandle> members = tree.members();
    if (members.size() > limits.processes()) {
      return Judgement.of(Verdict.CRASH, Text.of("had more than %s processes", limits.processes()));
    } else if (ProcessTree.memoryOf(members) > limits.memory()) {
      return Judgement.of(
          Verdict.CRASH, Text.of("used more than %s of memory", Sizes.show(limits.memory())));
    }
    return checkDisk && workspace.size() > limits.disk() ? diskFull() : null;
  }

  private Judgement diskFull() {
    return Judgement.of(
        Verdict.FLOOD, Text.of("wrote more than %s to disk", Sizes.show(limits.disk())));
  }
}
