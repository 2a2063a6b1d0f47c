package trinity.editor.program;

import java.util.List;
import trinity.core.Source;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.parser.StateStack;

/**
 * The keywords that fit at a cursor, in a language from a file. Unlike {@link Choices}, this cannot
 * count on the language having names, nor on a keyword being one word.
 *
 * @param typed the start of a keyword that stands before the cursor
 */
public record Keywords(Span typed, List<String> fitting) {
  public static Keywords at(Program program, int cursor) {
    List<TokenKind> all =
        program.language().grammar().kinds().stream()
            .filter(kind -> kind.role() == TokenKind.Role.KEYWORD)
            .toList();
    String text = program.source().text();
    int start = startOf(text, cursor, all);
    Span typed = new Span(start, cursor);
    if (all.isEmpty()) {
      return new Keywords(typed, List.of());
    }
    Source probed =
        new Source("", text.substring(0, start) + all.get(0).spelling() + text.substring(cursor));
    List<Token> tokens = program.language().newLexer().scan(probed).tokens();
    // A comment or a string swallows the probe.
    if (tokens.stream().noneMatch(token -> token.start() == start)) {
      return new Keywords(typed, List.of());
    }
    List<Token> before = tokens.stream().takeWhile(token -> token.start() < start).toList();
    StateStack stack = new Recovery<>(program.language(), probed, before).stack();
    return new Keywords(
        typed,
        all.stream().filter(kind -> stack.after(kind) != null).map(TokenKind::spelling).toList());
  }

  /** The start of the word, or an earlier place from which the text begins a keyword. */
  private static int startOf(String text, int cursor, List<TokenKind> keywords) {
    int start = cursor;
    while (!startsWord(text, start)) {
      start--;
    }
    for (TokenKind keyword : keywords) {
      for (int from = Math.max(0, cursor - keyword.spelling().length()); from < start; from++) {
        if (startsWord(text, from) && keyword.spelling().startsWith(text.substring(from, cursor))) {
          start = from;
        }
      }
    }
    return start;
  }

  private static boolean startsWord(String text, int offset) {
    return offset == 0 || !Choices.isInWord(text.charAt(offset - 1));
  }
}
