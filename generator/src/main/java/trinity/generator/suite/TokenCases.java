package trinity.generator.suite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** The cases for a lexer that follow from a language's list of tokens. */
final class TokenCases {
  private static final int LINES = 14;

  private final Profile profile;
  private final Samples samples;

  TokenCases(Profile profile, Samples samples) {
    this.profile = profile;
    this.samples = samples;
  }

  void add() {
    samples.addInParts("keywords", "each", profile.keywords(), LINES);
    samples.addInParts(
        "symbols", "each", profile.symbols().stream().map(symbol -> "a " + symbol).toList(), LINES);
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
    samples.addInParts("names", name, profile.keywords().stream().map(change).toList(), 2 * LINES);
  }

  /** Each pair that could run together, with nothing between; and apart, if it then does. */
  private void addPairs() {
    List<String> tokens = new ArrayList<>(profile.symbols());
    tokens.addAll(profile.words("samples"));
    tokens.add(profile.keywords().get(0));
    String joining =
        String.join("", profile.symbols().stream().filter(each -> each.length() > 1).toList())
            + profile.fill("comment", "");
    for (String first : tokens) {
      List<String> lines = new ArrayList<>();
      for (String second : tokens) {
        Reading joined = profile.read(first + second, Stage.LEX);
        boolean staysApart =
            joined.tokens().stream().map(Token::text).toList().equals(List.of(first, second));
        boolean couldJoin =
            couldJoin(first.charAt(first.length() - 1), joining)
                && couldJoin(second.charAt(0), joining);
        if (joined.isValid() && (couldJoin || !staysApart)) {
          lines.add(first + second);
        }
        if (!staysApart && profile.read(first + " " + second, Stage.LEX).isValid()) {
          lines.add(first + " " + second);
        }
      }
      samples.addInParts("adjacent-tokens", "after-" + profile.nameOf(first), lines, 2 * LINES);
    }
  }

  private static boolean couldJoin(char character, String joining) {
    return Character.isLetterOrDigit(character) || joining.indexOf(character) >= 0;
  }

  private void addStrayCharacters() {
    Samples.Valid valid = samples.add("stray-characters", "none", new Program("a b\n", ""));
    String text = valid.sample().program().text();
    for (char character = '!'; character <= '~'; character++) {
      String spoilt = text.replace(" ", " " + character + " ");
      // A quote starts a string, and what is wrong with that is a topic of its own.
      boolean isQuote =
          profile.read(character + "a" + character, Stage.LEX).tokens().size() == 1
              && profile.read(character + "a" + character, Stage.LEX).isValid();
      if (!isQuote && profile.read(spoilt, Stage.LEX).errors().size() == 1) {
        String name = Character.getName(character).toLowerCase(Locale.ROOT).replace(' ', '-');
        valid.spoil("stray-characters", name, spoilt, true);
      }
    }
  }
}
