package trinity.grader;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.generator.shrink.Search;
import trinity.generator.suite.SuiteMaker;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Counterexamples;
import trinity.grader.run.Deadline;
import trinity.grader.suite.Case;
import trinity.grader.suite.MadeCases;
import trinity.grader.verdict.Symptom;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.pipeline.DeepStack;

/**
 * Finds small programs on which one submission fails. It shrinks the visible cases that failed. It
 * never starts from a hidden case: if one of those failed, it tries programs of its own.
 */
final class CounterexampleFinder {
  private final GradingContext context;
  private final SearchPlan plan;
  private final CaseRunner runner;
  private final MadeCases made;
  private final Deadline deadline;
  private final Set<String> hidden;
  private final Map<Program, CaseResult> results = new ConcurrentHashMap<>();
  private final Map<Program, Symptom> symptoms = new ConcurrentHashMap<>();
  private final Set<String> keywords;
  private final Search search;

  private CounterexampleFinder(
      GradingContext context, SearchPlan plan, CaseRunner runner, MadeCases made) {
    this.context = context;
    this.plan = plan;
    this.runner = runner;
    this.made = made;
    this.deadline = Deadline.after(plan.time());
    this.hidden =
        context.cases().stream()
            .filter(test -> test.rules().hidden())
            .map(test -> shapeOf(test.program()))
            .collect(Collectors.toSet());
    this.search =
        new Search(
            made.language(),
            context.settings().stage(),
            this::fails,
            this::failAlike,
            this::mustStop);
    this.keywords = Texts.wordsOf(String.join(" ", new Profile(made.language()).keywords()));
  }

  /**
   * Null if none are wanted, or there is no failure to explain.
   *
   * @param results in the order of the suite's cases
   */
  static @Nullable Counterexamples find(
      GradingContext context, CaseRunner runner, List<CaseResult> results) throws IOException {
    SearchPlan plan = context.plan().search();
    List<Case> failed = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      if (isFailure(results.get(i))) {
        failed.add(context.cases().get(i));
      }
    }
    failed.sort(
        Comparator.comparing((Case test) -> test.rules().hidden())
            .thenComparing(test -> test.program().length()));
    Case model = failed.isEmpty() ? context.cases().get(0) : failed.get(0);
    AnyLanguage language = model.language();
    if (plan == null
        || (failed.isEmpty() && !plan.always())
        || language == null
        || !SuiteMaker.stages(language).contains(context.settings().stage())) {
      return null;
    }
    MadeCases made = new MadeCases(context.settings(), language, plan.format(), model);
    try {
      return DeepStack.call(
          () -> new CounterexampleFinder(context, plan, runner, made).find(failed));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private Counterexamples find(List<Case> failed) {
    context.cases().stream()
        .filter(test -> !failed.contains(test) && test.language() == made.language())
        .forEach(test -> search.notePass(new Program(test.program(), test.input())));
    search.explain(
        failed.stream()
            .filter(test -> !test.rules().hidden() && test.language() == made.language())
            .map(test -> new Program(test.program(), test.input()))
            .toList());
    if (plan.always() || failed.stream().anyMatch(test -> test.rules().hidden())) {
      // In a class, the other jobs are busy with other teams.
      search.explore(plan.seed(), plan.always() ? context.plan().jobs() : 1);
    }
    context.listener().status(Text.EMPTY);
    List<Counterexamples.Found> found = new ArrayList<>();
    search
        .found()
        .forEach(program -> found.add(describe(program, "counterexample-" + (found.size() + 1))));
    long unread =
        results.values().stream().filter(each -> each.verdict() == Verdict.UNREAD).count();
    return new Counterexamples(results.size(), (int) unread, found);
  }

  private Counterexamples.Found describe(Program program, String name) {
    Case test = requireNonNull(made.of(program));
    CaseResult result = requireNonNull(results.get(program));
    // With no sandbox, a submission can keep the hidden cases that it has seen, and print them now.
    boolean mayLeak = !hidden.isEmpty() && !context.runner().isSandboxed();
    CaseInfo info = CaseInfo.of(test);
    return new Counterexamples.Found(
        new CaseInfo(
            name,
            null,
            BigDecimal.ZERO,
            false,
            info.compare(),
            info.expect(),
            program.text(),
            program.input(),
            null,
            null),
        requireNonNullElse(Texts.shown(test.expectation().golden()), ""),
        mayLeak ? CaseResult.unrun(name, result.verdict(), null) : result);
  }

  private boolean fails(Program program) {
    CaseResult known = results.get(program);
    if (known != null) {
      return isFailure(known);
    }
    Case test = mustStop() || hidden.contains(shapeOf(program.text())) ? null : made.of(program);
    if (test == null) {
      return false;
    }
    CaseRunner.Ran ran = run(test);
    CaseResult result = ran.result();
    // The run's own deadline may have cut it short, which is no fault of the submission.
    if (context.deadline().hasPassed()) {
      return false;
    }
    results.put(program, result);
    symptoms.put(program, ran.symptom());
    if (plan.always()) {
      context
          .listener()
          .status(
              Text.count(
                  results.size(),
                  "%s program tried, %s found",
                  "%s programs tried, %s found",
                  search.found().size()));
    }
    return isFailure(result);
  }

  private boolean failAlike(Program one, Program other) {
    Set<String> quotable = Texts.wordsOf(one.text() + " " + other.text());
    quotable.addAll(keywords);
    return requireNonNull(symptoms.get(one)).isLike(requireNonNull(symptoms.get(other)), quotable);
  }

  private CaseRunner.Ran run(Case test) {
    try {
      return runner.run(test);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new UncheckedIOException(new IOException("the run was stopped", e));
    }
  }

  private boolean mustStop() {
    return deadline.hasPassed() || context.deadline().hasPassed();
  }

  private static boolean isFailure(CaseResult result) {
    return !result.passed() && result.verdict() != Verdict.UNREAD;
  }

  /** A program less its names and layout, which would not keep a hidden case from being known. */
  private String shapeOf(String text) {
    return Reading.shapeOf(made.language(), text);
  }
}
