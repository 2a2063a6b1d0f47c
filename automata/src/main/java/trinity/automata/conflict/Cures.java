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
import trinity.core.text.Text;

/** The usual ways out of an LR conflict, in the notation of the grammar's own generator. */
final class Cures {
  private static final int MOST_NAMED = 12;

  private Cures() {}

  /** None where no usual cure fits. */
  static List<Text> of(Cause cause, Example example, LrTable table) {
    Cell cell = cause.example().left();
    Rule rule = example.readings().get(example.readings().size() - 1).rule();
    Rule rival = example.readings().get(0).rule();
    Generator generator = table.grammar().generator();
    if (example.kind() == Example.Kind.APART) {
      return List.of(strongerMethod(table.method()));
    } else if (rule.head().isAction() || rival.head().isAction()) {
      return List.of(
          Text.of(
              "an action in the middle of a rule runs before the parser knows the rule; move it later"));
    } else if (rule.body().equals(List.of(rule.head(), rule.head()))) {
      return List.of(
          Text.of(
              "a list needs one recursion only: %s",
              quote(rule.head() + " → " + rule.head() + " item | item")));
    } else if (Cause.isAmongOperators(cell) && example.isAmbiguous()) {
      return operators(cause, generator);
    } else if (cell.shifts()
        && example.isAmbiguous()
        && isDangling(rule, example.readings().get(0))) {
      return List.of(dangling(rule, cell.terminal(), generator));
    } else if (!cell.shifts() && rule.body().equals(rival.body()) && !rule.body().isEmpty()) {
      return List.of(
          rule.head() == rival.head()
              ? Text.of("the rule is written twice; delete one")
              : Text.of(
                  "the two rules take the same text; keep one, and tell them apart after parsing"));
    } else if (rule.body().isEmpty() || rival.body().isEmpty()) {
      Symbol optional = (rule.body().isEmpty() ? rule : rival).head();
      return List.of(
          example.isAmbiguous()
              ? Text.of(
                  "an empty %s fits in more than one place; let only one rule there be empty",
                  quote(optional))
              : Text.of(
                  "the parser must know too early that %s is empty; write the rules that use it with and without it",
                  quote(optional)));
    }
    return example.isAmbiguous()
        ? List.of()
        : List.of(
            Text.of(
                "put off the choice: write the body of %s into the rules that use it",
                quote(rule.head())));
  }

  private static Text strongerMethod(Method method) {
    return switch (method) {
      case LR0 ->
          Text.of("LR(0) reduces whatever comes next; `--method=slr` looks at FOLLOW first");
      case SLR ->
          Text.of(
              "FOLLOW holds for the whole grammar; `--method=lalr` has a lookahead for each state");
      default ->
          Text.of(
              "LALR(1) merged two states that `--method=lr1` keeps apart; give each context a nonterminal of its own");
    };
  }

  /** The shifted rule goes on where the reduced one ends, as {@code else} does. */
  private static boolean isDangling(Rule rule, Example.Reading shift) {
    List<Symbol> body = rule.body();
    return body.size() > 1
        && !body.get(body.size() - 1).isTerminal()
        && shift.rule().body().subList(0, shift.dot()).equals(body);
  }

  private static Text dangling(Rule shorter, Symbol next, Generator generator) {
    Symbol lender = shorter.rankedAs();
    Text lower =
        lender == null
            ? Text.of("a precedence for the shorter rule")
            : Text.verbatim(quote(declaration(generator, "nonassoc", lender.name())));
    return Text.of(
        "shifting gives %s to the nearest rule, as languages do. To say so, declare %s, and then a tighter %s",
        quote(next), lower, quote(declaration(generator, "nonassoc", next.name())));
  }

  private static List<Text> operators(Cause cause, Generator generator) {
    String unranked =
        Stream.concat(cause.rules().stream().map(Rule::rankedAs), cause.terminals().stream())
            .filter(Objects::nonNull)
            .filter(symbol -> symbol.rank() == null)
            .map(Symbol::name)
            .distinct()
            .limit(MOST_NAMED)
            .collect(Collectors.joining(" "));
    Stream<Text> declare =
        Stream.of(unranked)
            .filter(names -> !names.isEmpty())
            .map(
                names ->
                    Text.of(
                        "give `%s` a precedence, with one line for each level, such as %s",
                        names, quote(declaration(generator, "left", names.split(" ", 2)[0]))));
    Stream<Text> lend =
        cause.rules().stream()
            .filter(rule -> rule.rankedAs() == null)
            .limit(1)
            .map(
                rule ->
                    Text.of(
                        "%s cannot be ranked by an operator: write a rule for each, or end it with %s",
                        quote(rule),
                        generator == Generator.RACC
                            ? Text.of("`=NAME`")
                            : Text.of("`%%prec NAME`")));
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
