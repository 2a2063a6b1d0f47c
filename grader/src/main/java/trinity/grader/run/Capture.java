package trinity.grader.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import trinity.grader.io.TextFiles;

/** Drains one of a command's pipes, up to a limit. Past that it stops, and the command blocks. */
final class Capture implements Runnable {
  /** Only a process that escaped its tree can keep a pipe open for this long. */
  private static final int PATIENCE_SECONDS = 3;

  private final InputStream pipe;
  private final long limit;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final CountDownLatch finished = new CountDownLatch(1);

  Capture(InputStream pipe, long limit) {
    this.pipe = pipe;
    this.limit = limit;
  }

  @Override
  public void run() {
    byte[] buffer = new byte[8192];
    try {
      for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
        bytes.write(buffer, 0, count);
        if (overflowed()) {
          break;
        }
      }
    } catch (IOException closed) {
      // What came before it is all that there is.
    } finally {
      finished.countDown();
    }
  }

  boolean overflowed() {
    return bytes.size() > limit;
  }

  /** What was printed. Call it once the command has been ended. */
  String text() throws InterruptedException {
    finished.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    return TextFiles.decode(bytes.toByteArray());
  }
}
