package trinity.grader.run;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** When a whole run must be over. */
public record Deadline(Instant end) {
  /** An answer that came just in time is still judged, if that is quick. */
  private static final long GRACE_MILLIS = 1_000;

  /** Counts from now; null means never. */
  public static Deadline after(@Nullable Duration time) {
    return new Deadline(time == null ? Instant.MAX : Instant.now().plus(time));
  }

  public boolean hasPassed() {
    return !Instant.now().isBefore(end);
  }

  /** Work that may wait for a command. */
  public interface Work<T> {
    T run() throws IOException, InterruptedException;
  }

  /** The result of some work; null if the deadline is well past first. */
  public <T> @Nullable T await(Work<T> work) throws IOException, InterruptedException {
    if (end.equals(Instant.MAX)) {
      return work.run();
    }
    FutureTask<T> task = new FutureTask<>(work::run);
    Thread thread = new Thread(task, "comparison");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(
          Math.max(0, Duration.between(Instant.now(), end).toMillis()) + GRACE_MILLIS,
          TimeUnit.MILLISECONDS);
    } catch (TimeoutException late) {
      task.cancel(true);
      return null;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof InterruptedException stop) {
        throw stop;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  /** A timeout, shortened if it would end after the deadline. */
  public Duration clip(Duration timeout) {
    Instant now = Instant.now();
    if (now.plus(timeout).isBefore(end)) {
      return timeout;
    }
    return now.isBefore(end) ? Duration.between(now, end) : Duration.ZERO;
  }
}
