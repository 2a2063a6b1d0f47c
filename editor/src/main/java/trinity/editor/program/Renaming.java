package trinity.editor.program;

import static java.util.Objects.requireNonNullElse;
import static trinity.core.Wording.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** Decides whether a symbol may take a new name, by checking the program as it would then be. */
public final class Renaming {
  private Renaming() {}

  /** Why the new name would break the program or change its meaning; null if it would not. */
  public static @Nullable Text objection(Program program, Symbol<?> symbol, String name) {
    List<Token> tokens = program.language().newLexer().scan(new Source("", name)).tokens();
    TokenKind.Role role =
        tokens.size() == 1 && tokens.get(0).text().equals(name)
            ? tokens.get(0).kind().role()
            : null;
    if (role != TokenKind.Role.NAME) {
      return role == TokenKind.Role.KEYWORD
          ? Text.of("%s is a reserved word", quote(name))
          : Text.of("%s is not a valid name", quote(name));
    }
    for (Token other : program.names()) {
      if (program.symbolOf(other) == null && other.text().equalsIgnoreCase(symbol.name())) {
        return Text.of("mend line %s first: its %s is unclear", other.line(), quote(other.text()));
      }
    }
    Diagnostic obstacle = lexicalObstacle(program, symbol);
    if (obstacle != null) {
      return Text.of(
          "mend line %s first: %s", program.source().line(obstacle.span()), obstacle.headline());
    }
    Token namesake = program.isPatched() ? namesake(program, symbol, name) : null;
    if (namesake != null) {
      return Text.of(
          "mend the syntax error first: it leaves unclear how far the %s of line %s reaches",
          quote(namesake.text()), namesake.line());
    }
    Program renamed = new Program(program.language(), renamed(program, symbol, name));
    Map<Integer, Integer> after = bindings(renamed);
    Map<Integer, Integer> before = bindings(program);
    List<Token> names = program.names();
    for (int i = 0; i < names.size(); i++) {
      if (before.containsKey(i) && !before.get(i).equals(after.get(i))) {
        return Text.of("the name %s would clash at line %s", quote(name), names.get(i).line());
      }
    }
    return renamed.staticErrors().size() > program.staticErrors().size()
        ? Text.of("the name %s would clash with another", quote(name))
        : null;
  }

  /**
   * Something else of the old name or the new, which only the scopes keep apart from the symbol.
   */
  private static @Nullable Token namesake(Program program, Symbol<?> symbol, String name) {
    return program.names().stream()
        .filter(
            other ->
                other.text().equalsIgnoreCase(symbol.name()) || other.text().equalsIgnoreCase(name))
        .filter(other -> program.symbolOf(other) != null && !symbol.equals(program.symbolOf(other)))
        .findFirst()
        .orElse(null);
  }

  /**
   * An error that may have made a use of the symbol, as {@code año} makes one of {@code a}, or have
   * swallowed one, as a string that is not closed does.
   */
  private static @Nullable Diagnostic lexicalObstacle(Program program, Symbol<?> symbol) {
    String text = program.source().text();
    Set<Integer> edges = new HashSet<>();
    program.occurrencesOf(symbol).forEach(use -> edges.addAll(List.of(use.start(), use.end())));
    TreeSet<Integer> starts = new TreeSet<>();
    program.scan().tokens().forEach(token -> starts.add(token.start()));
    Matcher word = Pattern.compile("(?i)\\b" + Pattern.quote(symbol.name()) + "\\b").matcher(text);
    int searched = 0;
    for (Diagnostic error : program.scan().errors()) {
      Span span = error.span();
      int from = Math.max(searched, span.start());
      searched = requireNonNullElse(starts.ceiling(from), text.length());
      if (edges.contains(span.start())
          || edges.contains(span.end())
          || word.region(from, searched).find()) {
        return error;
      }
    }
    return null;
  }

  private static Source renamed(Program program, Symbol<?> symbol, String name) {
    String text = program.source().text();
    StringBuilder renamed = new StringBuilder();
    int copied = 0;
    for (Token occurrence : program.occurrencesOf(symbol)) {
      renamed.append(text, copied, occurrence.start()).append(name);
      copied = occurrence.end();
    }
    return new Source("", renamed.append(text, copied, text.length()).toString());
  }

  /** Which name declares each, by their ranks among the names: a renaming moves the offsets. */
  private static Map<Integer, Integer> bindings(Program program) {
    List<Token> names = program.names();
    Map<Integer, Integer> rankAt = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      rankAt.put(names.get(i).start(), i);
    }
    Map<Integer, Integer> bindings = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Symbol<?> symbol = program.symbolOf(names.get(i));
      if (symbol != null) {
        bindings.put(i, rankAt.get(symbol.declaration().start()));
      }
    }
    return bindings;
  }
}
