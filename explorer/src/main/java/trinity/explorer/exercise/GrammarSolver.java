package trinity.explorer.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import trinity.automata.Method;
import trinity.automata.Refusal;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Parse;
import trinity.automata.grammar.Rule;
import trinity.automata.grammar.Sentence;
import trinity.automata.grammar.Symbol;
import trinity.automata.listing.ParseListing;
import trinity.automata.listing.Section;
import trinity.automata.listing.Study;
import trinity.automata.ll.LlParser;
import trinity.automata.lr.LrParser;
import trinity.automata.lr.ParseStep;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.exercise.Solution.Prediction;
import trinity.explorer.exercise.Solution.Trial;
import trinity.explorer.recording.Phases;
import trinity.explorer.recording.Problem;
import trinity.lexer.TokenKind;
import trinity.toolkit.loaded.LanguageRules;

/** Gathers what {@code trinity grammar} can print, for the page. */
final class GrammarSolver {
  /** The page is sent every state at each keystroke. */
  private static final int MOST_STATES = 1_500;

  private final Study study;
  private final MessageLocale locale;
  private final boolean hasStates;
  private final Map<String, List<Object>> sheets = new TreeMap<>();

  private GrammarSolver(Study study, MessageLocale locale) {
    this.study = study;
    this.locale = locale;
    hasStates =
        study.method() != Method.LL1
            && study.lrTable(study.method()).machine().states().size() <= MOST_STATES;
  }

  static Solution solve(Exercise exercise, MessageLocale locale) {
    if (exercise.text().isBlank()) {
      return Solution.blocked(Text.of("Type some rules, such as `E -> E + id | id`."), List.of());
    }
    Result<Grammar> read = LanguageRules.read(exercise.source());
    Grammar grammar = read.value();
    if (grammar == null) {
      return Solution.blocked(Text.of("The grammar has an error."), read.diagnostics());
    }
    try {
      return new GrammarSolver(new Study(grammar, exercise.method()), locale)
          .solve(read.diagnostics(), exercise.input());
    } catch (Refusal refusal) {
      return Solution.blocked(Text.of("The grammar is too large."), List.of(refusal.diagnostic()));
    }
  }

  private Solution solve(List<Diagnostic> warnings, String sentence) {
    add("classes", Section.CLASSES, Section.CONFLICTS);
    add("sentences", Section.SENTENCES);
    add("rewritten", Section.REWRITTEN);
    if (hasStates || study.method() == Method.LL1) {
      add("table", Section.TABLE, Section.RULES);
      add("drawing", Section.DRAWING);
    } else {
      sheets.put("table", List.of(Figures.TABLE_TOO_LARGE));
      sheets.put("drawing", List.of(Figures.AUTOMATON_TOO_LARGE));
    }
    Trial trial = tryOut(new Source("", sentence));
    Stream<Problem> conflicts =
        Problem.of(study.explained().stream().map(Study.Explained::diagnostic).toList()).stream()
            .map(GrammarSolver::abridged);
    return new Solution(
        Stream.concat(conflicts, Problem.of(warnings).stream()).toList(),
        Text.count(
            study.grammar().rules().size() - 1, "No conflict · %s rule", "No conflict · %s rules"),
        sheets,
        Map.of(),
        hasStates ? study.automaton() : study.rulesAndSets(),
        null,
        trial);
  }

  /** Under its line a conflict has only its example, since the first pane tells the rest. */
  private static Problem abridged(Problem conflict) {
    return new Problem(
        conflict.severity(),
        conflict.code(),
        conflict.message(),
        conflict.span(),
        conflict.label(),
        conflict.related(),
        conflict.advice().stream().limit(1).toList());
  }

  private void add(String sheet, Section... sections) {
    List<Object> figures = new ArrayList<>();
    for (Section section : sections) {
      try {
        figures.addAll(Figures.of(section.of(study, locale)));
      } catch (Refusal refusal) {
        figures.add(new Figures.Remark(Text.of("Not shown: %s.", refusal.diagnostic().headline())));
      }
    }
    sheets.put(sheet, figures);
  }

  private Trial tryOut(Source typed) {
    if (study.method() != Method.LL1 && !hasStates) {
      return Trial.blocked(
          Text.of(
              "The page steps through at most %s states. Try `--parse`.", Text.number(MOST_STATES)),
          List.of());
    } else if (typed.text().isBlank()) {
      return Trial.blocked(
          Text.of("Type a sentence under the grammar, or `ε` for the empty one."), List.of());
    }
    Sentence sentence;
    try {
      sentence = Sentence.read(typed, study.grammar());
    } catch (Refusal refusal) {
      return Trial.blocked(Text.of("The sentence cannot be read."), List.of(refusal.diagnostic()));
    }
    ParseListing listing;
    List<ParseStep> ascent = List.of();
    List<Prediction> descent = List.of();
    if (hasStates) {
      Parse<ParseStep> parse = LrParser.parse(study.lrTable(study.method()), sentence);
      listing = ParseListing.ofAscent(study.method(), sentence, parse);
      ascent = parse.steps();
    } else {
      Parse<LlParser.Step> parse = LlParser.parse(study.llTable(), sentence);
      listing = ParseListing.ofDescent(sentence, parse);
      descent = parse.steps().stream().map(GrammarSolver::predictionOf).toList();
    }
    sheets.put("derivation", Figures.of(listing.blocks(locale)));
    List<Problem> problems = Problem.of(Stream.ofNullable(listing.error()).toList());
    return new Trial(Text.EMPTY, problems, tokensOf(sentence), List.of(), ascent, descent);
  }

  private static Prediction predictionOf(LlParser.Step step) {
    Rule rule = step.rule();
    List<String> body = rule == null ? List.of() : rule.body().stream().map(Symbol::name).toList();
    return new Prediction(step.action(), step.stack().get(0).name(), body, step.next());
  }

  /** The end of the input is no token. */
  private static List<Phases.Lexeme> tokensOf(Sentence sentence) {
    return IntStream.range(0, sentence.terminals().size() - 1)
        .mapToObj(
            i ->
                new Phases.Lexeme(
                    sentence.terminals().get(i).name(),
                    TokenKind.Role.NAME,
                    sentence.spans().get(i)))
        .toList();
  }
}
