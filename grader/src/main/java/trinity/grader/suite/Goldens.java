package trinity.grader.suite;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Encodings;
import trinity.grader.files.FileCheck;
import trinity.grader.files.WrittenFiles;
import trinity.grader.io.GradingException;
import trinity.grader.io.TextFiles;
import trinity.grader.reference.Advice;
import trinity.grader.verdict.Difference;
import trinity.grader.verdict.Texts;
import trinity.toolkit.Format;

/** A suite's golden files, set against what the reference prints today. */
public final class Goldens {
  /**
   * A golden file that is missing or differs.
   *
   * @param difference null if it is missing; the reference is the expected side
   */
  public record Change(CaseFiles files, String text, @Nullable Difference difference) {
    /**
     * Writes {@code NAME.STAGE.out}. A {@code NAME.out} is never replaced, only outranked: it may
     * be an instructor's own, or belong to another stage.
     */
    public void write() {
      TextFiles.write(files.newGolden(), text);
    }
  }

  /** A stored copy of a file that a program writes, which is missing, differs or is left over. */
  public static final class FileChange {
    private final Path file;
    private final byte @Nullable [] bytes;

    private FileChange(Path file, byte @Nullable [] bytes) {
      this.file = file;
      this.bytes = bytes;
    }

    public Path file() {
      return file;
    }

    /** {@code missing}, {@code differs} or {@code no longer written}. */
    public String state() {
      return bytes == null ? "no longer written" : Files.exists(file) ? "differs" : "missing";
    }

    public void write() {
      try {
        if (bytes == null) {
          Files.delete(file);
        } else {
          TextFiles.write(file, bytes);
        }
      } catch (IOException e) {
        throw new GradingException("delete", file, e);
      }
    }
  }

  private final Suite suite;
  private final @Nullable Format format;
  private final List<Change> changes = new ArrayList<>();
  private final List<FileChange> fileChanges = new ArrayList<>();
  private int agreeing;

  public Goldens(Suite suite, Consumer<String> warnings) {
    this.suite = suite;
    suite.warnOfUnknownEndings(warnings);
    Format named = suite.settings().format();
    try (Reference reference = Reference.of(suite)) {
      format =
          suite.settings().reference() != null
              ? null
              : named != null ? named : formatInUse(reference);
      for (CaseFiles files : suite.files()) {
        compare(files, reference, warnings);
      }
    }
  }

  private void compare(CaseFiles files, Reference reference, Consumer<String> warnings) {
    try {
      Change change = changeTo(files, reference, format, warnings);
      if (change == null) {
        agreeing++;
      } else {
        changes.add(change);
      }
      compareWritten(files, reference.written(files));
    } catch (Reference.NoAnswer e) {
      warnings.accept(String.valueOf(e.getMessage()));
    }
  }

  private void compareWritten(CaseFiles files, @Nullable WrittenFiles written) {
    Map<String, byte[]> stored =
        new TreeMap<>(
            requireNonNullElse(files.readWritten(suite.settings()), WrittenFiles.NONE).contents());
    if (written == null) {
      agreeing += stored.size();
      return;
    }
    Path folder = files.goldenFolder();
    for (Map.Entry<String, byte[]> file : written.contents().entrySet()) {
      byte[] old = stored.remove(file.getKey());
      if (old != null && FileCheck.compare(file.getKey(), file.getValue(), old).passed()) {
        agreeing++;
      } else {
        fileChanges.add(new FileChange(folder.resolve(file.getKey()), file.getValue()));
      }
    }
    stored.keySet().forEach(name -> fileChanges.add(new FileChange(folder.resolve(name), null)));
  }

  public List<FileChange> fileChanges() {
    return fileChanges;
  }

  /** Null for a course's own reference, which has only one. */
  public @Nullable Format format() {
    return format;
  }

  public List<Change> changes() {
    return changes;
  }

  /** How many golden files are right as they are. */
  public int agreeing() {
    return agreeing;
  }

  /** A file's path from the suite's folder. */
  public Path inSuite(Path file) {
    return suite.folder().relativize(file);
  }

  static String read(Path golden, Consumer<String> warnings) {
    byte[] bytes = TextFiles.bytesOf(golden);
    int stray = Encodings.strayByte(bytes);
    if (stray >= 0) {
      long line = 1 + IntStream.range(0, stray).filter(at -> bytes[at] == '\n').count();
      warnings.accept(
          "`%s`, line %d: the byte 0x%02X is not UTF-8; take it out, or no right answer will match there"
              .formatted(golden, line, bytes[stray]));
    }
    String text = TextFiles.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new GradingException(
          "`"
              + golden
              + "` is not a text file, or is UTF-16 without a byte-order mark; save it as UTF-8");
    }
    return text;
  }

  private static @Nullable Change changeTo(
      CaseFiles files, Reference reference, @Nullable Format format, Consumer<String> warnings)
      throws Reference.NoAnswer {
    String text = reference.golden(files, format);
    if (text == null && files.golden() == null) {
      throw new GradingException(
          "`"
              + files.path()
              + "` has no golden file, and the suite has no `reference` to write one from");
    } else if (text == null) {
      // With no reference, a golden file is right by definition if it can be read.
      read(requireNonNull(files.golden()), warnings);
      return null;
    }
    if (files.golden() == null) {
      return new Change(files, text, null);
    }
    String golden = read(files.golden(), warnings);
    Difference difference = Texts.compare(Advice.beside(golden, text), Advice.without(golden));
    return difference == null ? null : new Change(files, text, difference);
  }

  /** The format that most of the golden files already have, and text if there are none. */
  private Format formatInUse(Reference reference) {
    List<CaseFiles> present = suite.files().stream().filter(each -> each.golden() != null).toList();
    Format best = Format.TEXT;
    long mostAgreeing = 0;
    for (Format format : Format.values()) {
      if (suite.settings().stage().has(format)) {
        long count = agreeing(present, reference, format);
        best = count > mostAgreeing ? format : best;
        mostAgreeing = Math.max(count, mostAgreeing);
      }
    }
    return best;
  }

  private static long agreeing(List<CaseFiles> cases, Reference reference, Format format) {
    long count = 0;
    for (CaseFiles files : cases) {
      try {
        count += changeTo(files, reference, format, warning -> {}) == null ? 1 : 0;
      } catch (Reference.NoAnswer e) {
        // It says nothing about the format, and is reported when the files are compared.
      }
    }
    return count;
  }
}
