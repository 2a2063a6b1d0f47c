package trinity.generator.starter;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import trinity.automata.grammar.Production;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Symbol;
import trinity.automata.lr.ParseStep;
import trinity.core.Source;
import trinity.toolkit.loaded.LoadedDefinition;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.trace.ParseTracer;

/** The rules that a loaded language's starter has done: those that its example needs. */
record RuleTags(LoadedDefinition definition, Identifiers names) {
  Map<String, Object> of(String example) {
    Set<Production> reduced = new HashSet<>();
    ParseTracer.trace(
        new Compilation<>(definition, new Source("example", example)),
        (step, stack) -> {
          if (step.action() == ParseStep.Action.REDUCE) {
            reduced.add(new Production(step.symbol(), step.symbols()));
          }
        });
    List<Rule> all = definition.rules().rules();
    List<Symbol> heads =
        all.stream()
            .filter(rule -> reduced.contains(rule.named()))
            .map(Rule::head)
            .distinct()
            .toList();
    List<Rule> done =
        all.stream()
            .filter(rule -> reduced.contains(rule.named()) || extendsAList(rule, heads))
            .toList();
    return Map.of(
        "start", names.of(definition.rules().start()),
        "nonterminals", heads.stream().map(names::of).collect(joining(", ")),
        "rules", done.stream().map(this::tagsOf).toList());
  }

  /** A list of one item would not show how to write a list. */
  private static boolean extendsAList(Rule rule, List<Symbol> heads) {
    return rule.head().name().matches("(?s).*[*+]")
        && heads.contains(rule.head())
        && heads.containsAll(rule.body());
  }

  /** A part's number is that of PLY's {@code p[1]}, and of the label {@code p1} for CUP. */
  private Map<String, Object> tagsOf(Rule rule) {
    List<Map<String, Object>> parts = new ArrayList<>();
    for (Symbol symbol : rule.body()) {
      parts.add(Map.of("name", names.of(symbol), "number", parts.size() + 1));
    }
    int sign = definition.operations().operatorOf(rule);
    return Map.of(
        "symbol",
        names.of(rule.head()),
        "alternative",
        definition.rules().rulesOf(rule.head()).indexOf(rule) + 1,
        "kind",
        rule.label().isEmpty() ? "" : StarterSheet.quoted(rule.label()),
        "parts",
        parts,
        "labels",
        IntStream.rangeClosed(1, parts.size()).mapToObj(at -> "p" + at).collect(joining(", ")),
        "sign",
        sign < 0 ? "" : String.valueOf(sign + 1));
  }
}
