package trinity.grader.interview.tokens;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.interview.Literals;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.Script;
import trinity.grader.verdict.Texts;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/**
 * What a team writes for each token. It is learnt from every list that has one entry for each
 * token, and the names where they belong; so no single answer decides it.
 */
final class Wordings {
  private static final Pattern NUMERAL =
      Pattern.compile("(?<![\\w.])(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]{1,4})?");

  /** The wording of a name's entry, cut wherever the name stands. */
  private final List<String> aroundName;

  /** A language may have other kinds of name, which are then read as literals are. */
  private final TokenKind kindOfNames;

  /** For each token of fixed text, how often it got each wording. */
  private final Map<String, Map<String, Integer>> counts = new TreeMap<>();

  private final Map<String, TokenKind> kinds = new HashMap<>();
  private final Set<String> words = new HashSet<>();
  private Numerals numerals;

  /** Takes the entry of one name. */
  Wordings(Token name, Entry entry, Numerals numerals) {
    this.numerals = numerals;
    kindOfNames = name.kind();
    aroundName = List.of(entry.wording().split("(?i)" + Pattern.quote(name.text()), -1));
  }

  /** Whether a token is told by its text alone, unlike a name, a number or a string. */
  static boolean isFixed(Token token) {
    return switch (token.kind().role()) {
      case NAME, NUMBER -> false;
      case STRING -> token.text().length() < 2 || !Literals.isQuoting(token.text().charAt(0));
      default -> true;
    };
  }

  boolean areAligned(List<Token> tokens, List<Entry> entries) {
    return tokens.size() == entries.size()
        && IntStream.range(0, tokens.size())
            .filter(at -> tokens.get(at).kind().equals(kindOfNames))
            .allMatch(at -> isNameEntry(entries.get(at), tokens.get(at).text()));
  }

  void learn(Token token, Entry entry) {
    Set<String> own = Texts.wordsOf(entry.rest());
    if (isFixed(token)) {
      kinds.put(token.text(), token.kind());
      counts
          .computeIfAbsent(token.text(), any -> new TreeMap<>())
          .merge(entry.wording(), 1, Integer::sum);
    } else {
      own.removeAll(Texts.wordsOf(token.text()));
    }
    words.addAll(own);
    if (token.text().equals(Script.NUMBER_PREFIX + "1")) {
      numeralsIn(entry)
          .filter(each -> each.startsWith(token.text()))
          .forEach(each -> numerals = numerals.printingWholeAs(each));
    }
  }

  /** Whether an entry is a token's and not a message's, which has other words or a place alone. */
  boolean isToken(Entry entry, Sample sample) {
    return words.containsAll(sample.ownWordsOf(entry.rest())) && !isPlaceOfAMessage(entry);
  }

  /** A message may give its place on lines of their own, just as the team's entries do. */
  private boolean isPlaceOfAMessage(Entry entry) {
    return !entry.skipped().isBlank()
        && aroundName.stream().anyMatch(part -> part.contains(entry.wording()))
        && owners(entry).findAny().isEmpty();
  }

  /** Whether it has never been listed as one entry, and has characters enough to be several. */
  boolean mayBeSplit(Token token) {
    return isFixed(token) && token.text().length() > 1 && !counts.containsKey(token.text());
  }

  int size() {
    return counts.size();
  }

  boolean isNameEntry(Entry entry, String name) {
    return Stream.of(name, name.toLowerCase(Locale.ROOT))
        .anyMatch(
            shown ->
                entry.rest().contains(shown)
                    && entry.wording().equals(String.join(Entry.wordingOf(shown), aroundName)));
  }

  /**
   * Whether an entry is that of a token.
   *
   * @param after the lines that follow it, on which a string with a line end may go on
   * @param mayBeNew whether a wording that was never seen will do
   */
  boolean shows(Entry entry, Token token, String after, boolean mayBeNew) {
    if (token.kind().equals(kindOfNames)) {
      return isNameEntry(entry, token.text());
    } else if (isNameEntry(entry, token.text())) {
      return false;
    } else if (token.kind().role() == TokenKind.Role.NUMBER) {
      return numeralsIn(entry).anyMatch(numeral -> numerals.same(token.text(), numeral));
    } else if (!isFixed(token)) {
      boolean hasLineEnd = token.text().contains("\\n");
      String text =
          hasLineEnd ? entry.skipped() + "\n" + entry.rest() + "\n" + after : entry.rest();
      boolean isName = token.kind().role() == TokenKind.Role.NAME;
      return Literals.isIn(isName ? token.text() : Literals.contentOf(token.text()), text);
    }
    String usual = usualFor(token.text());
    if (entry.wording().equals(usual)) {
      return spelling(entry, token) == null;
    }
    return (mayBeNew || usual == null) && owners(entry).allMatch(token.text()::equals);
  }

  private static Stream<String> numeralsIn(Entry entry) {
    return NUMERAL.matcher(entry.rest()).results().map(MatchResult::group);
  }

  private @Nullable String usualFor(String text) {
    Map<String, Integer> seen = counts.get(text);
    return seen == null
        ? null
        : Collections.max(seen.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The tokens that an entry is the usual one of. */
  private Stream<String> owners(Entry entry) {
    return counts.keySet().stream().filter(text -> entry.wording().equals(usualFor(text)));
  }

  /** Another token whose very text the entry shows; null if none. That is meaning, not wording. */
  @Nullable String spelling(Entry entry, Token token) {
    String wording = entry.wording();
    return owners(entry)
        .filter(other -> kinds.get(other) != token.kind())
        .filter(other -> wording.contains(other) && !String.join("", aroundName).contains(other))
        .filter(other -> !wording.contains(token.text()) || other.contains(token.text()))
        .findFirst()
        .orElse(null);
  }
}
