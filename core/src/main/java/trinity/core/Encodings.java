package trinity.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes text files however an editor saved them. */
public final class Encodings {
  private Encodings() {}

  /**
   * Reads UTF-8 with or without a byte-order mark, UTF-16 with one, and Windows-1252 where the
   * bytes are not UTF-8. The mark is dropped; line ends stay as they are.
   */
  public static String decode(byte[] bytes) {
    if (bytes.length >= 2) {
      Charset utf16 = utf16(bytes[0] & 0xFF, bytes[1] & 0xFF);
      if (utf16 != null) {
        return new String(bytes, 2, bytes.length - 2, utf16);
      }
    }
    boolean marked =
        bytes.length >= 3
            && bytes[0] == (byte) 0xEF
            && bytes[1] == (byte) 0xBB
            && bytes[2] == (byte) 0xBF;
    int start = marked ? 3 : 0;
    try {
      return UTF_8
          .newDecoder()
          .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
          .toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, start, bytes.length - start, Charset.forName("windows-1252"));
    }
  }

  /** The variant of UTF-16 that two leading bytes announce, if they are its byte-order mark. */
  public static @Nullable Charset utf16(int first, int second) {
    if (first == 0xFF && second == 0xFE) {
      return StandardCharsets.UTF_16LE;
    }
    return first == 0xFE && second == 0xFF ? StandardCharsets.UTF_16BE : null;
  }
}
