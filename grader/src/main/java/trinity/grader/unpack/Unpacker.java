package trinity.grader.unpack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.unpack.Submission.Part;

/** Makes a private copy of a submission, and finds its root folder in it. */
public final class Unpacker {
  private final long mostBytes;
  private final Set<Path> withheld;
  private final RootFinder roots;

  /** A submission's root folder, and what its team should know about the way there. */
  public record Unpacked(Path root, List<Text> notes) {}

  /**
   * Makes an unpacker, which several threads may share.
   *
   * @param withheld real paths that stay out of every copy: a student may keep the suite and the
   *     reports inside the folder that is graded
   * @param commands every command and build of the suite
   */
  public Unpacker(long mostBytes, Set<Path> withheld, List<String> commands) {
    this.mostBytes = mostBytes;
    this.withheld = withheld;
    this.roots = new RootFinder(commands);
  }

  /**
   * Unpacks into an empty folder. The notes are those of unpacking, without the submission's own.
   *
   * @throws BadSubmissionException if the submission is unreadable, damaged or too large
   * @throws IOException of any other kind if the machine is at fault, as when the disk is full
   */
  public Unpacked unpack(Submission submission, Path scratch) throws IOException {
    if (submission.parts().isEmpty()) {
      throw new BadSubmissionException(Text.of("no file was handed in"));
    }
    Allowance allowance = new Allowance(mostBytes);
    List<Text> notes = new ArrayList<>();
    Path top = Files.createDirectory(scratch.resolve("0"));
    Destination destination = new Destination(top, allowance, notes);
    Map<Path, Long> turns = new HashMap<>();
    for (Part part : submission.parts()) {
      // Then the suffix is the team's own, as in `stage-1.py`.
      String name = roots.names(part.uploadedAs()) ? part.uploadedAs() : part.name();
      if (!name.equals(part.uploadedAs()) && !part.item().isArchive()) {
        notes.add(
            Text.of("%s is graded as %s.", Wording.quote(part.uploadedAs()), Wording.quote(name)));
      }
      copy(part.item(), name, isLoneArchive(submission), destination);
      turns.put(top.resolve(name), part.turn());
    }
    destination.finish();
    InnerArchives inner = new InnerArchives(roots, scratch, allowance, turns);
    Path root = inner.open(top, submission.isUpload() && !isLoneArchive(submission), notes);
    return new Unpacked(root, notes.stream().distinct().toList());
  }

  /** It is opened where it lies, so that its own size does not count against the limit. */
  private static boolean isLoneArchive(Submission submission) {
    return submission.parts().size() == 1 && submission.parts().get(0).item().isArchive();
  }

  private void copy(Item item, String name, boolean isOpened, Destination destination)
      throws IOException {
    Path source = Reading.attempt(() -> item.file().toRealPath());
    if (item.entry() != null) {
      Archives.extractPart(source, item.entry(), name, destination);
    } else if (!Files.isDirectory(source) && !Files.isRegularFile(source)) {
      throw new BadSubmissionException(Text.of("it is neither a file nor a folder"));
    } else if (isOpened) {
      Archives.extract(source, name, destination);
    } else {
      new FolderCopier(withheld, destination).copy(source, name);
    }
  }
}
