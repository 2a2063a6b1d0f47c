package trinity.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.automata.Method;
import trinity.automata.document.Block;
import trinity.automata.listing.AutomatonListing;
import trinity.automata.listing.AutomatonListing.Part;
import trinity.automata.listing.TextRun;
import trinity.automata.regex.Construction;
import trinity.automata.regex.Construction.Witness;
import trinity.automata.regex.Dfa;
import trinity.cli.Handout.Form;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.explorer.exercise.Exercise;
import trinity.toolkit.ExitCode;

/** {@code trinity automaton}. */
@Command(
    description = "Build the NFA, the DFA and the minimal DFA of regular expressions.",
    footer = {
      "",
      "The exit code is 1 if the text is rejected, or the languages differ.",
      "Put -- before an expression that starts with a hyphen.",
      "",
      "Example:",
      "  trinity automaton '(a|b)*abb' --match aabb"
    })
final class AutomatonCommand implements Action {
  /** A state in JSON. Its edges name their targets by index. */
  record State(String name, boolean accepts, List<Dfa.Edge> edges) {}

  /** A match in JSON. */
  record Match(String text, String outcome) {}

  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "REGEX",
      description = "One expression, or a lexer's: the longest match wins, and then the earliest.")
  private List<String> expressions = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Form form = Form.TEXT;

  @Option(
      names = "--show",
      paramLabel = "PART",
      split = ",",
      description = "Only these: nfa, dfa, rounds, minimal.")
  private List<Part> parts = new ArrayList<>();

  @Option(names = "--match", paramLabel = "TEXT", description = "Run a text on the minimal DFA.")
  private @Nullable String text;

  @Option(
      names = "--equals",
      paramLabel = "REGEX",
      description = "Compare with this, and give a shortest text that tells them apart.")
  private @Nullable String other;

  AutomatonCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    List<String> lines = new ArrayList<>(expressions);
    lines.addAll(other == null ? List.of() : List.of(other));
    // Each expression is one line of the source that diagnostics quote.
    lines.replaceAll(line -> line.replace("\n", "\\n").replace("\r", "\\r"));
    Source source =
        new Source(Text.of("<expressions>").in(terminal.errLocale()), String.join("\n", lines));
    Handout out = new Handout(terminal, form);
    return out.attempt(source, () -> show(source, out));
  }

  private int show(Source source, Handout out) {
    List<Span> spans = new ArrayList<>();
    expressions.forEach(any -> spans.add(source.lineSpan(spans.size() + 1)));
    Construction construction = new Construction(source, spans);
    AutomatonListing listing = new AutomatonListing(construction, terminal.outLocale());
    TextRun run = text == null ? null : TextRun.of(construction.dfa(), text, listing.locale());
    Witness witness =
        other == null
            ? null
            : construction.differenceFrom(source, source.lineSpan(spans.size() + 1));
    if (form == Form.JSON) {
      out.printJson(json(listing, run, witness));
    } else if (form == Form.HTML) {
      String own = source.text().substring(0, spans.get(spans.size() - 1).end());
      out.printPage(
          new Exercise(
              "expressions.regex",
              Exercise.Kind.REGEX,
              own,
              requireNonNullElse(text, ""),
              Method.LALR,
              requireNonNullElse(other, "")));
    } else {
      out.print(blocks(listing, run, witness));
    }
    return witness != null || (run != null && !run.isAccepted())
        ? ExitCode.DIFFERENCE
        : ExitCode.SUCCESS;
  }

  private List<Block> blocks(
      AutomatonListing listing, @Nullable TextRun run, @Nullable Witness witness) {
    List<Block> blocks = new ArrayList<>(List.of(listing.sizes()));
    blocks.addAll(listing.hiddenRules());
    List<Part> usual =
        run != null || form == Form.DOT
            ? List.of(Part.MINIMAL)
            : other != null ? List.of() : List.of(Part.values());
    for (Part part : parts.isEmpty() ? usual : parts) {
      blocks.addAll(listing.blocks(part, form != Form.TEXT));
    }
    blocks.addAll(run == null ? List.of() : run.blocks());
    if (other != null) {
      blocks.add(listing.comparison(witness));
    }
    return blocks;
  }

  private Map<String, Object> json(
      AutomatonListing listing, @Nullable TextRun run, @Nullable Witness witness) {
    Map<String, Object> report = Handout.newReport();
    report.put("nfa", statesOf(listing.nfaGraph()));
    report.put("dfa", statesOf(listing.subsetGraph()));
    report.put("minimal", statesOf(listing.minimalGraph()));
    String matched = text;
    if (run != null && matched != null) {
      report.put("accepted", run.isAccepted());
      report.put(
          "matches",
          run.matches().stream()
              .map(
                  match ->
                      new Match(matched.substring(match.start(), match.end()), match.outcome()))
              .toList());
    }
    if (other != null) {
      report.put("equal", witness == null);
    }
    if (witness != null) {
      report.put("witness", witness.text());
    }
    return report;
  }

  private static Map<String, List<State>> statesOf(Block.Graph graph) {
    List<State> states =
        graph.nodes().stream()
            .map(node -> new State(node.name(), node.accepts(), new ArrayList<>()))
            .toList();
    graph
        .edges()
        .forEach(
            edge -> states.get(edge.from()).edges().add(new Dfa.Edge(edge.label(), edge.to())));
    return Map.of("states", states);
  }
}
