package trinity.parser;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Spelling;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** Finds a mistyped keyword, or a word or symbol of another language, at an impasse. */
final class Misspellings {
  /** The runs of tokens to suspect, as first and last offsets. Two tokens may spell {@code &&}. */
  private static final int[][] SUSPECTS = {{-1, 0}, {0, 1}, {0, 0}, {-1, -1}};

  private final Grammar<?> grammar;
  private final Slips slips;
  private final Impasse impasse;

  Misspellings(Grammar<?> grammar, Slips slips, Impasse impasse) {
    this.grammar = grammar;
    this.slips = slips;
    this.impasse = impasse;
  }

  @Nullable Diagnostic find() {
    for (int[] suspect : SUSPECTS) {
      int first = suspect[0];
      int last = suspect[1];
      Token start = impasse.token(first);
      if (start == null || impasse.token(last) == null) {
        continue;
      }
      String written = impasse.text(first, last);
      List<TokenKind> candidates = slips.meantBy(written);
      if (candidates.isEmpty() && first == last && start.kind().role() == TokenKind.Role.NAME) {
        candidates = keywordLike(written);
      }
      for (TokenKind meant : candidates) {
        if (impasse.isMendedBy(first, last + 1, meant)) {
          return Diagnostic.of(
                  CommonCode.MISSPELT_TOKEN,
                  impasse.span(first, last),
                  Text.of("expected %s, found %s", meant.describe(), Wording.quote(written)))
              .label(Text.of("write %s here", meant.describe()))
              .repair(meant.spelling());
        }
      }
    }
    return null;
  }

  /** The closest keyword, if any is close. */
  private List<TokenKind> keywordLike(String word) {
    Map<String, TokenKind> keywords = new LinkedHashMap<>();
    for (TokenKind kind : grammar.kinds()) {
      if (kind.role() == TokenKind.Role.KEYWORD) {
        keywords.put(kind.spelling(), kind);
      }
    }
    TokenKind closest = keywords.get(Spelling.closest(word, keywords.keySet()));
    return closest == null ? List.of() : List.of(closest);
  }
}
