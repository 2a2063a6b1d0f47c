package trinity.grader.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** A hash of all that a result depends on, which tells whether a saved one still holds. */
public final class Fingerprint {
  private final MessageDigest digest = DigestUtils.getSha256Digest();

  /** Adds values by their text, which must be the same in every run. */
  public Fingerprint add(Object... values) {
    for (Object value : values) {
      String text = value.toString();
      digest.update((text.length() + ":" + text).getBytes(UTF_8));
    }
    return this;
  }

  /** Adds the names and the content of all that is under a folder. */
  public Fingerprint addFolder(Path folder) throws IOException {
    for (Path entry : Folders.walk(folder)) {
      add(folder.relativize(entry));
      if (Files.isSymbolicLink(entry)) {
        add(Files.readSymbolicLink(entry));
      } else if (Files.isRegularFile(entry)) {
        add(Files.size(entry));
        try (InputStream content = Files.newInputStream(entry)) {
          DigestUtils.updateDigest(digest, content);
        }
      }
    }
    return this;
  }

  public String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
