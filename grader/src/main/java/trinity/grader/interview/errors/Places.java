package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import trinity.core.Position;
import trinity.core.Span;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Interview;
import trinity.grader.reference.RightAnswer;
import trinity.grader.suite.Remark;
import trinity.grader.verdict.Texts;
import trinity.toolkit.Stage;

/** How a team writes the place of an error. */
public final class Places {
  private static final String NUMBER = "(?<![0-9])([0-9]{1,9})(?![0-9])";
  private static final int MOST_LITERAL_ATOMS = 6;

  /** For a team whose places were all wrong in the interview, and so could not be learnt. */
  private static final List<Form> IN_PLAIN_WORDS =
      List.of(
          new Form("(?iu)(?<!\\p{L})(?:línea|linea|line)\\W{0,3}" + NUMBER, false, 0, null),
          new Form("(?iu)(?<!\\p{L})(?:row|fila)[^\\w(]{0,3}" + NUMBER, false, 0, null));

  /**
   * A place that a message names.
   *
   * @param column 0 if it names none
   */
  public record Place(int line, int column) {
    @Override
    public String toString() {
      return "line " + line + (column == 0 ? "" : ", column " + column);
    }
  }

  /**
   * One way to write a place, and what the team adds to each number.
   *
   * @param columnOffset null if the form has no column
   */
  private record Form(
      String regex, boolean isColumnFirst, int lineOffset, @Nullable Integer columnOffset) {
    boolean hasOffset() {
      return lineOffset != 0 || (columnOffset != null && columnOffset != 0);
    }

    List<Place> read(String message) {
      return Pattern.compile(regex, Pattern.MULTILINE)
          .matcher(message)
          .results()
          .map(
              found ->
                  new Place(
                      Integer.parseInt(found.group(isColumnFirst ? 2 : 1)) - lineOffset,
                      columnOffset == null
                          ? 0
                          : Integer.parseInt(found.group(isColumnFirst ? 1 : 2)) - columnOffset))
          .distinct()
          .toList();
    }
  }

  private final Set<Form> pairs = new LinkedHashSet<>();
  private final Set<Form> lines = new LinkedHashSet<>();
  private final Map<RightAnswer, String> messages;

  /** Learns from the announced mistakes, each with its message. */
  Places(Map<RightAnswer, String> messages, Interview interview) {
    this.messages = messages;
    List<Form> seen = new ArrayList<>();
    List<Form> columnless = new ArrayList<>();
    boolean givesOffsets =
        messages.entrySet().stream().anyMatch(each -> hasOffset(each.getKey(), each.getValue()));
    messages.forEach(
        (right, message) -> {
          List<Form> forms =
              Mistakes.isAtEnd(right) ? List.of() : formsOf(right, message, givesOffsets);
          seen.addAll(forms);
          boolean isExact = requireNonNull(right.failed()).compareTo(Stage.CHECK) < 0;
          forms.stream()
              .filter(form -> !form.hasOffset() && (isExact || forms.size() > 1))
              .forEach(seen::add);
          if (forms.size() == 1 && isExact) {
            columnless.addAll(forms);
          }
        });
    // One agreement may be chance. An exact one, where a place is due, was counted twice above.
    for (Form form : seen) {
      if (Collections.frequency(seen, form) > 1) {
        (form.columnOffset() == null ? lines : pairs).add(form);
        if (form.hasOffset()) {
          interview.remark(Remark.OFFSET);
        }
      }
    }
    if (columnless.stream().anyMatch(form -> form.columnOffset() == null && lines.contains(form))) {
      interview.remark(Remark.NO_COLUMNS);
    }
  }

  /** An offset in the file that is called a column is a wrong column. */
  public static boolean speaksOfColumns(String text) {
    return Texts.wordsOf(text).stream().anyMatch(word -> word.matches("c|col|column.*"));
  }

  /** Whether a line is followed by an offset in the file, as in PLY's own tokens. */
  private static boolean hasOffset(RightAnswer right, String message) {
    Span span = right.errors().get(0).placeOf("token");
    int line = right.source().line(span);
    String both = "(?<![0-9])" + line + "[^0-9\n]{1,20}+" + span.start() + "(?![0-9])";
    return line > 1 && !speaksOfColumns(message) && Pattern.compile(both).matcher(message).find();
  }

  /** The form of line and column, if the message has both, and the form of the line alone. */
  private static List<Form> formsOf(RightAnswer right, String message, boolean givesOffsets) {
    Span span = right.errors().get(0).placeOf("token");
    Position place = right.source().position(span);
    Atoms atoms = new Atoms(message);
    Set<String> quoted = right.words();
    List<Integer> numbers =
        IntStream.range(0, atoms.size())
            .filter(i -> atoms.get(i).isDigits() && atoms.get(i).text().length() < 4)
            .boxed()
            .toList();
    List<Form> best = List.of();
    int leastDoubt = Integer.MAX_VALUE;
    for (int n = 0; n < numbers.size(); n++) {
      int lineOffset = valueAt(atoms, numbers.get(n)) - place.line();
      if (givesOffsets
          && lineOffset == 0
          && n + 1 < numbers.size()
          && valueAt(atoms, numbers.get(n + 1)) == span.start()) {
        return List.of(
            new Form(pair(atoms, numbers.get(n), numbers.get(n + 1), quoted), false, 0, null));
      }
      String label = label(atoms, numbers.get(n), quoted);
      for (int other : new int[] {n + 1, n - 1}) {
        int at = other >= 0 && other < numbers.size() ? numbers.get(other) : -1;
        int offset = at < 0 ? Integer.MAX_VALUE : valueAt(atoms, at) - place.column();
        boolean isColumn = Math.abs(offset) <= 1;
        int doubt = 2 * Math.abs(lineOffset) + (isColumn ? Math.abs(offset) : 4);
        if (Math.abs(lineOffset) > 1 || doubt >= leastDoubt) {
          continue;
        }
        List<Form> forms = new ArrayList<>();
        // A wrong column is still a column, where one must be right.
        if (isColumn || (other > n && at >= 0 && isWrongColumn(right, atoms, numbers.get(n), at))) {
          String regex =
              pair(atoms, Math.min(at, numbers.get(n)), Math.max(at, numbers.get(n)), quoted);
          forms.add(new Form(regex, other < n, lineOffset, isColumn ? offset : 0));
        }
        if (label.matches(".*\\p{L}.*[^:]") || forms.isEmpty()) {
          forms.add(new Form(lineAlone(atoms, numbers.get(n), label), false, lineOffset, null));
        }
        best = forms;
        leastDoubt = doubt;
      }
    }
    return best;
  }

  private static boolean isWrongColumn(RightAnswer right, Atoms atoms, int line, int next) {
    return requireNonNull(right.failed()).compareTo(Stage.CHECK) < 0
        && next - line <= MOST_LITERAL_ATOMS
        && atoms.between(line + 1, next + 1).stream().noneMatch(Atoms.Atom::startsLine);
  }

  private static int valueAt(Atoms atoms, int index) {
    return Integer.parseInt(atoms.get(index).text());
  }

  /** A bare number at the start of a line is a place only with what follows it, as in "3:". */
  private static String lineAlone(Atoms atoms, int index, String label) {
    boolean isBare = !label.contains("(?<!") && index + 1 < atoms.size();
    return label + NUMBER + (isBare ? literal(atoms.between(index + 1, index + 2)) : "");
  }

  private static String pair(Atoms atoms, int first, int second, Set<String> quoted) {
    List<Atoms.Atom> middle = atoms.between(first + 1, second);
    boolean quotes =
        middle.stream().anyMatch(atom -> quoted.contains(atom.text()) || atom.isDigits())
            || middle.size() > MOST_LITERAL_ATOMS;
    if (quotes) {
      return label(atoms, first, quoted)
          + NUMBER
          + "(?s:.{0,200}?)"
          + label(atoms, second, quoted)
          + NUMBER;
    }
    boolean isTelling = middle.stream().anyMatch(atom -> atom.isWord() || atom.text().equals(":"));
    return (isTelling ? "" : leadIn(atoms, first, quoted)) + NUMBER + literal(middle) + NUMBER;
  }

  /** The label of a number, or that of a third number before it, as in `AlexPn 57 3 4`. */
  private static String leadIn(Atoms atoms, int index, Set<String> quoted) {
    int from = index;
    if (!atoms.get(from).startsLine() && atoms.get(from - 1).text().equals(",")) {
      from--;
    }
    boolean followsNumber =
        !atoms.get(from).startsLine() && atoms.get(from - 1).text().matches("[0-9]{1,3}");
    return followsNumber
        ? label(atoms, from - 1, quoted) + "(?<![0-9])[0-9]++" + literal(atoms.between(from, index))
        : label(atoms, index, quoted);
  }

  /** A regular expression for what stands just before a number: a word, or else a symbol. */
  private static String label(Atoms atoms, int index, Set<String> quoted) {
    int from = index;
    while (!atoms.get(from).startsLine() && index - from < 3 && atoms.get(from - 1).isSymbol()) {
      from--;
    }
    Atoms.Atom word = atoms.get(from).startsLine() ? null : atoms.get(from - 1);
    if (word != null && word.isWord() && !quoted.contains(word.text())) {
      return "(?<!\\p{L})" + literal(atoms.between(from - 1, index));
    }
    return from == index && word == null
        ? "^[ \\t]*+"
        : literal(atoms.between(Math.max(from, index - 1), index));
  }

  private static String literal(List<Atoms.Atom> atoms) {
    String blanks = "\\s{0,40}";
    return atoms.stream()
        .map(atom -> "(?iu:" + Pattern.quote(atom.text()) + ")" + blanks)
        .collect(Collectors.joining("", blanks, ""));
  }

  /** The places that a message names, by each form that finds any. Empty if it names none. */
  List<List<Place>> readings(String message, Stage phase) {
    for (Collection<Form> forms : List.of(pairs, lines, IN_PLAIN_WORDS)) {
      List<List<Place>> readings =
          forms.stream()
              .filter(form -> isUsedIn(phase, form))
              .map(form -> form.read(message))
              .filter(each -> !each.isEmpty())
              .toList();
      if (!readings.isEmpty()) {
        return readings;
      }
    }
    return List.of();
  }

  /**
   * A static error or an abort may speak of `matrix(2, 3)` or of "row 5". So a form that does not
   * say "line" is a place there only if most of the team's messages of that phase have it.
   */
  private boolean isUsedIn(Stage phase, Form form) {
    if (phase.compareTo(Stage.CHECK) < 0 || form.regex().matches("(?iu).*l[ií]ne.*")) {
      return true;
    }
    List<String> own =
        messages.entrySet().stream()
            .filter(each -> each.getKey().failed() == phase)
            .map(Map.Entry::getValue)
            .toList();
    return 2 * own.stream().filter(message -> !form.read(message).isEmpty()).count() > own.size();
  }
}
