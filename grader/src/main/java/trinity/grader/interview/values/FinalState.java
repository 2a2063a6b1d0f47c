package trinity.grader.interview.values;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.checker.Symbol;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/** Judges what a translation prints: the program's own output, and then its variables. */
final class FinalState {
  private static final Pattern VALUE = Pattern.compile("(?i)-?[0-9]++|true|false|\\p{L}++");

  private static final Pattern ENTRY = Pattern.compile("(?<!\\w)([A-Za-z_]\\w*+)['\"]? *+[:=]");

  private final Notation notation;

  /** The words that the team sets around the state, such as a heading. */
  private final Set<String> ownWords = new HashSet<>();

  FinalState(Numerals numerals) {
    notation = new Notation(numerals);
  }

  /** Takes the output for a program that prints nothing itself. */
  void learn(RightAnswer right, String output) {
    ownWords.addAll(Texts.wordsOf(output));
    ownWords.removeAll(right.state().keySet());
    ownWords.removeAll(Set.of("true", "false", "none"));
  }

  Notation.Match matchPrinted(RightAnswer right, String output) {
    return notation.matchStart(right.printed(), output);
  }

  Judgement judge(RightAnswer right, String output) {
    Notation.Match match = matchPrinted(right, output);
    if (match.difference() != null) {
      return Judgement.unless(
          match.difference(), Text.of("the translation prints other text than the program does"));
    }
    String rest = output.substring(match.end());
    Map<String, String> found = new HashMap<>();
    String name = "";
    int end = 0;
    for (Matcher entry = ENTRY.matcher(rest); entry.find(); ) {
      if (right.state().containsKey(entry.group(1))) {
        found.put(name, rest.substring(end, entry.start()));
        name = entry.group(1);
        end = entry.end();
      }
    }
    found.put(name, rest.substring(end));
    return judge(right, found);
  }

  /** Takes the text after each name, and under no name the text before the first. */
  private Judgement judge(RightAnswer right, Map<String, String> found) {
    for (Symbol<?> symbol : right.symbols().subList(0, right.state().size())) {
      String value = requireNonNull(right.state().get(symbol.name()));
      String shown = found.get(symbol.name());
      if (shown == null) {
        return right.wrongAt(
            symbol.declaration(),
            Text.of("the final state lacks %s", Wording.quote(symbol.name())));
      } else if (!shows(shown, value)) {
        return right.wrongAt(
            symbol.declaration(),
            Text.of(
                "%s should end as %s, but the final state has %s",
                Wording.quote(symbol.name()),
                Wording.quote(value),
                Wording.quote(asWritten(shown))));
      }
    }
    List<String> stray = valuesIn(found.getOrDefault("", ""));
    return stray.isEmpty()
        ? Judgement.PASS
        : Judgement.of(
            Verdict.WRONG,
            Text.of(
                "the translation prints %s, which the program does not",
                Wording.quote(stray.get(0))));
  }

  /** Only its brackets tell a function of one value from that value. */
  private boolean shows(String text, String value) {
    List<String> shown = valuesIn(text);
    return (shown.equals(valuesIn(value)) || shown.equals(withIndices(value)))
        && (shown.size() != 1 || isBracketed(text) == value.startsWith("["));
  }

  private static boolean isBracketed(String text) {
    return text.stripLeading().matches("(?s)[\\[({].*");
  }

  private String asWritten(String text) {
    String values = String.join(", ", valuesIn(text));
    return isBracketed(text) ? "[" + values + "]" : values;
  }

  private List<String> valuesIn(String text) {
    return VALUE
        .matcher(text)
        .results()
        .map(value -> value.group().toLowerCase(Locale.ROOT))
        .filter(value -> !ownWords.contains(value))
        .toList();
  }

  /** A function may be a dict of its own, from each index to its value. */
  private List<String> withIndices(String value) {
    List<String> values = valuesIn(value);
    return IntStream.range(0, value.startsWith("[") ? values.size() : 0)
        .boxed()
        .flatMap(index -> Stream.of(index.toString(), values.get(index)))
        .collect(
            Collectors.collectingAndThen(
                Collectors.toList(), pairs -> pairs.isEmpty() ? values : pairs));
  }
}
