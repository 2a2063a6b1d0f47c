package trinity.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.automata.Method;
import trinity.automata.document.Block;
import trinity.automata.listing.ParseListing;
import trinity.automata.listing.Study;
import trinity.automata.lr.LrAutomaton;
import trinity.core.Diagnostic;
import trinity.core.text.MessageLocale;

/** What {@code trinity grammar --format=json} prints. */
final class GrammarJson {
  /** A nonterminal and its sets. {@code first} has terminals only. */
  record Sets(String name, boolean nullable, List<String> first, List<String> follow) {}

  /** A warning about the file. */
  record Warning(String code, int line, String message) {}

  /** One row of the parse. */
  record Move(String stack, String input, String action) {}

  /** The parse of a sentence; with no tree if it is rejected. */
  record Parse(
      boolean accepted, List<Move> moves, List<String> derivation, Block.@Nullable Tree tree) {}

  private GrammarJson() {}

  static Map<String, Object> of(
      Study study, List<Diagnostic> warnings, @Nullable ParseListing parse, MessageLocale locale) {
    Map<String, Boolean> classes = new LinkedHashMap<>();
    for (Method method : Method.values()) {
      classes.put(method.toString(), study.isIn(method));
    }
    LrAutomaton described = study.rulesAndSets();
    Map<String, Object> report = Handout.newReport();
    report.put("notation", study.grammar().generator().toString());
    report.put("method", study.method().toString());
    report.put("classes", classes);
    report.put("conflicts", study.conflicts());
    if (study.method() != Method.LL1) {
      report.put("states", study.lrTable(study.method()).machine().states().size());
    }
    report.put("rules", described.rules());
    report.put("nonterminals", described.nonterminals().stream().map(GrammarJson::setsOf).toList());
    report.put(
        "warnings",
        warnings.stream()
            .map(
                each ->
                    new Warning(
                        each.code().id(),
                        study.grammar().source().line(each.span()),
                        each.headline().in(locale)))
            .toList());
    if (parse != null) {
      List<Move> moves =
          parse.moves().stream()
              .map(row -> new Move(row.stack(), row.input(), row.action().in(locale)))
              .toList();
      report.put("parse", new Parse(parse.tree() != null, moves, parse.derivation(), parse.tree()));
    }
    return report;
  }

  private static Sets setsOf(LrAutomaton.Nonterminal symbol) {
    List<String> terminals = symbol.first().stream().filter(name -> !name.equals("ε")).toList();
    return new Sets(symbol.name(), symbol.first().contains("ε"), terminals, symbol.follow());
  }
}
