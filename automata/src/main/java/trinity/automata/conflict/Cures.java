package trinity.automata.conflict;

import static trinity.core.Wording.quote;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.automata.Method;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.Cell;
import trinity.automata.lr.LrTable;

/** The usual ways out of an LR conflict, in the notation of the grammar's own generator. */
final class Cures {
  private static final int MOST_NAMED = 12;

  private Cures() {}

  /** None where no usual cure fits. */
  static List<String> of(Cause cause, Example example, LrTable table) {
    Cell cell = cause.example().left();
    Rule rule = example.readings().get(example.readings().size() - 1).rule();
    Rule rival = example.readings().get(0).rule();
    Generator generator = table.grammar().generator();
    if (example.kind() == Example.Kind.APART) {
      return List.of(strongerMethod(table.method()));
    } else if (rule.head().isAction() || rival.head().isAction()) {
      return List.of(
          "an action in the middle of a rule runs before the parser knows the rule; move it later");
    } else if (rule.body().equals(List.of(rule.head(), rule.head()))) {
      return List.of(
          "a list needs one recursion only: "
              + quote(rule.head() + " → " + rule.head() + " item | item"));
    } else if (Cause.isAmongOperators(cell) && example.isAmbiguous()) {
      return operators(cause, generator);
    } else if (cell.shifts()
        && example.isAmbiguous()
        && isDangling(rule, example.readings().get(0))) {
      return List.of(dangling(rule, cell.terminal(), generator));
    } else if (!cell.shifts() && rule.body().equals(rival.body()) && !rule.body().isEmpty()) {
      return List.of(
          rule.head() == rival.head()
              ? "the rule is written twice; delete one"
              : "the two rules take the same text; keep one, and tell them apart after parsing");
    } else if (rule.body().isEmpty() || rival.body().isEmpty()) {
      Symbol optional = (rule.body().isEmpty() ? rule : rival).head();
      return List.of(
          example.isAmbiguous()
              ? "an empty "
                  + quote(optional)
                  + " fits in more than one place; let only one rule there be empty"
              : "the parser must know too early that "
                  + quote(optional)
                  + " is empty; write the rules that use it with and without it");
    }
    return example.isAmbiguous()
        ? List.of()
        : List.of(
            "put off the choice: write the body of "
                + quote(rule.head())
                + " into the rules that use it");
  }

  private static String strongerMethod(Method method) {
    return switch (method) {
      case LR0 -> "LR(0) reduces whatever comes next; `--method=slr` looks at FOLLOW first";
      case SLR ->
          "FOLLOW holds for the whole grammar; `--method=lalr` has a lookahead for each state";
      default ->
          "LALR(1) merged two states that `--method=lr1` keeps apart; give each context a nonterminal of its own";
    };
  }

  /** The shifted rule goes on where the reduced one ends, as {@code else} does. */
  private static boolean isDangling(Rule rule, Example.Reading shift) {
    List<Symbol> body = rule.body();
    return body.size() > 1
        && !body.get(body.size() - 1).isTerminal()
        && shift.rule().body().subList(0, shift.dot()).equals(body);
  }

  private static String dangling(Rule shorter, Symbol next, Generator generator) {
    Symbol lender = shorter.rankedAs();
    String lower =
        lender == null
            ? "a precedence for the shorter rule"
            : quote(declaration(generator, "nonassoc", lender.name()));
    return ("shifting gives "
            + quote(next)
            + " to the nearest rule, as languages do. To say so, declare ")
        + (lower
            + ", and then a tighter "
            + quote(declaration(generator, "nonassoc", next.name())));
  }

  private static List<String> operators(Cause cause, Generator generator) {
    String unranked =
        Stream.concat(cause.rules().stream().map(Rule::rankedAs), cause.terminals().stream())
            .filter(Objects::nonNull)
            .filter(symbol -> symbol.rank() == null)
            .map(Symbol::name)
            .distinct()
            .limit(MOST_NAMED)
            .collect(Collectors.joining(" "));
    Stream<String> declare =
        Stream.of(unranked)
            .filter(names -> !names.isEmpty())
            .map(
                names ->
                    ("give `" + names + "` a precedence, with one line for each level, such as ")
                        + quote(declaration(generator, "left", names.split(" ", 2)[0])));
    Stream<String> lend =
        cause.rules().stream()
            .filter(rule -> rule.rankedAs() == null)
            .limit(1)
            .map(
                rule ->
                    quote(rule)
                        + " cannot be ranked by an operator: write a rule for each, or end it with "
                        + (generator == Generator.RACC ? "`=NAME`" : "`%prec NAME`"));
    return Stream.concat(declare, lend).toList();
  }

  private static String declaration(Generator generator, String grouping, String name) {
    return switch (generator) {
      case CUP -> "precedence " + grouping + " " + name + ";";
      case PLY -> "('" + grouping + "', " + (name.matches("\\w+") ? "'" + name + "'" : name) + ")";
      case RACC -> grouping + " " + name;
      default -> "%" + grouping + " " + name;
    };
  }
}
