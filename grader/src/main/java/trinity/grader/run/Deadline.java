package trinity.grader.run;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** When a whole run must be over. */
public record Deadline(Instant end) {
  /** Counts from now; null means never. */
  public static Deadline after(@Nullable Duration time) {
    return new Deadline(time == null ? Instant.MAX : Instant.now().plus(time));
  }

  public boolean hasPassed() {
    return !Instant.now().isBefore(end);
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
