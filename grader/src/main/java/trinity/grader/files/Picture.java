package trinity.grader.files;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;

/** The pixels of a PBM, PGM, PPM or PNG file, each with 8 bits of alpha, red, green and blue. */
final class Picture {
  /** A small file can claim any size, and an autograder's heap must hold two pictures. */
  private static final int MOST_PIXELS = 2048 * 2048;

  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};

  private final int width;
  private final int height;
  private final int[] pixels;

  /** It says what is wrong with the file. */
  static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    Unreadable(Text reason) {
      super(reason.toString());
      this.reason = reason;
    }

    Text reason() {
      return reason;
    }
  }

  /** A picture whose pixels are yet to be set. */
  Picture(int width, int height) throws Unreadable {
    if (width == 0 || height == 0) {
      throw new Unreadable(Text.of("it has no pixels"));
    } else if ((long) width * height > MOST_PIXELS) {
      throw new Unreadable(Text.of("it is %s by %s pixels, which is too large", width, height));
    }
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  /** Whether a file starts as an image does. */
  static boolean isIn(byte[] file) {
    return Netpbm.isIn(file) || isPng(file);
  }

  private static boolean isPng(byte[] file) {
    return Arrays.mismatch(file, PNG) == PNG.length;
  }

  static Picture read(byte[] file) throws Unreadable {
    if (!isIn(file)) {
      throw new Unreadable(
          file.length == 0
              ? Text.inContext("a file", "it is empty")
              : Text.of("it does not start as a PBM, PGM, PPM or PNG file does"));
    }
    return isPng(file) ? readPng(file) : new Netpbm(file).read();
  }

  private static Picture readPng(byte[] file) throws Unreadable {
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (ImageInputStream input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(input, true, true);
      Picture picture = new Picture(reader.getWidth(0), reader.getHeight(0));
      BufferedImage image = reader.read(0);
      for (int y = 0; y < picture.height; y++) {
        for (int x = 0; x < picture.width; x++) {
          picture.set(x, y, colourIn(image, x, y));
        }
      }
      return picture;
    } catch (IOException | RuntimeException damaged) {
      throw new Unreadable(Text.of("its PNG data is damaged"));
    } finally {
      reader.dispose();
    }
  }

  /** {@code getRGB} would brighten a grey, which then differs from the same grey in a PGM file. */
  private static int colourIn(BufferedImage image, int x, int y) {
    ColorModel model = image.getColorModel();
    if (model.getNumColorComponents() > 1) {
      return image.getRGB(x, y);
    }
    int most = (1 << model.getComponentSize(0)) - 1;
    int grey = scaled(image.getRaster().getSample(x, y, 0), most);
    int alpha = model.hasAlpha() ? scaled(image.getRaster().getSample(x, y, 1), most) : 0xFF;
    return alpha << 24 | grey * 0x010101;
  }

  /** A sample that goes up to {@code most}, as one that goes up to 255. */
  static int scaled(int sample, int most) {
    return (sample * 0xFF + most / 2) / most;
  }

  void set(int x, int y, int colour) {
    // A pixel that cannot be seen has no colour.
    pixels[y * width + x] = colour >>> 24 == 0 ? 0 : colour;
  }

  Text size() {
    return Text.of("%s by %s pixels", width, height);
  }

  /** How it departs from the right picture; null if it does not. */
  @Nullable Text differenceFrom(Picture due, String quotedName) {
    if (width != due.width || height != due.height) {
      return Text.of(
          "the file %s is %s, but %s by %s are due", quotedName, size(), due.width, due.height);
    }
    int first = Arrays.mismatch(pixels, due.pixels);
    if (first < 0) {
      return null;
    }
    long count =
        IntStream.range(0, pixels.length).filter(at -> pixels[at] != due.pixels[at]).count();
    return Text.of(
        "the file %s differs in %s of its %s pixels; the first, in row %s and column %s, is %s where %s is due",
        quotedName,
        count,
        pixels.length,
        first / width + 1,
        first % width + 1,
        nameOf(pixels[first]),
        nameOf(due.pixels[first]));
  }

  private static Text nameOf(int colour) {
    return switch (colour) {
      case 0 -> Text.inContext("a pixel", "transparent");
      case 0xFF000000 -> Text.inContext("a pixel", "black");
      case 0xFFFFFFFF -> Text.inContext("a pixel", "white");
      default ->
          Text.verbatim(
              colour >>> 24 == 0xFF
                  ? "#%06x".formatted(colour & 0xFFFFFF)
                  : "#%08x".formatted(Integer.rotateLeft(colour, 8)));
    };
  }

  /** A PNG file of it, with rows and columns left out if a side is longer than {@code longest}. */
  byte[] toPng(int longest) {
    int step = (Math.max(width, height) + longest - 1) / longest;
    BufferedImage image =
        new BufferedImage(
            (width + step - 1) / step, (height + step - 1) / step, BufferedImage.TYPE_INT_ARGB);
    for (int y = 0; y < height; y += step) {
      for (int x = 0; x < width; x += step) {
        image.setRGB(x / step, y / step, pixels[y * width + x]);
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", output);
    } catch (IOException e) {
      throw new IllegalStateException("writing to memory cannot fail", e);
    }
    return bytes.toByteArray();
  }
}
