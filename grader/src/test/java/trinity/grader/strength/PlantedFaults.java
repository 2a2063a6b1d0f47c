package trinity.grader.strength;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import trinity.core.text.MessageLocale;
import trinity.generator.fault.Fault;
import trinity.grader.Course;
import trinity.grader.findings.Examinee;
import trinity.grader.findings.FaultFinder;
import trinity.grader.findings.Outcome;
import trinity.grader.interview.Judged;
import trinity.grader.marks.CaseInfo;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Finding;
import trinity.grader.marks.Results;
import trinity.grader.marks.ScoreSheet;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.run.Machine;
import trinity.grader.suite.Case;
import trinity.grader.suite.Scoring;
import trinity.grader.suite.Suite;
import trinity.toolkit.Format;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.DeepStack;

/** Marks the catalogue's faults with a ready suite, as if teams had handed them in. */
final class PlantedFaults implements AutoCloseable {
  private final Suite suite;
  private final List<Case> cases;
  private final Results.SuiteInfo info;
  private final Python python;
  private final FaultyTeam right;

  PlantedFaults(Language language, Stage stage, String comparison, Course course) {
    suite = Suite.named("ready:" + language + "/" + stage, Map.of("compare", comparison));
    cases = suite.cases(warning -> {});
    info =
        new Results.SuiteInfo(
            "ready",
            stage.toString(),
            "",
            cases.stream().map(CaseInfo::of).toList(),
            List.of(),
            false,
            false,
            true,
            Scoring.FAULTS,
            null);
    python = new Python(suite.settings(), new Machine(course.environment), course);
    right =
        new FaultyTeam(Fault.none(language, stage), null, suite.settings(), Format.COURSE, python);
    DeepStack.call(() -> right.judge(cases.get(0)));
  }

  /** The results of a class of one, whose feedback is in a locale. */
  Results inLocale(SubmissionResult team, MessageLocale locale) {
    Results.SuiteInfo told =
        new Results.SuiteInfo(
            "ready",
            info.stage(),
            "",
            info.cases(),
            List.of(),
            false,
            false,
            true,
            Scoring.FAULTS,
            locale.tag());
    return new Results(
        Results.SCHEMA,
        told,
        null,
        List.of(),
        true,
        List.of(team.toBeToldIn(List.of(locale), told)));
  }

  SubmissionResult mark(Fault fault) {
    FaultyTeam team = new FaultyTeam(fault, right, suite.settings(), Format.COURSE, python);
    Counted counted = new Counted(team);
    List<Outcome> outcomes = DeepStack.call(() -> cases.stream().map(counted::answer).toList());
    try {
      List<Finding> findings =
          new FaultFinder(suite.settings(), suite::format, counted).find(outcomes, false);
      assertTrue(counted.runs() <= cases.size() + Math.max(cases.size(), FaultFinder.FEWEST_RUNS));
      return ScoreSheet.mark(
          info,
          new SubmissionResult(
              fault.name(),
              BigDecimal.ZERO,
              info.maxScore(),
              null,
              null,
              null,
              List.of(),
              List.of(),
              List.of(),
              false,
              null,
              null,
              null,
              findings,
              List.of(),
              null,
              null,
              null,
              null,
              outcomes.stream().map(Outcome::result).toList(),
              Map.of()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Counted implements Examinee {
    private final FaultyTeam team;
    private int runs;

    Counted(FaultyTeam team) {
      this.team = team;
    }

    @Override
    public Outcome answer(Case test) {
      runs++;
      Judged judged = team.judge(test);
      return new Outcome(
          test,
          CaseResult.of(test, judged.judgement(), judged.execution(), null),
          judged.judgement().symptom());
    }

    @Override
    public int runs() {
      return runs;
    }

    @Override
    public boolean isOutOfTime() {
      return false;
    }
  }

  @Override
  public void close() {
    python.close();
  }
}
