package trinity.explorer.recording;

import java.io.Writer;
import trinity.core.text.Text;

/** Keeps what a program prints, and stops one that prints too much for a page. */
final class BoundedOutput extends Writer {
  private static final int LONGEST = 1_000_000;

  private final StringBuilder text = new StringBuilder();

  @Override
  public void write(char[] characters, int offset, int length) {
    int room = LONGEST - text.length();
    text.append(characters, offset, Math.min(length, room));
    if (length > room) {
      throw new RunStopped(
          Text.of("The run was stopped: it printed over %s characters.", Text.number(LONGEST)));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  int length() {
    return text.length();
  }

  String upTo(int end) {
    return text.substring(0, end);
  }
}
