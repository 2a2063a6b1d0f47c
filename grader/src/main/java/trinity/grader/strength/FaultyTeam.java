package trinity.grader.strength;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.generator.Program;
import trinity.generator.fault.Fault;
import trinity.generator.fault.Reply;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Judged;
import trinity.grader.interview.Subject;
import trinity.grader.interview.values.Translations;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.judge.Dialect;
import trinity.grader.judge.Judge;
import trinity.grader.reference.RightAnswer;
import trinity.grader.run.Execution;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;

/** A fault, judged as if a team had handed it in, but without starting a process. */
final class FaultyTeam implements Subject {
  private record Question(String fileName, Program program) {}

  private final Fault fault;
  private final @Nullable FaultyTeam right;
  private final Settings settings;
  private final Format format;
  private final Python python;
  private final Crashes crashes;
  private final Map<Question, Reply> replies = new HashMap<>();
  private @Nullable Dialect dialect;
  private List<Question> interview = List.of();

  /** Takes the team that has no fault too, unless this is that team. */
  FaultyTeam(
      Fault fault, @Nullable FaultyTeam right, Settings settings, Format format, Python python) {
    this.fault = fault;
    this.right = right;
    this.settings = settings;
    this.format = format;
    this.python = python;
    this.crashes = new Crashes(settings.crashPatterns(), Set.of());
  }

  Fault fault() {
    return fault;
  }

  /** Whether the fault shows at all. */
  boolean differs(String fileName, Program program) {
    return right == null || !reply(fileName, program).equals(right.reply(fileName, program));
  }

  /**
   * A right answer that is marked wrong, because the fault spoilt the interview, does not count.
   */
  boolean fails(Case test) {
    String fileName = Names.of(test.files().program());
    if (!differs(fileName, new Program(test.program(), test.input()))) {
      return false;
    }
    return !judge(test).judgement().passed();
  }

  Judged judge(Case test) {
    try {
      Run run = answer(Names.of(test.files().program()), test.program(), test.input(), "");
      return new Judged(run.execution(), judge(test, run));
    } catch (IOException e) {
      throw new GradingException(GradingException.reason(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GradingException("interrupted");
    }
  }

  private Judgement judge(Case test, Run run) throws IOException, InterruptedException {
    RightAnswer meant = test.rightAnswer();
    Judgement breach = run.execution().breach();
    if (breach != null) {
      return breach;
    } else if (meant == null) {
      return new Judge(settings.tolerance(), crashes)
          .judge(test.rules().comparison(), test.expectation(), run.execution().answer());
    }
    if (dialect == null) {
      dialect = right != null && isInterviewedLike(right) ? right.dialect : null;
    }
    if (dialect == null) {
      String extension = Names.extension(test.files().path());
      Interview asked =
          new Interview(
              meant.question().language(),
              settings.stage(),
              extension,
              this,
              crashes,
              Corrections.NONE);
      Translations translations =
          settings.stage() == Stage.TRANSLATE
              ? new Translations(asked, settings.tolerance())
              : null;
      dialect = new Dialect(asked, translations, settings.tolerance());
      interview = List.copyOf(replies.keySet());
    }
    return dialect.judge(meant, run, this).judgement();
  }

  /** The same answers teach the same wording, and learning it is most of the work. */
  private boolean isInterviewedLike(FaultyTeam other) {
    return other.interview.stream().noneMatch(each -> differs(each.fileName(), each.program()));
  }

  private Reply reply(String fileName, Program program) {
    return replies.computeIfAbsent(
        new Question(fileName, program), key -> fault.reply(fileName, program, format));
  }

  @Override
  public Run answer(String fileName, String program, String input, String outputFile) {
    Reply reply = reply(fileName, new Program(program, input));
    Judgement breach =
        reply.exitCode() == ExitCode.LIMIT
            ? Judgement.of(Verdict.TIMEOUT, Text.of("it never ends"))
            : null;
    return new Run(
        new Execution(
            new Answer(reply.exitCode(), reply.out(), reply.err()), breach, Duration.ZERO),
        Map.of());
  }

  @Override
  public Execution runPython(String translation) throws IOException, InterruptedException {
    return python.run(translation);
  }
}
