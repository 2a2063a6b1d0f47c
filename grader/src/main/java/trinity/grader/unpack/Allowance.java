package trinity.grader.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import trinity.core.Wording;
import trinity.grader.io.Sizes;

/** What one submission may still unpack. It counts what is written, not what headers claim. */
final class Allowance {
  static final int MOST_ENTRIES = 50_000;

  private final long mostBytes;
  private final byte[] buffer = new byte[1 << 16];
  private long bytes;
  private int entries;

  Allowance(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  void countEntry() throws BadSubmissionException {
    if (++entries > MOST_ENTRIES) {
      throw new BadSubmissionException("it holds more than " + Wording.count(MOST_ENTRIES, "file"));
    }
  }

  void transfer(InputStream from, OutputStream to) throws IOException {
    for (int count = read(from); count >= 0; count = read(from)) {
      bytes += count;
      if (bytes > mostBytes) {
        throw new BadSubmissionException(
            "it unpacks to more than `max-unpacked`, " + Sizes.show(mostBytes));
      }
      to.write(buffer, 0, count);
    }
  }

  private int read(InputStream from) throws BadSubmissionException {
    return Reading.attempt(() -> from.read(buffer));
  }
}
