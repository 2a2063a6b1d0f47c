package trinity.grader.unpack;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.text.Text;

/**
 * What one team handed in.
 *
 * @param origin a folder, an archive or a single file, which is only ever read
 * @param parts the team's own files; empty for a participant who handed in none
 * @param isUpload whether a platform received it, file by file
 * @param notes what the team and the staff should know, such as that the work was late
 */
public record Submission(
    String name, Path origin, List<Part> parts, boolean isUpload, List<Text> notes) {
  /**
   * One file or folder of a submission.
   *
   * @param name what it is called in the private copy; {@link #TOP} if it is the whole of it
   * @param uploadedAs its name before the suffix of a resubmission was taken off
   * @param turn higher for a later upload; 0 where the platform does not say
   */
  public record Part(Item item, String name, String uploadedAs, long turn) {
    static final String TOP = ".";

    Part(Item item, String name) {
      this(item, name, name, 0);
    }
  }

  /** One that no platform has renamed. */
  static Submission of(Item item) {
    Part whole = new Part(item, item.isFolder() ? Part.TOP : item.name());
    return new Submission(item.stem(), item.file(), List.of(whole), false, List.of());
  }

  /**
   * A participant's, named after the first part that is no document.
   *
   * @param fallback names it if there are no parts
   */
  static Submission of(List<Part> parts, Item fallback, List<Text> notes) {
    Item main =
        Stream.concat(parts.stream().filter(part -> !part.item().isDocument()), parts.stream())
            .map(Part::item)
            .findFirst()
            .orElse(fallback);
    return new Submission(main.stem(), main.file(), List.copyOf(parts), true, List.copyOf(notes));
  }

  /** Every file and folder that it is read from. */
  public List<Path> origins() {
    return Stream.concat(Stream.of(origin), parts.stream().map(part -> part.item().file()))
        .distinct()
        .toList();
  }
}
