package trinity.grader.reference;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells a program's own output from an error message. After an abort a submission may say anything
 * about the error, but a program can only print values and its own strings.
 */
public final class Vocabulary {
  private static final Pattern VALUE = Pattern.compile(Values.NUMBER + "|" + Values.CONSTANT);
  private static final Pattern LETTER = Pattern.compile("\\p{L}");
  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  /** A message may start with a position, as in {@code 3:7:}, but not with a bare number. */
  private static final Pattern LEADING_NUMBER =
      Pattern.compile("(?>" + Values.NUMBER + ")(?!\\s*[:,]|\\s*\\|\\s*\\p{L})");

  /** What a `print` shows when it runs on, after its expression failed and gave no value. */
  private static final Pattern NO_VALUE = Pattern.compile("None|nil|null");

  /** Shorter strings turn up in any sentence. */
  private static final int SHORTEST_MARKER = 3;

  /** For a case that does not abort. */
  public static final Vocabulary NONE = new Vocabulary("", List.of());

  private final List<String> sourceLines;
  private final List<String> phrases;

  /** Takes the program's string literals as written, less their quotes. */
  public Vocabulary(String program, List<String> literals) {
    sourceLines =
        program.lines().map(String::strip).filter(line -> line.contains(" ")).distinct().toList();
    phrases =
        literals.stream()
            .flatMap(ESCAPE::splitAsStream)
            .map(String::strip)
            .filter(phrase -> LETTER.matcher(phrase).find())
            .distinct()
            .sorted(Comparator.comparing(String::length).reversed())
            .toList();
  }

  /** Whether a text has a word that the program could not have printed. */
  public boolean isMessage(String text) {
    String rest = text;
    for (String phrase : phrases) {
      rest = rest.replace(phrase, " ");
    }
    return LETTER.matcher(VALUE.matcher(rest).replaceAll(" ")).find();
  }

  /**
   * Finds a sign that a program ran on past its abort.
   *
   * @param rest what a submission printed after the right output
   * @param printed that right output
   * @return the offset in {@code rest} of the first such line, or -1
   */
  public int findOutput(String rest, String printed) {
    List<String> markers =
        phrases.stream()
            .filter(phrase -> phrase.length() >= SHORTEST_MARKER && !printed.contains(phrase))
            .toList();
    int offset = 0;
    for (Iterator<String> lines = rest.lines().iterator(); lines.hasNext(); ) {
      String rawLine = lines.next();
      String line = rawLine.strip();
      // A message may quote the line at fault, strings and all.
      if (isOutput(line, markers) && !isQuotedIn(line)) {
        return offset + rawLine.indexOf(line);
      }
      offset += rawLine.length() + 1;
    }
    return -1;
  }

  private boolean isOutput(String line, List<String> markers) {
    if (line.codePoints().noneMatch(Character::isLetterOrDigit)) {
      return false;
    }
    return !isMessage(line)
        || NO_VALUE.matcher(line).matches()
        || LEADING_NUMBER.matcher(line).lookingAt()
        || markers.stream().anyMatch(marker -> line.startsWith(marker) || line.endsWith(marker));
  }

  /** Whether a text quotes a line of the program, and so may frame it with bars and dashes. */
  public boolean isQuotedIn(String text) {
    return sourceLines.stream().anyMatch(text::contains);
  }
}
