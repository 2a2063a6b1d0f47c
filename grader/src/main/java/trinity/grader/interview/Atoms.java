package trinity.grader.interview;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text cut into words, runs of digits and single symbols. Templates are made of these. */
public final class Atoms {
  private static final Pattern ATOM =
      Pattern.compile("([\\p{L}_][\\p{L}\\p{M}_]*+)|([0-9]++)|[^\\s\\u00A0\\uFEFF]");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}0-9_]*+");
  private static final Pattern NUMBER =
      Pattern.compile("(?:[0-9]++(?:\\.[0-9]++)?|\\.[0-9]++)(?:[eE][-+]?[0-9]{1,4})?");

  private static final int LONGEST_SMALL_NUMBER = 9;

  /** What an atom is made of. */
  enum Sort {
    WORD,
    DIGITS,
    SYMBOL
  }

  /**
   * One atom, at its offset in the text.
   *
   * @param isGlued whether it touches the atom before it
   */
  public record Atom(Sort sort, String text, int start, boolean startsLine, boolean isGlued) {
    public int end() {
      return start + text.length();
    }

    public boolean isWord() {
      return sort == Sort.WORD;
    }

    public boolean isDigits() {
      return sort == Sort.DIGITS;
    }

    public boolean isSymbol() {
      return sort == Sort.SYMBOL;
    }

    /** The same for all numbers, which vary with places and counts. */
    public String shape() {
      return isDigits() ? "0" : text;
    }
  }

  private final String text;
  private final List<Atom> atoms = new ArrayList<>();

  public Atoms(String text) {
    this.text = text;
    Map<String, String> seen = new HashMap<>();
    int end = 0;
    for (Matcher found = ATOM.matcher(text); found.find(); end = found.end()) {
      Sort sort = found.start(1) >= 0 ? Sort.WORD : found.start(2) >= 0 ? Sort.DIGITS : Sort.SYMBOL;
      boolean startsLine = end == 0 || text.substring(end, found.start()).indexOf('\n') >= 0;
      String shared = seen.computeIfAbsent(found.group(), same -> same);
      atoms.add(new Atom(sort, shared, found.start(), startsLine, end > 0 && end == found.start()));
    }
  }

  public String text() {
    return text;
  }

  public int size() {
    return atoms.size();
  }

  public Atom get(int index) {
    return atoms.get(index);
  }

  public List<Atom> between(int from, int to) {
    return atoms.subList(from, to);
  }

  public List<String> shapes(int from, int to) {
    return between(from, to).stream().map(Atom::shape).toList();
  }

  /** The text of some atoms, on one line. */
  public String show(int from, int to) {
    return from >= to
        ? ""
        : text.substring(get(from).start(), get(to - 1).end()).replaceAll("\\s+", " ");
  }

  /** The index of the first atom that starts at an offset or after it. */
  public int indexAt(int offset) {
    int low = 0;
    for (int high = size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (get(middle).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Where a word of the interview's own stands. A team may have changed its case. */
  public List<Integer> indicesOf(String word) {
    return IntStream.range(0, size())
        .filter(index -> get(index).text().equalsIgnoreCase(word))
        .boxed()
        .toList();
  }

  /** A name less any sign that belongs to it, as in {@code $total}, since a team may drop that. */
  public static String bareName(String name) {
    Matcher word = NAME.matcher(name);
    return word.find() && name.substring(word.end()).matches("\\W*") ? word.group() : name;
  }

  /** Whether an atom is a number that could be a line or a column. */
  public boolean isSmallNumber(int index) {
    return get(index).isDigits() && get(index).text().length() <= LONGEST_SMALL_NUMBER;
  }

  /** The index of the first atom on the line of another. */
  public int startOfLine(int index) {
    int start = index;
    while (!get(start).startsLine()) {
      start--;
    }
    return start;
  }

  /** The index after the last atom on the line of another. */
  public int endOfLine(int index) {
    int end = index + 1;
    while (end < size() && !get(end).startsLine()) {
      end++;
    }
    return end;
  }

  /** The value of a short run of digits. A lexer that counts badly may write {@code column -1}. */
  public int signedValueAt(int index) {
    boolean isNegative =
        get(index).isGlued() && get(index - 1).text().equals("-") && !get(index - 1).isGlued();
    return (isNegative ? -1 : 1) * Integer.parseInt(get(index).text());
  }

  /** Whether an atom goes on a name, as the {@code 1} of {@code x1} does. */
  public boolean continuesName(int index) {
    return get(index).isGlued() && !get(index).isSymbol() && !get(index - 1).isSymbol();
  }

  /** Whether an atom is the point that ends a numeral such as {@code 3.}. */
  public boolean isBarePoint(int index) {
    return index < size()
        && get(index).text().equals(".")
        && get(index).isGlued()
        && get(index - 1).isDigits();
  }

  public @Nullable String nameAt(int index) {
    return lookingAt(NAME, index);
  }

  public @Nullable String numberAt(int index) {
    return lookingAt(NUMBER, index);
  }

  private @Nullable String lookingAt(Pattern pattern, int index) {
    Matcher found = pattern.matcher(text).region(get(index).start(), text.length());
    return found.lookingAt() ? found.group() : null;
  }
}
