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

/** The pixels of a PBM, PGM, PPM or PNG file, each with 8 bits of alpha, red, green and blue. */
final class Picture {
  /** A small file can claim any size, and an autograder's heap must hold two pictures. */
  private static final int MOST_PIXELS = 2048 * 2048;

  private static final byte[] PNG = {(byte) 0x89, 'P', 'N', 'G'};

  private final int width;
  private final int height;
  private final int[] pixels;

  /** Its message says what is wrong with the file. */
  static final class Unreadable extends Exception {
    private static final long serialVersionUID = 1;

    Unreadable(String reason) {
      super(reason);
    }
  }

  /** A picture whose pixels are yet to be set. */
  Picture(int width, int height) throws Unreadable {
    if (width == 0 || height == 0) {
      throw new Unreadable("it has no pixels");
    } else if ((long) width * height > MOST_PIXELS) {
      throw new Unreadable("it is " + width + " by " + height + " pixels, which is too large");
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
              ? "it is empty"
              : "it does not start as a PBM, PGM, PPM or PNG file does");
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
      throw new Unreadable("its PNG data is damaged");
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

  String size() {
    return width + " by " + height + " pixels";
  }

  /** How it departs from the right picture, as the end of a sentence; null if it does not. */
  @Nullable String differenceFrom(Picture due) {
    if (width != due.width || height != due.height) {
      return "is " + size() + ", but " + due.width + " by " + due.height + " are due";
    }
    int first = Arrays.mismatch(pixels, due.pixels);
    if (first < 0) {
      return null;
    }
    long count =
        IntStream.range(0, pixels.length).filter(at -> pixels[at] != due.pixels[at]).count();
    return ("differs in " + count + " of its " + pixels.length + " pixels; ")
        + ("the first, in row " + (first / width + 1) + " and column " + (first % width + 1))
        + (", is " + nameOf(pixels[first]) + " where " + nameOf(due.pixels[first]) + " is due");
  }

  private static String nameOf(int colour) {
    return switch (colour) {
      case 0 -> "transparent";
      case 0xFF000000 -> "black";
      case 0xFFFFFFFF -> "white";
      default ->
          colour >>> 24 == 0xFF
              ? "#%06x".formatted(colour & 0xFFFFFF)
              : "#%08x".formatted(Integer.rotateLeft(colour, 8));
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
