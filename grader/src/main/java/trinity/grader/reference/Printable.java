package trinity.grader.reference;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trinity.grader.verdict.ErrorWords;
import trinity.grader.verdict.Texts;

/**
 * What a program of an unknown language can print: values, its strings and its input. Any other
 * word in an answer comes from the implementation.
 */
public final class Printable {
  private static final Pattern STRING =
      Pattern.compile("\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"|'((?:[^'\\\\\\n]++|\\\\.)*+)'");

  private static final Pattern VALUE =
      Pattern.compile(Values.CONSTANT + "|verdadero|cierto|falso|none|nil|null|e");

  /** Symbols that may be how an implementation writes a value, as in {@code [1, 2]}. */
  private static final String NOTATION = "[](){}|,;:\"'`.-+\\/_";

  private static final int LONGEST_JOINED = 100;

  private final String program;
  private final List<String> strings;
  private final Set<String> printable;
  private final Set<String> programWords;
  private final Set<String> programLines;

  /** Takes what it is known to print. A string is whatever stands between quotes on one line. */
  public Printable(String program, String input, String printed) {
    this.program = program;
    strings =
        STRING
            .matcher(program)
            .results()
            .map(found -> requireNonNullElse(found.group(1), String.valueOf(found.group(2))))
            .toList();
    String all = String.join(" ", strings);
    printable = Texts.wordsOf(String.join(" ", all, all.replaceAll("\\\\.", " "), input, printed));
    programWords = Texts.wordsOf(program);
    programLines =
        program
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.toSet());
  }

  /** The words of a line that the program cannot print. A copy of one of its lines has none. */
  public Set<String> foreignWordsOf(String line) {
    Set<String> words = Texts.wordsOf(isCopy(line) ? "" : line);
    words.removeIf(
        word -> printable.contains(word) || VALUE.matcher(word).matches() || isJoined(word));
    return words;
  }

  /** Those of them that the program does not even have, as a name or in a comment. */
  public Set<String> ownWordsOf(String line) {
    Set<String> words = foreignWordsOf(line);
    words.removeAll(programWords);
    return words;
  }

  /** Two strings printed one after the other make one word. */
  private boolean isJoined(String word) {
    if (word.length() > LONGEST_JOINED || ErrorWords.isAlarm(word)) {
      return false;
    }
    BitSet ends = new BitSet();
    for (int start = 0; start >= 0; start = ends.nextSetBit(start + 1)) {
      for (int end = start + 1; end <= word.length(); end++) {
        if (printable.contains(word.substring(start, end))) {
          ends.set(end);
        }
      }
    }
    return ends.get(word.length());
  }

  /** Whether a line is one of the program's, perhaps after its number. */
  public boolean isCopy(String line) {
    String text = line.strip();
    return programLines.contains(text)
        || programLines.contains(text.replaceFirst("^[0-9]++[ \\t:|.)]++", ""));
  }

  /** Whether a line announces an error, and does not merely repeat a comment that speaks of one. */
  public boolean hasAlarm(String line) {
    Set<String> words = Texts.wordsOf(line);
    List<String> alarms = foreignWordsOf(line).stream().filter(ErrorWords::isAlarm).toList();
    if (alarms.isEmpty() || ErrorWords.isHarmless(line)) {
      return false;
    }
    return ownWordsOf(line).size() > 1
        || programLines.stream()
            .map(Texts::wordsOf)
            .noneMatch(quoted -> quoted.containsAll(alarms) && words.containsAll(quoted));
  }

  /** The symbols of a text that come from the program's strings, such as {@code *}, in order. */
  public String symbolsIn(String text) {
    Set<Integer> symbols =
        strings.stream()
            .flatMapToInt(String::codePoints)
            .filter(each -> !Character.isLetterOrDigit(each) && !Character.isWhitespace(each))
            .filter(each -> NOTATION.indexOf(each) < 0)
            .boxed()
            .collect(Collectors.toSet());
    StringBuilder found = new StringBuilder();
    text.codePoints().filter(symbols::contains).forEach(found::appendCodePoint);
    return found.toString();
  }

  public Vocabulary vocabulary() {
    return new Vocabulary(program, strings);
  }
}
