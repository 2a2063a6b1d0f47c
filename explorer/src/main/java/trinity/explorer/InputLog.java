package trinity.explorer;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import trinity.core.Encodings;
import trinity.core.Source;
import trinity.explorer.recording.Program;

/** Standard input, keeping what each exported program takes from it for the page's input box. */
final class InputLog extends InputStream {
  private final InputStream stream;
  private final ByteArrayOutputStream bytesRead = new ByteArrayOutputStream();
  private int charactersTaken;

  InputLog(InputStream stream) {
    this.stream = new BufferedInputStream(stream);
  }

  @Override
  public int read() throws IOException {
    int next = stream.read();
    if (next >= 0 && bytesRead.size() < Program.LONGEST) {
      bytesRead.write(next);
    }
    return next;
  }

  /** Gives one byte at a time, or the reader's buffer would take the next program's lines too. */
  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    return super.read(buffer, offset, Math.min(length, 1));
  }

  /** The text that has been read since the last call. */
  String take() {
    // All of it is decoded again, as only its start has the byte-order mark.
    String text = new Source("", Encodings.decode(bytesRead.toByteArray())).text();
    String fresh = text.substring(charactersTaken);
    charactersTaken = text.length();
    return fresh;
  }
}
