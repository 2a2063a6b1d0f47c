package trinity.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.generator.Program;
import trinity.generator.suite.SuiteFiles;
import trinity.grader.Grader;
import trinity.grader.Part;
import trinity.grader.Plan;
import trinity.grader.SearchPlan;
import trinity.grader.io.GradingException;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Counterexamples;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.report.ReportFolder;
import trinity.grader.run.Machine;
import trinity.grader.suite.ReadySuites;
import trinity.grader.unpack.Roster;
import trinity.grader.verdict.Texts;
import trinity.toolkit.ExitCode;

/** {@code trinity counterexample}. */
@Command(
    description = "Find the smallest programs on which a submission is wrong.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "The exit code is 1 if it finds any.",
      "",
      "Example:",
      "  trinity counterexample --lang=gcl --stage=parse --out found mine"
    })
final class CounterexampleCommand implements Action {
  /** A few cases show whether the submission runs at all. */
  private static final int FIRST_CASES = 4;

  private final Terminal terminal;
  private final GradingConsole console;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "SUBMISSION", description = "A folder, an archive or a file.")
  private Path submission = Path.of("");

  @Mixin final TargetOptions target = new TargetOptions();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, for a suite of what is found.")
  private Path out = Path.of("");

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The time for it all, the build included (50).")
  private int seconds = 50;

  @Mixin final SuiteOptions.Marking marking = new SuiteOptions.Marking();
  @Mixin final SuiteOptions.Sandbox sandbox = new SuiteOptions.Sandbox();

  CounterexampleCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    return console.attempt(this::search);
  }

  private int search() {
    if (seconds < 1) {
      throw new GradingException(Text.of("`--seconds` takes a number above 0"));
    }
    SuiteFiles files = target.suiteIn(out);
    SubmissionResult result = grade();
    Counterexamples all = result.counterexamples();
    if (all == null || (all.tried() == 0 && all.found().isEmpty())) {
      if (result.log() != null) {
        printBlock(Text.of("Build output"), result.log());
      }
      throw new GradingException(
          Objects.requireNonNullElse(
              result.problem(),
              Text.of("the time ran out before the search began; raise `--seconds`")));
    }
    all.found().forEach(this::print);
    Text tried = Text.count(all.tried(), "%s program", "%s programs");
    if (all.unread() > 0) {
      console.warn(
          Text.count(
              all.unread(),
              "the answers to %s program could not be read, and prove nothing",
              "the answers to %s programs could not be read, and prove nothing"));
    }
    if (all.found().isEmpty()) {
      console.say(Text.of("No counterexample in %s.", tried));
      return ExitCode.SUCCESS;
    }
    write(files, all);
    console.say(
        Text.count(
            all.found().size(),
            "%s counterexample in %s, written to %s.",
            "%s counterexamples in %s, written to %s.",
            tried,
            out));
    return ExitCode.DIFFERENCE;
  }

  /** The search is part of grading, which unpacks, builds, contains and interviews. */
  private SubmissionResult grade() {
    // A little is kept back for starting Java and clearing up.
    Instant end = Instant.now().plusSeconds(seconds).minusMillis(Math.min(1500, 100L * seconds));
    Path suite = ReadySuites.temporary(target.language, target.stage, target.format, FIRST_CASES);
    Duration time = Duration.between(Instant.now(), end);
    ReportFolder reports = new ReportFolder(suite.resolveSibling("reports"));
    Plan plan =
        new Plan(
            SuiteOptions.load(suite.toString(), spec),
            List.of(Roster.single(submission)),
            reports,
            reports,
            Runtime.getRuntime().availableProcessors(),
            null,
            true,
            false,
            Part.WHOLE,
            time,
            null,
            sandbox.toolchains,
            new SearchPlan(time, target.format, target.seed, true),
            terminal.outLocale());
    try {
      return new Grader(plan, new Machine(System.getenv()), console)
          .grade()
          .results()
          .submissions()
          .get(0);
    } catch (InterruptedException e) {
      throw new GradingException(Text.inContext("a run", "interrupted"));
    }
  }

  private void print(Counterexamples.Found found) {
    CaseResult result = found.result();
    console.say(
        Text.join(
            ": ",
            List.of(
                found.question().name(),
                result.verdict().label(),
                requireNonNull(result.reason()))));
    printBlock(Text.of("Program"), found.question().program());
    if (!found.question().input().isEmpty()) {
      printBlock(Text.of("Input"), found.question().input());
    }
    printBlock(Text.of("The reference"), found.expected());
    printBlock(
        result.exitCode() == null
            ? Text.of("The submission")
            : Text.of("The submission, with exit code %s", result.exitCode()),
        Objects.toString(result.stdout(), ""));
    if (result.stderr() != null) {
      printBlock(Text.of("Its standard error"), result.stderr());
    }
    terminal.print("\n");
  }

  private void printBlock(Text heading, String text) {
    MessageLocale locale = terminal.outLocale();
    if (text.isEmpty()) {
      console.say(Text.concat("  ", heading, ": ", Text.of("nothing")));
    } else {
      terminal.printBlock(heading.in(locale), Texts.withGapsIn(locale, text));
    }
  }

  private void write(SuiteFiles files, Counterexamples all) {
    try {
      files.writeSettings("trinity counterexample", marking.compare, "");
      for (Counterexamples.Found each : all.found()) {
        files.writeCase(
            each.question().name(),
            new Program(each.question().program(), each.question().input()));
      }
    } catch (IOException e) {
      throw new GradingException("write to", out, e);
    }
  }
}
