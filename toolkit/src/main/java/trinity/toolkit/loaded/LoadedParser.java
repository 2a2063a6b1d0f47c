package trinity.toolkit.loaded;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java_cup.runtime.ComplexSymbolFactory.ComplexSymbol;
import org.jspecify.annotations.Nullable;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.ItemSet;
import trinity.automata.lr.LrTable;
import trinity.automata.lr.Settlement;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.parser.Grammar;
import trinity.parser.ParseTable;

/** A loaded grammar, in the form that the parsers' one driver runs. */
final class LoadedParser extends Grammar<TreeBuilder.Phrase> {
  private final LrTable table;
  private final TreeBuilder builder;
  private final Map<TokenKind, TokenKind> closers = new HashMap<>();

  /** A row for each state. A token that no rule uses gets the last column, which is all errors. */
  private final int[][] actions;

  private final int[] columnOfKind;

  LoadedParser(LrTable table, Lexicon lexicon, TreeBuilder builder) {
    super(TreeBuilder.Phrase.class, List.copyOf(lexicon.tokens()));
    this.table = table;
    this.builder = builder;
    actions = table.machine().states().stream().map(this::rowOf).toArray(int[][]::new);
    List<String> terminals = table.grammar().terminals().stream().map(Symbol::name).toList();
    columnOfKind =
        kinds().stream()
            .mapToInt(
                kind ->
                    terminals.contains(kind.name())
                        ? terminals.indexOf(kind.name())
                        : terminals.size())
            .toArray();
    for (String pair : List.of("()", "[]", "{}")) {
      LoadedToken opener = lexicon.spelt(pair.substring(0, 1));
      LoadedToken closer = lexicon.spelt(pair.substring(1));
      if (opener != null
          && closer != null
          && table.grammar().rules().stream().allMatch(rule -> balances(rule, opener, closer))) {
        closers.put(opener, closer);
      }
    }
  }

  private static boolean balances(Rule rule, TokenKind opener, TokenKind closer) {
    int depth = 0;
    for (int at = 0; at < rule.body().size() && depth >= 0; at++) {
      String name = rule.body().get(at).name();
      depth += name.equals(opener.name()) ? 1 : name.equals(closer.name()) ? -1 : 0;
    }
    return depth == 0;
  }

  private int[] rowOf(ItemSet state) {
    int[] row = new int[table.grammar().terminals().size() + 1];
    for (Symbol terminal : table.grammar().terminals()) {
      Settlement settled = table.settle(state, terminal);
      ItemSet target = state.transitions().get(terminal);
      row[terminal.number()] =
          switch (settled.move()) {
            // The driver stops when it may shift the end of the file, so any state will do there.
            case SHIFT, ACCEPT -> target == null ? 1 : target.number() + 1;
            case REDUCE -> -settled.reduction().number() - 1;
            default -> 0;
          };
    }
    return row;
  }

  @Override
  protected ParseTable newTable() {
    return new Table();
  }

  @Override
  protected @Nullable TokenKind closerOf(TokenKind kind) {
    return closers.get(kind);
  }

  @Override
  protected List<Phrase> phrases() {
    return List.of();
  }

  /** The tables for one parse. */
  private final class Table implements ParseTable {
    private final List<Rule> rules = table.grammar().rules();
    private int lastTokenEnd;

    @Override
    public int terminal(@Nullable TokenKind kind) {
      return kind == null ? table.grammar().end().number() : columnOfKind[kind.ordinal()];
    }

    @Override
    public int startState() {
      return 0;
    }

    @Override
    public int action(int state, int terminal) {
      return actions[state][terminal];
    }

    @Override
    public int length(int rule) {
      return rules.get(rule).body().size();
    }

    @Override
    public int stateAfter(int rule, int state) {
      return requireNonNull(
              table.machine().states().get(state).transitions().get(rules.get(rule).head()))
          .number();
    }

    @Override
    public ComplexSymbol reduce(int number, Stack<java_cup.runtime.Symbol> stack) {
      if (stack.peek().value instanceof Token last) {
        lastTokenEnd = last.end();
      }
      List<TreeBuilder.Phrase> parts =
          stack.subList(stack.size() - length(number), stack.size()).stream()
              .map(
                  part ->
                      part.value instanceof Token token
                          ? TreeBuilder.Phrase.of(token)
                          : (TreeBuilder.Phrase) part.value)
              .toList();
      Rule rule = rules.get(number);
      return new ComplexSymbol(
          rule.head().name(), rule.head().number(), builder.reduce(rule, parts, lastTokenEnd));
    }
  }
}
