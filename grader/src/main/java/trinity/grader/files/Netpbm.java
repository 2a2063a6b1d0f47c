package trinity.grader.files;

import trinity.core.text.Text;

/**
 * Reads a PBM, PGM or PPM file, plain ({@code P1} to {@code P3}) or raw ({@code P4} to {@code P6}).
 */
final class Netpbm {
  private static final int OPAQUE = 0xFF000000;
  private static final int LARGEST_SAMPLE = 0xFFFF;
  private static final int LONGEST_NUMBER = 9;

  private final byte[] file;
  private final boolean isRaw;
  private final boolean isBitmap;
  private final boolean hasColours;
  private int at = 2;
  private int most = 1;

  Netpbm(byte[] file) {
    this.file = file;
    isRaw = file[1] >= '4';
    isBitmap = file[1] == '1' || file[1] == '4';
    hasColours = file[1] == '3' || file[1] == '6';
  }

  static boolean isIn(byte[] file) {
    return file.length > 2
        && file[0] == 'P'
        && file[1] >= '1'
        && file[1] <= '6'
        && (Character.isWhitespace(file[2]) || file[2] == '#');
  }

  /** Whatever follows the last pixel is passed over, as viewers do. */
  Picture read() throws Picture.Unreadable {
    int width = number(LONGEST_NUMBER);
    int height = number(LONGEST_NUMBER);
    most = isBitmap ? 1 : number(LONGEST_NUMBER);
    if (most == 0 || most > LARGEST_SAMPLE) {
      throw new Picture.Unreadable(Text.of("its header gives %s as the largest value", most));
    }
    Picture picture = new Picture(width, height);
    // One blank parts the header from raw pixels, which may look like blanks themselves.
    at += isRaw ? 1 : 0;
    for (int y = 0; y < height; y++) {
      int bits = 0;
      for (int x = 0; x < width; x++) {
        int colour;
        if (isBitmap && isRaw) {
          bits = x % Byte.SIZE == 0 ? nextByte() : bits << 1;
          colour = (bits & 0x80) == 0 ? 0xFFFFFF : 0;
        } else if (hasColours) {
          colour = sample() << 16 | sample() << 8 | sample();
        } else {
          colour = (isBitmap ? 0xFF - sample() : sample()) * 0x010101;
        }
        picture.set(x, y, OPAQUE | colour);
      }
    }
    return picture;
  }

  private int sample() throws Picture.Unreadable {
    int value;
    if (isRaw) {
      value = most > 0xFF ? nextByte() << 8 | nextByte() : nextByte();
    } else {
      // The digits of a bitmap need no blanks between them.
      value = number(isBitmap ? 1 : LONGEST_NUMBER);
    }
    if (value > most) {
      throw new Picture.Unreadable(
          Text.of("it has the value %s, and the largest is %s", value, most));
    }
    return Picture.scaled(value, most);
  }

  private int number(int mostDigits) throws Picture.Unreadable {
    int next = nextByte();
    for (boolean inComment = false;
        inComment || next == '#' || Character.isWhitespace(next);
        next = nextByte()) {
      inComment = next == '#' || (inComment && next != '\n' && next != '\r');
    }
    if (!isDigit(next)) {
      throw new Picture.Unreadable(Text.of("byte %s is not part of a number", at));
    }
    int value = next - '0';
    for (int digits = 1; digits < mostDigits && at < file.length && isDigit(file[at]); digits++) {
      value = 10 * value + nextByte() - '0';
    }
    return value;
  }

  private static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }

  private int nextByte() throws Picture.Unreadable {
    if (at >= file.length) {
      throw new Picture.Unreadable(Text.of("it ends before its last pixel"));
    }
    return Byte.toUnsignedInt(file[at++]);
  }
}
