package trinity.editor.program;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.parser.StateStack;

/**
 * The words that may be written at a cursor. The stages decide: they are given the text up to
 * there, with a name as a probe in place of the word that is being typed.
 *
 * @param keywords those that the parser would take
 * @param symbols those in scope, innermost first; none where a name would be declared
 */
public record Choices(List<String> keywords, List<Symbol<?>> symbols) {
  public static Choices at(Program program, int cursor) {
    String text = program.source().text();
    int start = cursor;
    while (start > 0 && isInWord(text.charAt(start - 1))) {
      start--;
    }
    Source probed = new Source("", text.substring(0, start) + "x");
    List<Token> tokens = program.language().newLexer().scan(probed).tokens();
    Token probe = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    // A comment or a string swallows the probe.
    if (probe == null
        || probe.start() != start
        || (start < cursor && Character.isDigit(text.charAt(start)))) {
      return new Choices(List.of(), List.of());
    }

    List<Token> before = tokens.subList(0, tokens.size() - 1);
    Recovery<?> recovery = new Recovery<>(program.language(), probed, before);
    List<TokenKind> kinds = program.language().grammar().kinds();
    StateStack stack = recovery.stack();
    // On a new line, the `;` that ends the one above may be yet to come.
    boolean startsLine = !before.isEmpty() && before.get(before.size() - 1).line() < probe.line();
    TokenKind semicolon = startsLine ? spelt(";", kinds) : null;
    StateStack separated = semicolon == null ? null : stack.after(semicolon);
    List<String> keywords =
        kinds.stream()
            .filter(kind -> kind.role() == TokenKind.Role.KEYWORD)
            .filter(kind -> takes(stack, kind) || takes(separated, kind))
            .map(TokenKind::spelling)
            .toList();
    if (semicolon != null && !takes(stack, probe.kind())) {
      recovery.invent(semicolon);
    }
    return new Choices(keywords, symbolsFor(probe, recovery, program));
  }

  private static List<Symbol<?>> symbolsFor(Token probe, Recovery<?> recovery, Program program) {
    if (!recovery.add(probe)) {
      return List.of();
    }
    boolean mayCall = takes(recovery.stack(), spelt("(", program.language().grammar().kinds()));
    Findings findings = new Findings(probe);
    recovery.analyse(findings);
    if (findings.inScopeAtProbe == null) {
      return List.of();
    }
    List<Symbol<?>> symbols = new ArrayList<>(findings.inScopeAtProbe);
    // From the whole program, since a function may be defined below the cursor.
    Scope<?> root = program.root();
    if (mayCall && root != null) {
      root.symbols().stream()
          .filter(symbol -> symbol.kind() == Symbol.Kind.FUNCTION && !symbol.name().isEmpty())
          .forEach(symbols::add);
    }
    return symbols;
  }

  private static boolean takes(@Nullable StateStack stack, @Nullable TokenKind kind) {
    return stack != null && kind != null && stack.after(kind) != null;
  }

  private static @Nullable TokenKind spelt(String spelling, List<TokenKind> kinds) {
    return kinds.stream().filter(kind -> kind.spelling().equals(spelling)).findFirst().orElse(null);
  }

  static boolean isInWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }
}
