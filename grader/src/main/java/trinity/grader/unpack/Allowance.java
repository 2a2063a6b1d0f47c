package trinity.grader.unpack;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import trinity.core.text.Text;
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
      throw new BadSubmissionException(
          Text.of("it holds more than %s files", Text.number(MOST_ENTRIES)));
    }
  }

  void transfer(InputStream from, OutputStream to) throws IOException {
    for (int count = read(from); count >= 0; count = read(from)) {
      bytes += count;
      if (bytes > mostBytes) {
        throw new BadSubmissionException(
            Text.of("it unpacks to more than `max-unpacked`, %s", Sizes.show(mostBytes)));
      }
      to.write(buffer, 0, count);
    }
  }

  private int read(InputStream from) throws BadSubmissionException {
    return Reading.attempt(() -> from.read(buffer));
  }
}
