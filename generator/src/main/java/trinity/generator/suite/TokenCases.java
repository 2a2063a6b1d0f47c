package trinity.generator.suite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** The cases for a lexer that follow from a language's list of tokens. */
final class TokenCases {
  private static final int MOST_ITEMS = 6;
  private static final int MOST_STRAYS = 18;

  /** Lines with a gap for a stray character, so that they have different neighbours. */
  private static final List<String> GAPS = List.of("a … b", "… a", "1 …", "a…", "a …b", "… 1");

  private final Profile profile;
  private final Samples samples;

  TokenCases(Profile profile, Samples samples) {
    this.profile = profile;
    this.samples = samples;
  }

  void add() {
    addInParts("keywords", "each", profile.keywords());
    addInParts(
        "symbols",
        "each",
        profile.symbols().stream().map(symbol -> profile.withLeaves("a ") + symbol).toList());
    addNames("keyword-then-letter", keyword -> keyword + "y");
    addNames("keyword-then-digit", keyword -> keyword + "2");
    addNames("keyword-then-underscore", keyword -> keyword + "_");
    addNames("letter-then-keyword", keyword -> "z" + keyword);
    addNames("keyword-in-capitals", keyword -> keyword.toUpperCase(Locale.ROOT));
    addNames(
        "keyword-with-a-capital",
        keyword -> Character.toUpperCase(keyword.charAt(0)) + keyword.substring(1));
    addPairs();
    addStrayCharacters();
  }

  private void addNames(String name, UnaryOperator<String> change) {
    addInParts(
        "keywords-in-names",
        name,
        profile.keywords().stream()
            .map(change)
            .filter(word -> profile.read(word, Stage.LEX).isValid())
            .toList());
  }

  private void addInParts(String topic, String name, List<String> words) {
    for (List<String> part :
        parts(words.stream().filter(word -> !profile.isUntested(word, Stage.LEX)).toList())) {
      samples.add(topic, name, String.join(" ", part) + "\n", true);
    }
  }

  /** Parts of about one length. */
  private static List<List<String>> parts(List<String> items) {
    int count = (items.size() + MOST_ITEMS - 1) / MOST_ITEMS;
    return IntStream.range(0, count)
        .mapToObj(i -> items.subList(i * items.size() / count, (i + 1) * items.size() / count))
        .toList();
  }

  /** Each pair that could run together. One that does is essential, and is also given apart. */
  private void addPairs() {
    List<String> tokens = new ArrayList<>(profile.symbols());
    tokens.addAll(profile.words("samples"));
    profile.keywords().stream().limit(1).forEach(tokens::add);
    String joining =
        String.join("", profile.symbols().stream().filter(each -> each.length() > 1).toList())
            + profile.fill("comment", "");
    for (String first : tokens) {
      List<String> pairs = new ArrayList<>();
      Set<String> merging = new HashSet<>();
      for (String second : tokens) {
        Reading joined = profile.read(first + second, Stage.LEX);
        boolean staysApart =
            joined.tokens().stream().map(Token::text).toList().equals(List.of(first, second));
        boolean couldJoin =
            couldJoin(first.charAt(first.length() - 1), joining)
                && couldJoin(second.charAt(0), joining);
        if (joined.isValid() && (couldJoin || !staysApart)) {
          pairs.add(first + second);
        }
        if (!staysApart && profile.read(first + " " + second, Stage.LEX).isValid()) {
          pairs.add(first + " " + second);
          merging.addAll(List.of(first + second, first + " " + second));
        }
      }
      for (List<String> part : parts(pairs)) {
        // Two spaces, since one is part of a token in Lanscii's `< >`.
        String line = String.join("  ", part) + "\n";
        samples.add(
            "adjacent-tokens",
            "after-" + profile.nameOf(first),
            line,
            part.stream().anyMatch(merging::contains));
      }
    }
  }

  private static boolean couldJoin(char character, String joining) {
    return Character.isLetterOrDigit(character) || joining.indexOf(character) >= 0;
  }

  /** Two stray characters share a valid twin, which has a space in their place. */
  private void addStrayCharacters() {
    List<String> strays =
        IntStream.rangeClosed('!', '~')
            .mapToObj(Character::toString)
            .filter(this::isStray)
            .limit(MOST_STRAYS)
            .toList();
    int twins = Math.max(3, (strays.size() + 1) / 2);
    for (int i = 0; i < twins; i++) {
      String line = profile.withLeaves(GAPS.get(i % GAPS.size())) + "\n";
      Samples.Valid valid = samples.add("stray-characters", "line", line.replace("…", " "), true);
      for (int stray = i; stray < strays.size(); stray += twins) {
        valid.spoil(new Program(line.replace("…", strays.get(stray)), ""), true);
      }
    }
  }

  private boolean isStray(String character) {
    // A quote starts a string, and what is wrong with that is a topic of its own.
    Reading quoted = profile.read(character + "a" + character, Stage.LEX);
    return !(quoted.isValid() && quoted.tokens().size() == 1)
        && GAPS.stream()
            .allMatch(
                line ->
                    profile
                            .read(profile.withLeaves(line).replace("…", character), Stage.LEX)
                            .errors()
                            .size()
                        == 1);
  }
}
