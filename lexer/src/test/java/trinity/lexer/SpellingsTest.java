package trinity.lexer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import trinity.core.Source;
import trinity.lexer.gcl.GclLexer;
import trinity.lexer.gcl.GclToken;
import trinity.lexer.lanscii.LansciiLexer;
import trinity.lexer.lanscii.LansciiToken;
import trinity.lexer.trinity.TrinityLexer;
import trinity.lexer.trinity.TrinityToken;
import trinity.lexer.vectorinox.VectorinoxLexer;
import trinity.lexer.vectorinox.VectorinoxToken;

/** Holds each JFlex specification to the spellings in its enum, which messages quote. */
class SpellingsTest {
  static Stream<Arguments> languages() {
    return Stream.of(
        language(TrinityLexer::new, TrinityToken.values()),
        language(GclLexer::new, GclToken.values()),
        language(GclLexer::asTheCourse, GclToken.values()),
        language(LansciiLexer::new, LansciiToken.values()),
        language(VectorinoxLexer::new, VectorinoxToken.values()));
  }

  /** So no spelling is split, even where it starts with a shorter one. */
  @ParameterizedTest
  @MethodSource("languages")
  void eachSpellingIsOneTokenOfItsKind(Supplier<Lexer> lexer, List<TokenKind> kinds) {
    for (TokenKind kind : kinds) {
      assertEquals(List.of(kind), kindsOf(lexer, kind.spelling()));
    }
  }

  @ParameterizedTest
  @MethodSource("languages")
  void keywordInsideALongerWordIsAName(Supplier<Lexer> lexer, List<TokenKind> kinds) {
    for (TokenKind kind : kinds) {
      if (kind.role() == TokenKind.Role.KEYWORD) {
        for (String word :
            List.of(kind.spelling() + "_", kind.spelling() + "1", "x" + kind.spelling())) {
          assertEquals(
              List.of(TokenKind.Role.NAME),
              kindsOf(lexer, word).stream().map(TokenKind::role).toList(),
              word);
        }
      }
    }
  }

  private static Arguments language(Supplier<Lexer> lexer, TokenKind[] kinds) {
    return arguments(lexer, Stream.of(kinds).filter(kind -> !kind.role().variesInText()).toList());
  }

  private static List<TokenKind> kindsOf(Supplier<Lexer> lexer, String text) {
    Lexer.Scan scan = lexer.get().scan(new Source("test", text));
    assertEquals(List.of(), scan.errors(), text);
    return scan.tokens().stream().map(Token::kind).toList();
  }
}
