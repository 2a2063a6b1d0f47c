package trinity.grader.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the machine running short, which must never be taken for a team's fault. */
public final class Shortage {
  private static final Pattern FULL_DISK =
      Pattern.compile("No space left on device|Disk quota exceeded");
  private static final Pattern COMPLAINT =
      Pattern.compile(FULL_DISK + "|Too many open files in system|Input/output error");

  /** With less than this left, a command may have failed for want of room and said nothing. */
  private static final long LEAST_ROOM = 1 << 20;

  private Shortage() {}

  /** Throws if the disk of a folder is full. */
  public static void requireRoomIn(Path folder) throws IOException {
    if (Files.getFileStore(folder).getUsableSpace() < LEAST_ROOM) {
      throw new IOException("the temporary folder's disk is full");
    }
  }

  public static boolean isFullDiskClaimedIn(String output) {
    return FULL_DISK.matcher(output).find();
  }

  /** Whether a command's output blames the machine. A team could print that too. */
  public static boolean isClaimedIn(@Nullable String output) {
    return output != null && COMPLAINT.matcher(output).find();
  }
}
