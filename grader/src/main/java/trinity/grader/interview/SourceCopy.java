package trinity.grader.interview;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import trinity.grader.reference.RightAnswer;
import trinity.lexer.TokenKind;

/** Finds a copy of the program in an answer: plain, with its lines numbered, or in capitals. */
final class SourceCopy {
  /** What may stand before a copied line: its number, as in {@code Line 12:}. */
  private static final Pattern MARGIN = Pattern.compile("\\P{L}*+(?:(?:l[ií]nea?|l)\\P{L}*+)?");

  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private SourceCopy() {}

  static String removeFrom(String text, RightAnswer right) {
    List<String> source =
        right
            .source()
            .text()
            .lines()
            .map(SourceCopy::squeeze)
            .filter(line -> !line.isEmpty())
            .toList();

    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    for (int start = 0; start < lines.size() && !source.isEmpty(); start++) {
      int end = endOfCopy(lines, start, source);
      if (end > start) {
        lines.subList(start, end).clear();
        String rest = String.join("\n", lines);
        // With one token to a line, `1 a` and `2 b` are a list of tokens unless another follows.
        boolean isCopy =
            !source.equals(right.tokens().stream().map(token -> squeeze(token.text())).toList())
                || (!rest.isBlank()
                    && right.tokens().stream()
                        .filter(token -> token.kind().role() == TokenKind.Role.NAME)
                        .allMatch(token -> rest.contains(token.text())));
        return isCopy ? rest : text;
      }
    }
    return text;
  }

  /** The index of the line after a copy that starts at a line; -1 if none starts there. */
  private static int endOfCopy(List<String> lines, int start, List<String> source) {
    int at = start;
    for (String due : source) {
      // An empty line of the program leaves only its margin.
      while (at > start
          && at < lines.size()
          && !copies(lines.get(at), due)
          && copies(lines.get(at), "")) {
        at++;
      }
      if (at == lines.size() || !copies(lines.get(at++), due)) {
        return -1;
      }
    }
    return at;
  }

  private static boolean copies(String line, String due) {
    String squeezed = squeeze(line);
    return squeezed.endsWith(due)
        && MARGIN.matcher(squeezed).region(0, squeezed.length() - due.length()).matches();
  }

  private static String squeeze(String line) {
    return BLANKS.matcher(line).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
