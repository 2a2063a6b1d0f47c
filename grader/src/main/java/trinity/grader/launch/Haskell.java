package trinity.grader.launch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;

/** Haskell, with Alex and Happy. */
public final class Haskell implements HostLanguage {
  /** What GHC's libraries and run-time system report at a slip. */
  private static final List<String> SLIPS =
      List.of(
          "\\.l?hs:[-0-9:,()]++ error:",
          "^[^\\s:]++: (?:Prelude\\.|Data\\.|Map\\.!|Maybe\\.fromJust|Ix\\{|\\(Array\\.!\\)|Enum\\.)",
          "^[^\\s:]++: (?:<<loop>>|Error in array index)",
          "^[^\\s:]++: .*(?:Non-exhaustive (?:patterns|guards)|No match in record selector)",
          "^[^\\s:]++: .*: (?:hGet|hPut|hWait|openFile|withFile|commitBuffer)\\w*: ",
          // GHC starts these with the name of the executable, where a student's own say "error".
          "^(?!\\S*(?i:err|abort|fatal|exception))[^\\s:]++: "
              + "(?:divide by zero|arithmetic overflow|Negative exponent|stack overflow"
              + "|Ratio has zero denominator|Heap exhausted;|internal error: .*)$");

  private static final Pattern SLIP = Pattern.compile(String.join("|", SLIPS), Pattern.MULTILINE);
  private static final String CALL_STACK =
      "\\n(?:CallStack \\(from HasCallStack\\)|HasCallStack backtrace):";
  private static final Pattern FRAMES = Pattern.compile(CALL_STACK + "(?:\\n .*+){0,100}+");

  /** What `error`, `fail` and `throw` leave. Old compilers print only the name and the text. */
  private static final Pattern THROWN = Pattern.compile(CALL_STACK + "|(?m)^[^\\s:]++: ");

  /** The entry to GHC's run-time system, whether that is linked statically or not. */
  private static final Set<String> SIGNS = Set.of("GHC RTS", "hs_main");

  /** The first bytes of an executable on Linux and on macOS. */
  private static final Set<String> MAGIC = Set.of("\u007FELF", "Ïúíþ");

  private static final int CHUNK = 1 << 16;
  private static final int OVERLAP = 8;

  @Override
  public List<String> crashReports() {
    List<String> reports = new ArrayList<>(SLIPS);
    reports.add(1, "(?=" + CALL_STACK + ")");
    reports.add("^[^\\s:]++: (?:Uncaught exception |user error \\()");
    return reports;
  }

  @Override
  public List<String> startFailures() {
    return List.of("^<no location info>: error: can't find file");
  }

  @Override
  public boolean reportsOwnException(String errors) {
    return THROWN.matcher(errors).find() && !SLIP.matcher(errors).find();
  }

  @Override
  public String withoutStackTraces(String text) {
    return FRAMES.matcher(text).replaceAll("");
  }

  @Override
  public Map<String, String> packages() {
    return Map.of(
        "ghc|runghc|runhaskell|cabal", "ghc",
        "cabal", "cabal-install",
        "alex", "alex",
        "happy", "happy");
  }

  /**
   * The names of the executables that GHC made, and of the sources that it could interpret. GHC
   * reports an uncaught exception as {@code NAME: text}, so the name is often the only sign of one.
   */
  public static Set<String> programsIn(Path folder) throws IOException {
    Set<String> names = new HashSet<>();
    for (Path file : Folders.walk(folder)) {
      String name = Names.of(file);
      if (Set.of(".hs", ".lhs").contains(Names.extension(name))
          || (Files.isRegularFile(file, NOFOLLOW_LINKS) && isMadeByGhc(file))) {
        names.add(name);
      }
    }
    return names;
  }

  private static boolean isMadeByGhc(Path file) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      String chunk = new String(stream.readNBytes(OVERLAP), ISO_8859_1);
      if (MAGIC.stream().noneMatch(chunk::startsWith)) {
        return false;
      }
      for (byte[] bytes = stream.readNBytes(CHUNK);
          bytes.length > 0;
          bytes = stream.readNBytes(CHUNK)) {
        chunk = chunk.substring(chunk.length() - OVERLAP) + new String(bytes, ISO_8859_1);
        if (SIGNS.stream().anyMatch(chunk::contains)) {
          return true;
        }
      }
      return false;
    }
  }
}
