package trinity.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.automata.Method;
import trinity.automata.Refusal;
import trinity.automata.document.Block;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Sentence;
import trinity.automata.listing.GrammarListing;
import trinity.automata.listing.ParseListing;
import trinity.automata.listing.Section;
import trinity.automata.listing.Study;
import trinity.automata.listing.Tables;
import trinity.automata.lr.LrAutomaton;
import trinity.cli.Handout.Form;
import trinity.core.Diagnostic;
import trinity.core.Result;
import trinity.core.Source;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.exercise.Exercise;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.automata.Automata;
import trinity.toolkit.loaded.LanguageRules;

/** {@code trinity grammar}. */
@Command(
    description = "Explain a grammar: its classes, conflicts, FIRST, FOLLOW and parsing tables.",
    footer = {
      "",
      "The exit code is 1 if a conflict is left, or the sentence is rejected.",
      "",
      "Example:",
      "  echo 'E -> E + E | id' | trinity grammar - --parse 'id + id'"
    })
final class GrammarCommand implements Action {
  /** The table of a larger grammar would push its conflicts off the screen. */
  private static final int MOST_RULES_SHOWN = 25;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "Plain BNF, a language's .toml, or a file of CUP, Bison, PLY, Racc or Happy. It is never run.")
  private @Nullable String file;

  @Option(
      names = "--lang",
      paramLabel = "LANGUAGE",
      description = "In place of FILE, " + LanguageOption.CHOICES)
  // Not yet a language: a file with conflicts is none, and is what this command is for.
  private @Nullable String language;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "One of ${COMPLETION-CANDIDATES} (lalr).")
  private Method method = Method.LALR;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Form form = Form.TEXT;

  @Option(
      names = "--show",
      paramLabel = "PART",
      split = ",",
      description = "Only these: ${COMPLETION-CANDIDATES}.")
  private List<Section> sections = new ArrayList<>();

  @Option(
      names = "--state",
      paramLabel = "N",
      description = "Print this state alone. A language's are numbered as under --trace.")
  private @Nullable Integer state;

  @Option(
      names = "--parse",
      paramLabel = "SENTENCE",
      description = "Parse these terminals step by step, and give their derivation and tree.")
  private @Nullable String sentence;

  GrammarCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * {@code grammar FILE}, alone or as a starter's Makefile has it; null for any other line. picocli
   * would take a quarter of the time that these need.
   */
  static @Nullable GrammarCommand ifEveryday(Terminal terminal, String... arguments) {
    List<String> line = new ArrayList<>(List.of(arguments));
    boolean isBrief = line.size() == 3 && line.remove("--show=conflicts");
    if (line.size() != 2 || line.get(1).startsWith("-")) {
      return null;
    }
    GrammarCommand command = new GrammarCommand(terminal);
    command.file = line.get(1);
    command.sections = isBrief ? List.of(Section.CONFLICTS) : List.of();
    return command;
  }

  @Override
  public int run() {
    Handout out = new Handout(terminal, form);
    String path = language != null && LanguageFile.isNamedBy(language) ? language : file;
    if (file != null && language != null) {
      return terminal.fail(Text.of("give a file or `--lang`, and not both"));
    } else if (path == null) {
      return showLanguage(
          language == null ? Origin.usualLanguageOf("") : LanguageOption.parse(language), out);
    } else if (method == Method.LL1 && (state != null || (form == Form.DOT && sentence == null))) {
      return terminal.fail(
          Text.of("an LL(1) parser has no states; `--parse` gives its moves and its tree"));
    }
    Result<Source> read = Origin.ofPath(path).read(terminal.in());
    Source source = read.value();
    if (source == null) {
      return out.report(new Source("", ""), read.diagnostics(), false);
    }
    return out.attempt(source, () -> showFile(source, out));
  }

  private int showFile(Source source, Handout out) {
    Result<Grammar> read = LanguageRules.read(source);
    Grammar grammar = read.value();
    if (grammar == null) {
      return out.report(source, read.diagnostics(), false);
    }
    Study study = new Study(grammar, method);
    int status = study.kindsLeft().isEmpty() ? ExitCode.SUCCESS : ExitCode.DIFFERENCE;
    Source typed =
        new Source(
            Text.of("<sentence>").in(terminal.errLocale()),
            Objects.requireNonNullElse(sentence, ""));
    ParseListing parse;
    try {
      parse =
          sentence == null ? null : ParseListing.of(study, Sentence.read(typed, study.grammar()));
    } catch (Refusal refusal) {
      return out.report(typed, List.of(refusal.diagnostic()), false);
    }
    if (form == Form.JSON) {
      out.printJson(GrammarJson.of(study, read.diagnostics(), parse, terminal.outLocale()));
    } else if (form == Form.HTML) {
      out.printPage(
          new Exercise(
              source.name(), Exercise.Kind.GRAMMAR, source.text(), typed.text(), method, ""));
    } else if (state != null) {
      return Math.max(status, showState(study.automaton(), Text.of("this parser"), state, out));
    } else {
      showSections(study, read.diagnostics(), parse, out);
    }
    if (parse != null && parse.error() != null) {
      int code = out.report(typed, List.of(parse.error()), form == Form.TEXT);
      return code == ExitCode.LIMIT ? code : ExitCode.DIFFERENCE;
    }
    return status;
  }

  private void showSections(
      Study study, List<Diagnostic> warnings, @Nullable ParseListing parse, Handout out) {
    MessageLocale locale = terminal.outLocale();
    List<Section> shown = sections.isEmpty() ? usualSections(study) : sections;
    List<Block> summary = new ArrayList<>();
    List<Diagnostic> diagnostics = new ArrayList<>(warnings);
    List<Block> blocks = new ArrayList<>();
    for (Section section : shown.stream().sorted().distinct().toList()) {
      if (form == Form.TEXT && section == Section.CLASSES) {
        summary.addAll(section.of(study, locale));
      } else if (form == Form.TEXT && section == Section.CONFLICTS) {
        study.explained().forEach(cause -> diagnostics.add(cause.diagnostic()));
      } else {
        blocks.addAll(section.of(study, locale));
      }
    }
    blocks.addAll(parse == null ? List.of() : parse.blocks(locale));
    if (form == Form.TEXT && sections.isEmpty() && blocks.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              Text.of(
                  "`--show=sets,table` prints FIRST, FOLLOW and the table; `--state=N` prints a state."),
              locale));
    }
    if (!summary.isEmpty()) {
      out.print(summary);
    }
    out.report(study.grammar().source(), diagnostics, !summary.isEmpty());
    if (!blocks.isEmpty()) {
      terminal.print(summary.isEmpty() ? "" : "\n");
      out.print(blocks);
    }
  }

  private List<Section> usualSections(Study study) {
    if (sentence != null) {
      return List.of();
    } else if (form == Form.DOT) {
      return List.of(Section.DRAWING);
    } else if (form == Form.TEXT && study.grammar().rules().size() > MOST_RULES_SHOWN + 1) {
      return List.of(Section.CLASSES, Section.CONFLICTS);
    }
    return List.of(
        Section.CLASSES,
        Section.CONFLICTS,
        Section.RULES,
        Section.SETS,
        Section.TABLE,
        Section.SENTENCES);
  }

  /** A built-in language shows the automaton that runs, which is CUP's. */
  private int showLanguage(AnyLanguage shown, Handout out) {
    if (method != Method.LALR
        || form == Form.JSON
        || form == Form.HTML
        || sentence != null
        || !sections.isEmpty()) {
      return terminal.fail(
          Text.of("`--method`, `--show`, `--parse`, JSON and HTML need a grammar's file"));
    }
    LrAutomaton automaton = Automata.of(shown).parser();
    GrammarListing listing = new GrammarListing(automaton, terminal.outLocale());
    Tables tables = new Tables(terminal.outLocale());
    if (state != null) {
      return showState(automaton, Text.of("the parser of %s", shown), state, out);
    } else if (form == Form.TEXT) {
      print(listing.grammar());
      for (int number = 0; number < automaton.states().size(); number++) {
        terminal.print("\n");
        print(listing.state(number));
      }
    } else if (form == Form.DOT) {
      out.print(tables.drawing(automaton, method));
    } else {
      List<Block> blocks = new ArrayList<>(tables.rules(automaton));
      blocks.addAll(tables.sets(automaton));
      blocks.addAll(tables.actions(automaton, method));
      out.print(blocks);
    }
    return ExitCode.SUCCESS;
  }

  private int showState(LrAutomaton automaton, Text parser, int number, Handout out) {
    int count = automaton.states().size();
    if (number < 0 || number >= count) {
      return terminal.fail(Text.of("%s has no state %s, only 0 to %s", parser, number, count - 1));
    } else if (form == Form.DOT) {
      return terminal.fail(Text.of("`--format=dot` draws all the states, so leave out `--state`"));
    }
    out.print(new Tables(terminal.outLocale()).state(automaton, number));
    return ExitCode.SUCCESS;
  }

  private void print(List<String> lines) {
    terminal.print(String.join("\n", lines) + "\n");
  }
}
