package trinity.toolkit.loaded;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;

/**
 * Finds the labels of a grammar's types and declarations. One team prints {@code int: a, b},
 * another a line for each name, and a third leaves them to its symbol table, so no tree is marked
 * on them. The same goes for a choice of words, such as a direction: teams translate it, move it,
 * or glue it to a label, as in {@code FACING_EAST}.
 */
final class FreeWording {
  private static final Pattern TYPE =
      Pattern.compile("(?i)<?(?:\\w+_)?(?:type|tipo)s?(?:_\\w+)?>?");
  private static final Pattern NAME_OF_A_TYPE =
      Pattern.compile("(?i)int(?:eger)?|entero|bool(?:ean|eano)?|l[oó]gico|float|char|caracter");

  private final Grammar grammar;
  private final Lexicon lexicon;
  private final Operations operations;

  private FreeWording(Grammar grammar, Lexicon lexicon, Operations operations) {
    this.grammar = grammar;
    this.lexicon = lexicon;
    this.operations = operations;
  }

  static Set<String> labelsIn(Grammar grammar, Lexicon lexicon, Operations operations) {
    FreeWording finder = new FreeWording(grammar, lexicon, operations);
    return grammar.rules().stream()
        .filter(
            rule ->
                !rule.label().isEmpty()
                    && (finder.isType(rule.head())
                        || finder.declares(rule)
                        || finder.isChoiceOfWords(rule.head())))
        .map(Rule::label)
        .collect(Collectors.toSet());
  }

  /**
   * A rule that is called so, or a keyword such as {@code int}, or a rule with that for an
   * alternative.
   */
  private boolean isType(Symbol symbol) {
    if (symbol.isTerminal()) {
      LoadedToken token = lexicon.named(symbol.name());
      return token != null && NAME_OF_A_TYPE.matcher(token.spelling()).matches();
    }
    return !operations.isOperand(symbol)
        && (TYPE.matcher(symbol.name()).matches()
            || grammar.rulesOf(symbol).stream()
                .anyMatch(
                    rule ->
                        rule.body().size() == 1
                            && rule.body().get(0).isTerminal()
                            && isType(rule.body().get(0))));
  }

  /** Not {@code "true" | "false"} where they are operands, nor a rule of one-word instructions. */
  private boolean isChoiceOfWords(Symbol head) {
    List<Rule> users = grammar.rules().stream().filter(rule -> rule.body().contains(head)).toList();
    return !operations.isOperand(head)
        && grammar.rulesOf(head).stream()
            .allMatch(rule -> rule.body().size() == 1 && rule.body().get(0).isTerminal())
        && users.stream()
            .noneMatch(
                rule ->
                    rule.label().isEmpty()
                        && (rule.body().contains(rule.head())
                            || (rule.body().size() == 1 && operations.isOperand(rule.head()))));
  }

  /**
   * It has a type, and no node but expressions. A function has instructions, which must be shown.
   */
  private boolean declares(Rule rule) {
    List<Symbol> parts = new ArrayList<>(rule.body());
    for (int next = 0; next < parts.size(); next++) {
      Symbol part = parts.get(next);
      if (part.isTerminal() || isType(part) || operations.isOperand(part)) {
        continue;
      }
      for (Rule inner : grammar.rulesOf(part)) {
        if (!inner.label().isEmpty()) {
          return false;
        }
        inner.body().stream().filter(symbol -> !parts.contains(symbol)).forEach(parts::add);
      }
    }
    return !operations.isOperand(rule.head()) && parts.stream().anyMatch(this::isType);
  }
}
