package trinity.explorer.recording;

import java.lang.management.ManagementFactory;
import java.time.Duration;

/**
 * An allowance of the current thread's processor time, so that neither a busy machine nor waiting
 * for input uses it up.
 */
final class Deadline {
  private final long end;

  /** Processor time is slow to ask for, and cannot have run out before this time on the clock. */
  private long nextLook;

  Deadline(Duration allowance) {
    end = processorTime() + allowance.toNanos();
    nextLook = System.nanoTime() + allowance.toNanos();
  }

  boolean hasPassed() {
    long now = System.nanoTime();
    if (now - nextLook < 0) {
      return false;
    }
    long left = end - processorTime();
    nextLook = now + left;
    return left <= 0;
  }

  private static long processorTime() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
