package trinity.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Decodes text files however an editor saved them. */
public final class Encodings {
  private Encodings() {}

  /**
   * Reads UTF-8 with or without a byte-order mark, UTF-16 with one, and Windows-1252 where the
   * bytes are not UTF-8. A stray byte in UTF-8 spoils only itself. The mark is dropped; line ends
   * stay as they are.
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
      Mixture mixture = new Mixture(bytes, start);
      return marked || mixture.isMostlyUtf8()
          ? mixture.text.toString()
          : new String(bytes, start, bytes.length - start, Mixture.WINDOWS_1252);
    }
  }

  /**
   * The offset of the first byte that spoils a text in UTF-8; -1 if there is none, or the text is
   * in another encoding. One accented letter in plain ASCII is taken for Windows-1252.
   */
  public static int strayByte(byte[] bytes) {
    if (bytes.length >= 2 && utf16(bytes[0] & 0xFF, bytes[1] & 0xFF) != null) {
      return -1;
    }
    Mixture mixture = new Mixture(bytes, 0);
    boolean isLone =
        mixture.strays == 1
            && !Character.isLetter(
                new String(bytes, mixture.first, 1, Mixture.WINDOWS_1252).charAt(0));
    return isLone || mixture.isMostlyUtf8() ? mixture.first : -1;
  }

  /** Bytes read as UTF-8 where they can be, and as Windows-1252 where they cannot. */
  private static final class Mixture {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    final CharBuffer text;
    int first = -1;
    int strays;
    int strayBytes;

    Mixture(byte[] bytes, int start) {
      ByteBuffer input = ByteBuffer.wrap(bytes, start, bytes.length - start);
      text = CharBuffer.allocate(bytes.length);
      CharsetDecoder decoder = UTF_8.newDecoder();
      for (CoderResult result = decoder.decode(input, text, true);
          result.isError();
          result = decoder.decode(input, text, true)) {
        first = first < 0 ? input.position() : first;
        strays++;
        strayBytes += result.length();
        text.put(new String(bytes, input.position(), result.length(), WINDOWS_1252));
        input.position(input.position() + result.length());
      }
      text.flip();
    }

    /** Text in Windows-1252 has a sequence of UTF-8 only by rare chance. */
    boolean isMostlyUtf8() {
      return text.chars().filter(c -> c > 0x7F).count() - strayBytes >= strays;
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
