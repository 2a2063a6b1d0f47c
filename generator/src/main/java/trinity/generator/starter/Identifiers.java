package trinity.generator.starter;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import trinity.automata.grammar.Symbol;
import trinity.lexer.TokenKind;

/** Names for a loaded language's tokens and rules that Java, CUP and PLY all take. */
final class Identifiers {
  /** CUP's own words, PLY's {@code error}, and the types that a grammar's file names. */
  private static final String RESERVED =
      "action class code error extends import init left non nonassoc nonterminal package parser"
          + " precedence right scan start static super terminal with EOF Node Token";

  private final Set<String> taken = new HashSet<>(List.of(RESERVED.split(" ", -1)));
  private final Map<String, String> ofTokens = new HashMap<>();
  private final Map<Symbol, String> ofRules = new HashMap<>();

  Identifiers(List<TokenKind> kinds) {
    for (TokenKind kind : kinds) {
      // With a capital it is no keyword of Java. PLY would read `t_ANY_X` as `X` in any state.
      boolean isUsable = kind.name().matches("(?!(ANY|INITIAL)(_|$))[A-Z]\\w*");
      ofTokens.put(kind.name(), fresh(isUsable ? kind.name() : "TK_" + kind.name()));
    }
  }

  String of(TokenKind kind) {
    return ofTokens.getOrDefault(kind.name(), "");
  }

  /** The rule that EBNF makes of {@code item+} is {@code item_list}. */
  String of(Symbol symbol) {
    if (symbol.isTerminal()) {
      return ofTokens.getOrDefault(symbol.name(), "");
    }
    String words =
        symbol
            .name()
            .replaceAll("[*+]$", " list")
            .replaceAll("\\?$", " option")
            .replaceAll("[^A-Za-z0-9]+", " ")
            .strip()
            .replace(' ', '_');
    return ofRules.computeIfAbsent(
        symbol, any -> fresh(words.matches("[A-Za-z].*") ? words : "group" + words));
  }

  private String fresh(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
