package trinity.generator.suite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import trinity.generator.Profile;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/** Gives each name of one letter a word that the seed chooses, in capitals if the letter is. */
final class Renaming {
  private static final List<String> WORDS =
      List.of(
          ("age area base bias cost dept edge gain gap goal half high hue item jump key lap last"
                  + " left level load low mass mean next node odd pace peak pivot quota rank rate"
                  + " score side size span step sum tally top total unit upper value width zone")
              .split(" ", -1));

  private final Profile profile;
  private final Random random;
  private final List<String> unused = new ArrayList<>(WORDS);
  private final Map<String, String> words = new HashMap<>();

  Renaming(Profile profile, Random random) {
    this.profile = profile;
    this.random = random;
    // A lexer that takes a keyword for a prefix should fail only the cases about that.
    List<String> keywords = profile.keywords();
    unused.removeIf(word -> keywords.stream().anyMatch(word::startsWith));
  }

  String apply(String text) {
    StringBuilder renamed = new StringBuilder();
    int done = 0;
    for (Token token : profile.read(text, Stage.LEX).tokens()) {
      if (token.kind().role() == TokenKind.Role.NAME
          && token.text().matches("[A-Za-z]")
          && !unused.isEmpty()) {
        String letter = token.text().toLowerCase(Locale.ROOT);
        String word =
            words.computeIfAbsent(letter, key -> unused.remove(random.nextInt(unused.size())));
        renamed.append(text, done, token.start());
        String name = letter.equals(token.text()) ? word : word.toUpperCase(Locale.ROOT);
        renamed.append(isOfKind(name, token.kind()) ? name : token.text());
        done = token.end();
      }
    }
    return renamed.append(text, done, text.length()).toString();
  }

  /** A course's language may allow only short names. */
  private boolean isOfKind(String word, TokenKind kind) {
    Reading reading = profile.read(word, Stage.LEX);
    return reading.isValid()
        && reading.tokens().size() == 1
        && reading.tokens().get(0).kind().equals(kind);
  }
}
