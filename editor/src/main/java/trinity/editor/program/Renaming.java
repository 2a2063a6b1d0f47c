package trinity.editor.program;

import static trinity.core.Wording.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;

/** Decides whether a symbol may take a new name, by checking the program as it would then be. */
public final class Renaming {
  private Renaming() {}

  /** Why the new name would break the program or change its meaning; null if it would not. */
  public static @Nullable String objection(Program program, Symbol<?> symbol, String name) {
    List<Token> tokens = program.language().newLexer().scan(new Source("", name)).tokens();
    TokenKind.Role role =
        tokens.size() == 1 && tokens.get(0).text().equals(name)
            ? tokens.get(0).kind().role()
            : null;
    if (role != TokenKind.Role.NAME) {
      return quote(name)
          + (role == TokenKind.Role.KEYWORD ? " is a reserved word" : " is not a valid name");
    }
    for (Token other : program.names()) {
      if (program.isUnread(other) && other.text().equalsIgnoreCase(symbol.name())) {
        return "mend line " + other.line() + " first: its " + quote(other.text()) + " is unclear";
      }
    }
    Program renamed = new Program(program.language(), renamed(program, symbol, name));
    Map<Integer, Integer> after = bindings(renamed);
    Map<Integer, Integer> before = bindings(program);
    List<Token> names = program.names();
    for (int i = 0; i < names.size(); i++) {
      if (before.containsKey(i) && !before.get(i).equals(after.get(i))) {
        return "the name " + quote(name) + " would clash at line " + names.get(i).line();
      }
    }
    return renamed.staticErrors().size() > program.staticErrors().size()
        ? "the name " + quote(name) + " would clash with another"
        : null;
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
