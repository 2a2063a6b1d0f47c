package trinity.grader.files;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Base64;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.io.TextFiles;
import trinity.grader.verdict.Texts;

/**
 * A written file, as the results keep it for the pages.
 *
 * @param about such as {@code 8 by 8 pixels}
 * @param text that of a text file, abridged
 * @param png a small copy of an image, in Base64. The grader encodes it, so that no byte of a
 *     team's reaches a browser as an image
 */
public record ShownFile(
    @JsonProperty(required = true) String name,
    @JsonProperty(required = true) Text about,
    @Nullable String text,
    @Nullable String png) {
  private static final int LONGEST_SIDE = 512;

  /** The class's page holds one for each wrong answer of each team. */
  private static final int LARGEST_PNG = 24_000;

  static ShownFile of(String name, byte[] bytes) {
    try {
      Picture picture = Picture.read(bytes);
      byte[] png = picture.toPng(LONGEST_SIDE);
      for (int side = LONGEST_SIDE / 2; png.length > LARGEST_PNG; side /= 2) {
        png = picture.toPng(side);
      }
      return new ShownFile(name, picture.size(), null, Base64.getEncoder().encodeToString(png));
    } catch (Picture.Unreadable notAnImage) {
      String text = FileCheck.isText(bytes) ? Texts.shown(TextFiles.decode(bytes)) : null;
      return new ShownFile(name, Text.count(bytes.length, "%s byte", "%s bytes"), text, null);
    }
  }
}
