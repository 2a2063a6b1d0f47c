package trinity.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import trinity.core.text.Text;
import trinity.grader.io.Fingerprint;
import trinity.grader.io.Folders;
import trinity.grader.io.GradingException;
import trinity.grader.launch.Launcher;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.Results;
import trinity.grader.marks.Shard;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.run.Containment;
import trinity.grader.run.Deadline;
import trinity.grader.run.Machine;
import trinity.grader.run.Runner;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Recipes;
import trinity.grader.suite.Scoring;
import trinity.grader.suite.Settings;
import trinity.grader.suite.SuiteFile;
import trinity.grader.suite.Table;
import trinity.grader.unpack.Submission;
import trinity.grader.unpack.Unpacker;
import trinity.toolkit.LanguageFile;

/** Grades a class, and writes the reports. */
public final class Grader {
  /** It changes with the rules of marking, so that results saved under older ones are not kept. */
  private static final int REVISION = 3;

  private final Plan plan;
  private final Settings settings;
  private final Machine machine;
  private final Listener listener;
  private final Path out;

  /** The folder of a whole run, inside which a trial or a part has its own. */
  private final Path allReports;

  private final List<Path> toolchains;
  private final List<Submission> submissions;

  /**
   * What a run gave.
   *
   * @param reused how many submissions had a saved result that still held
   */
  public record Graded(Results results, int reused) {}

  public Grader(Plan plan, Machine machine, Listener listener) {
    this.plan = plan;
    this.settings = plan.suite().settings();
    this.machine = machine;
    this.listener = listener;
    this.out = Folders.real(plan.out().path());
    this.allReports = Folders.real(plan.home().path());
    this.toolchains =
        Stream.concat(settings.toolchains().stream(), plan.toolchains().stream())
            .map(path -> path.toAbsolutePath().normalize())
            .toList();
    this.submissions = teamsAmong(plan.submissions());
  }

  /** {@code trinity grade *} picks up the suite too, and the reports of the run before. */
  private List<Submission> teamsAmong(List<Submission> given) {
    List<Submission> others =
        given.stream().filter(each -> !Folders.real(each.origin()).equals(allReports)).toList();
    if (others.isEmpty() || (others.size() < given.size() && !plan.out().wasUsed())) {
      throw new GradingException(
          "`" + plan.out().path() + "` is a submission, so it cannot be `--out` as well");
    }
    List<Submission> teams =
        others.stream()
            .filter(each -> !Folders.real(each.origin()).equals(plan.suite().folder()))
            .toList();
    return teams.isEmpty() ? others : teams;
  }

  /**
   * Does the run. Whatever is wrong with a submission ends up in its result.
   *
   * @throws GradingException if the suite, the settings or the machine do not allow grading
   * @throws InterruptedException if the JVM is shutting down; finished results have been saved
   */
  public Graded grade() throws InterruptedException {
    Shard shard = plan.shard();
    return grade(shard == null ? submissions : shard.select(submissions), Corrections.NONE);
  }

  /** Grades one team of the class, with a correction of its wording that no file has yet. */
  SubmissionResult gradeAlone(String team, Corrections onTrial) throws InterruptedException {
    List<Submission> chosen =
        submissions.stream().filter(each -> each.name().equals(team)).toList();
    if (chosen.isEmpty()) {
      throw new GradingException(
          "`" + team + "` is no longer among the submissions; run `trinity grade` again");
    }
    return grade(chosen, onTrial).results().submissions().get(0);
  }

  private Graded grade(List<Submission> chosen, Corrections onTrial) throws InterruptedException {
    Deadline deadline = Deadline.after(plan.deadline());
    checkRecipes();
    toolchains.stream()
        .filter(toolchain -> !Files.exists(toolchain))
        .forEach(toolchain -> listener.warn("the toolchain `" + toolchain + "` does not exist"));
    List<String> leftOut = new ArrayList<>();
    List<Case> all = plan.suite().cases(listener::warn, leftOut::add);
    leftOut.forEach(listener::warn);
    TrialCases trial = plan.trial() ? TrialCases.of(all) : null;
    List<Case> cases = trial != null ? List.of(trial.asked()) : plan.part().select(all);
    List<Case> lessons =
        trial != null
            ? trial.lessons()
            : all.stream().filter(test -> !test.rules().hidden()).toList();
    Results.SuiteInfo suite = describe(cases, leftOut);
    if (!suite.partial()) {
      plan.out().overrides().check(suite);
    }
    try (Runner runner = new Runner(containment(), machine)) {
      Thread hook = new Thread(runner::close);
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        // First, since the sandbox can cover only what exists.
        plan.out().create();
        runner.contain(machine, listener::warn);
        return grade(chosen, contextOf(cases, lessons, suite, runner, deadline, onTrial));
      } catch (IOException e) {
        throw new GradingException(
            "cannot use the temporary folder: " + GradingException.reason(e));
      } finally {
        removeHook(hook);
      }
    }
  }

  private GradingContext contextOf(
      List<Case> cases,
      List<Case> lessons,
      Results.SuiteInfo suite,
      Runner runner,
      Deadline deadline,
      Corrections onTrial)
      throws IOException {
    String conditions =
        new Fingerprint()
            .add(REVISION, suite.fingerprint(), runner.isSandboxed(), String.valueOf(plan.user()))
            .add(toolchains, settings.environment(), String.valueOf(plan.search()))
            .finish();
    Set<Path> withheld = new HashSet<>(plan.suite().secrets());
    withheld.add(out);
    withheld.add(allReports);
    Function<String, Unpacker> unpacker =
        name ->
            new Unpacker(
                settings.maxUnpacked(), withheld, plan.suite().recipes().commandsFor(name));
    Map<String, Corrections> wording =
        Corrections.read(
            Table.read(plan.home().wordingFile()).allowing(List.of("wording")).map("wording"));
    return new GradingContext(
        plan,
        cases,
        plan.part().batches(cases, plan.suite().groups()),
        cases.stream().anyMatch(Case::isByOwnMeaning) ? lessons : List.of(),
        plan.suite()::format,
        new Repairs(
            plan.home().repairs(),
            submissions.stream().map(Submission::name).toList(),
            listener::warn),
        team ->
            Corrections.forSubmission(team, settings.wording())
                .and(Corrections.forSubmission(team, wording))
                .and(onTrial),
        suite,
        conditions,
        unpacker,
        new Launcher(settings, runner, deadline, cases),
        runner,
        deadline,
        listener);
  }

  private Graded grade(List<Submission> chosen, GradingContext context)
      throws IOException, InterruptedException {
    Shard shard = plan.shard();
    Results.SuiteInfo suite = context.suite();
    Schedule schedule = new Schedule(context, chosen, listener);
    submissions.forEach(
        each -> each.notes().forEach(note -> listener.warn("`" + each.name() + "`: " + note)));
    List<SubmissionResult> graded = schedule.run();
    graded.stream()
        .filter(SubmissionResult::ungraded)
        .forEach(
            team ->
                listener.warn(
                    Text.of(
                        "`%s` has no mark, and the next run tries it again: %s",
                        team.name(), requireNonNull(team.problem()))));
    List<String> roster =
        shard == null ? List.of() : submissions.stream().map(Submission::name).toList();
    Results results =
        plan.out()
            .publish(
                new Results(
                    Results.SCHEMA,
                    plan.part().stopsEarly() ? suite.limitedTo(graded.get(0).cases()) : suite,
                    shard,
                    roster,
                    context.runner().isSandboxed(),
                    graded),
                listener::warn);
    if (submissions.size() == 1 && graded.size() == 1 && graded.get(0).problem() != null) {
      hintAtClass(submissions.get(0).origin());
    }
    return new Graded(results, schedule.reused());
  }

  /** A folder of teams' folders cannot be told from one team's, until it fails to run. */
  private void hintAtClass(Path origin) throws IOException {
    List<Path> entries =
        Files.isDirectory(origin) && Files.isReadable(origin) ? Folders.list(origin) : List.of();
    if (entries.size() > 1 && entries.stream().allMatch(Files::isDirectory)) {
      listener.warn(
          "`"
              + origin
              + "` was graded as one submission; for a class, give `"
              + origin.resolve("*")
              + "`");
    }
  }

  private static void removeHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and that is what it is for.
    }
  }

  private void checkRecipes() {
    if (plan.part().stopsEarly() && submissions.size() > 1) {
      throw new GradingException("`--stop-early` takes one submission");
    }
    Recipes recipes = plan.suite().recipes();
    recipes.warnOfMissingPlaceholders(listener::warn);
    // A student grades one submission with a suite that names the whole class.
    if (submissions.size() > 1) {
      for (String name : recipes.unusedBy(submissions.stream().map(Submission::name).toList())) {
        listener.warn(SuiteFile.NAME + ": `" + name + "` in [submissions] matches no submission");
      }
      for (String name :
          settings.wordingUnusedBy(submissions.stream().map(Submission::name).toList())) {
        listener.warn(SuiteFile.NAME + ": `" + name + "` in [wording] matches no submission");
      }
    }
  }

  private List<String> commands() {
    return plan.suite().recipes().all().stream()
        .flatMap(recipe -> Stream.of(recipe.command(), recipe.build()))
        .filter(command -> !command.isEmpty())
        .toList();
  }

  private Containment containment() {
    List<Path> secrets = new ArrayList<>(plan.suite().secrets());
    secrets.add(out);
    secrets.add(allReports);
    // A lone submission has nobody to be hidden from, and may be a toolchain itself.
    if (submissions.size() > 1) {
      submissions.forEach(each -> each.origins().forEach(file -> secrets.add(Folders.real(file))));
    }
    return new Containment(
        settings.sandbox(), plan.user(), toolchains, commands(), secrets, settings.environment());
  }

  /** The fingerprint leaves out what may differ between the machines of a CI matrix. */
  private Results.SuiteInfo describe(List<Case> cases, List<String> leftOut) {
    Fingerprint fingerprint =
        new Fingerprint()
            .add(Results.SCHEMA, settings.stage(), Double.doubleToLongBits(settings.tolerance()))
            .add(settings.crashPatterns(), settings.caseLimits(), settings.buildLimits())
            .add(settings.buildTimeout(), settings.maxUnpacked());
    settings.prices().forEach(fingerprint::add);
    if (settings.scoring() != Scoring.CASES) {
      fingerprint.add(settings.scoring());
    }
    settings.given().stages().forEach(fingerprint::add);
    if (settings.language() instanceof LanguageFile own) {
      fingerprint.add(own.source().text());
    }
    for (Case test : cases) {
      fingerprint.add(test.files().path(), test.program(), test.input(), test.rules());
      fingerprint.add(test.expectation().fate(), test.expectation().golden());
      if (!settings.writes().isEmpty()) {
        fingerprint.add(settings.writes(), test.written().fingerprint());
      }
    }
    boolean isPartial = !plan.part().equals(Part.WHOLE);
    return new Results.SuiteInfo(
        plan.suite().name(),
        settings.stage().toString(),
        fingerprint.finish(),
        cases.stream().map(CaseInfo::of).toList(),
        leftOut,
        plan.trial(),
        isPartial,
        plan.suite().isReady(),
        plan.trial() || isPartial ? Scoring.CASES : settings.scoring(),
        settings.locale().isEnglish() ? null : settings.locale().tag());
  }
}
