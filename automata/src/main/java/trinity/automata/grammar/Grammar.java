package trinity.automata.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import trinity.core.Source;

/**
 * A grammar less its useless rules, with one rule added: rule 0 is {@code S' → S $}. A set of
 * terminals is a {@link BitSet} of their numbers.
 */
public final class Grammar {
  private final Source source;
  private final Generator generator;
  private final @Nullable UnaryOperator<Name> tokens;
  private final List<Symbol> symbols;
  private final List<Rule> rules;
  private final List<Rank> ranks;
  private final Map<String, Symbol> spellings;
  private final List<List<Rule>> rulesByHead = new ArrayList<>();
  private final int terminalCount;

  Grammar(Draft draft, List<Symbol> symbols, List<Rule> rules, Map<String, Symbol> spellings) {
    this.source = draft.source;
    this.generator = draft.generator;
    this.tokens = draft.tokens;
    this.symbols = symbols;
    this.rules = rules;
    this.ranks = draft.ranks;
    this.spellings = spellings;
    terminalCount = (int) symbols.stream().filter(Symbol::isTerminal).count();
    symbols.forEach(symbol -> rulesByHead.add(new ArrayList<>()));
    rules.forEach(rule -> rulesByHead.get(rule.head().number()).add(rule));
  }

  public Source source() {
    return source;
  }

  public Generator generator() {
    return generator;
  }

  /** What gave the terminals of a language's file their names; null for any other file. */
  public @Nullable UnaryOperator<Name> tokens() {
    return tokens;
  }

  public List<Symbol> symbols() {
    return symbols;
  }

  /** In the order in which the rules first use them, and then the end of the input. */
  public List<Symbol> terminals() {
    return symbols.subList(0, terminalCount);
  }

  /** Those of the file, without the added {@code S'}. */
  public List<Symbol> nonterminals() {
    return symbols.subList(terminalCount + 1, symbols.size());
  }

  public Symbol start() {
    return rules.get(0).body().get(0);
  }

  public Symbol end() {
    return symbols.get(terminalCount - 1);
  }

  public List<Rule> rules() {
    return rules;
  }

  public List<Rule> rulesOf(Symbol head) {
    return rulesByHead.get(head.number());
  }

  /** The declarations of precedence, loosest first. */
  public List<Rank> ranks() {
    return ranks;
  }

  /** The ways in which a sentence may write each terminal: {@code '+'} also as {@code +}. */
  public Map<String, Symbol> spellings() {
    return spellings;
  }

  public List<String> namesOf(BitSet terminals) {
    return terminals.stream().mapToObj(number -> symbols.get(number).name()).toList();
  }
}
