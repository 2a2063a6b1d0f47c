package trinity.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.Grader;
import trinity.grader.Invocation;
import trinity.grader.Part;
import trinity.grader.Plan;
import trinity.grader.SearchPlan;
import trinity.grader.marks.Shard;
import trinity.grader.report.GradescopeResults;
import trinity.grader.report.ReportFolder;
import trinity.grader.run.Machine;
import trinity.grader.suite.ReadySuites;
import trinity.grader.suite.Suite;
import trinity.grader.unpack.Roster;
import trinity.toolkit.ExitCode;

/** {@code trinity grade}. */
@Command(
    description = "Grade submissions against a suite, and write reports.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "",
      "Flags override the suite's suite.toml. The exit code is 1 if any case fails.",
      "",
      "Example:",
      "  trinity grade --suite tests --stage=lex --command 'python3 lexer.py {}' *.zip"
    })
final class GradeCommand implements Action {
  private static final int MOST_JOBS = 1024;

  /** What a shell reports after Ctrl-C. */
  private static final int INTERRUPTED = 130;

  private final Terminal terminal;
  private final GradingConsole console;

  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(
      arity = "1..*",
      paramLabel = "SUBMISSION",
      description = "Folders, archives, or downloads from Moodle, Canvas or Blackboard.")
  private List<Path> submissions = new ArrayList<>();

  @Option(
      names = "--suite",
      required = true,
      paramLabel = "SUITE",
      description = SuiteOptions.SUITE)
  private String suite = "";

  @Mixin final SuiteOptions.Reference reference = new SuiteOptions.Reference();
  @Mixin final SuiteOptions.Marking marking = new SuiteOptions.Marking();
  @Mixin final SuiteOptions.Sandbox sandbox = new SuiteOptions.Sandbox();

  @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go (grades).")
  private Path out = Path.of("grades");

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Cases to run at once (one per processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--fresh", description = "Grade again even what has not changed.")
  private boolean fresh;

  @Option(names = "--trial", description = "Only build everyone, and run one case each.")
  private boolean trial;

  @Option(
      names = "--only",
      paramLabel = "PATTERN",
      split = ",",
      description = "Run only these topics, or the cases that match.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--failed", description = "Run only the cases that failed last time.")
  private boolean failed;

  @Option(
      names = "--stop-early",
      description = "Take the topics in order, and stop at the first that fails.")
  private boolean stopsEarly;

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "The staff's own marks (overrides.toml among the reports).")
  private @Nullable Path overrides;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Grade the I-th of N parts of the class; see `merge`.")
  private @Nullable String shard;

  @Option(
      names = "--deadline",
      paramLabel = "SECONDS",
      description = "The time for the whole run; later cases time out.")
  private @Nullable Integer deadline;

  @Option(
      names = "--run-as",
      paramLabel = "USER",
      description = "For root: run submissions as this user, with no sandbox.")
  private @Nullable String user;

  @Option(
      names = "--gradescope",
      paramLabel = "FILE",
      description = "Also write one submission's results for Gradescope.")
  private @Nullable Path gradescope;

  @Option(
      names = "--counterexamples",
      paramLabel = "SECONDS",
      description = "Spend this long on each team, to shrink its failures for its feedback.")
  private @Nullable Integer searchSeconds;

  GradeCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    // Java's usual way starts a helper program before each command. Java 25 deprecates this one.
    if (System.getProperty("os.name").equals("Linux") && Runtime.version().feature() < 25) {
      System.setProperty("jdk.lang.Process.launchMechanism", "VFORK");
    }
    require(jobs >= 1 && jobs <= MOST_JOBS, "`--jobs` takes a number from 1 to " + MOST_JOBS);
    require(
        searchSeconds == null || searchSeconds > 0,
        "`--counterexamples` takes a number of seconds above 0");
    require(deadline == null || deadline > 0, "`--deadline` takes a number of seconds above 0");
    require(
        gradescope == null || (submissions.size() == 1 && shard == null),
        "`--gradescope` takes one submission, and no `--shard`");
    require(gradescope == null || !trial, "`--gradescope` takes no `--trial`, which gives no mark");
    require(
        !isPartial() || (gradescope == null && !trial && shard == null),
        "`--only`, `--failed` and `--stop-early` give no mark, and take no `--gradescope`, `--trial` or `--shard`");
    return console.attempt(this::grade);
  }

  private boolean isPartial() {
    return failed || stopsEarly || !only.isEmpty();
  }

  private int grade() {
    ReportFolder reports = ReportFolder.of(out, overrides);
    Set<String> failures = failed ? reports.latest().failedCases() : null;
    if (failures != null && failures.isEmpty()) {
      console.say(Text.of("No case failed last time."));
      return ExitCode.SUCCESS;
    }
    // A run of some cases goes on in the locale of the reports that it adds to.
    MessageLocale locale =
        terminal.chosenLocale() == null && isPartial()
            ? reports.feedbackLocale()
            : terminal.chosenLocale();
    Map<String, String> flags = SuiteOptions.flagsOf(spec, locale);
    Suite loaded = Suite.named(suite, flags);
    Plan plan =
        new Plan(
            loaded,
            gradescope == null
                ? Roster.of(submissions, console::warn)
                : List.of(Roster.single(submissions.get(0))),
            trial
                ? new ReportFolder(out.resolve("trial"))
                : isPartial() ? reports.forPart() : reports,
            reports,
            jobs,
            shard == null ? null : Shard.parse(shard),
            fresh || trial,
            trial,
            new Part(only, failures, stopsEarly),
            deadline == null ? null : Duration.ofSeconds(deadline),
            user,
            sandbox.toolchains,
            searchSeconds == null
                ? null
                : new SearchPlan(
                    Duration.ofSeconds(searchSeconds),
                    loaded.format(),
                    SearchPlan.FEEDBACK_SEED,
                    false),
            terminal.outLocale());
    Grader.Graded graded;
    try {
      graded = new Grader(plan, new Machine(System.getenv()), console).grade();
    } catch (InterruptedException e) {
      console.warn(
          Text.of("interrupted; the same command goes on from the results that are saved"));
      return INTERRUPTED;
    }
    if (!trial && !isPartial() && gradescope == null) {
      invocation(flags).saveIn(reports);
    }
    if (gradescope != null) {
      GradescopeResults.write(
          graded.results(), plan.suite().settings().hiddenVisibility(), gradescope);
    }
    console.summarize(graded.results(), graded.reused(), plan.out());
    return graded.results().passedAll() ? ExitCode.SUCCESS : ExitCode.DIFFERENCE;
  }

  private Invocation invocation(Map<String, String> flags) {
    Function<Path, String> absolute = path -> path.toAbsolutePath().toString();
    return new Invocation(
        ReadySuites.isReady(suite) ? suite : absolute.apply(Path.of(suite)),
        flags,
        submissions.stream().map(absolute).toList(),
        sandbox.toolchains.stream().map(absolute).toList(),
        user,
        overrides == null ? null : absolute.apply(overrides));
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), message);
    }
  }
}
