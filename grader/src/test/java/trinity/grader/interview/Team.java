package trinity.grader.interview;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import trinity.grader.Course;
import trinity.grader.host.Crashes;
import trinity.grader.interview.values.Translations;
import trinity.grader.io.Folders;
import trinity.grader.io.Names;
import trinity.grader.io.TextFiles;
import trinity.grader.judge.Dialect;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.run.Execution;
import trinity.grader.suite.Corrections;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;

/** A submission that is a function, so that a whole class can be interviewed in moments. */
final class Team implements Subject {
  private static final Crashes CRASHES = new Crashes(List.of(), Set.of("compiler"));
  private static final Map<String, List<RightAnswer>> CASES = new ConcurrentHashMap<>();

  private static final double TOLERANCE = 1e-6;

  private final Language language;
  private final Stage stage;
  private final Function<ReferenceRun.Question, Answer> compiler;
  final Interview interview;
  private final Dialect dialect;

  /** Is learnt from its probes alone. */
  Team(Language language, Stage stage, Function<ReferenceRun.Question, Answer> compiler)
      throws IOException, InterruptedException {
    this(language, stage, compiler, List.of(), Corrections.NONE);
  }

  /** Is learnt from its answers to a suite too. */
  Team(
      Language language,
      Stage stage,
      Function<ReferenceRun.Question, Answer> compiler,
      List<RightAnswer> suite,
      Corrections corrections)
      throws IOException, InterruptedException {
    this.language = language;
    this.stage = stage;
    this.compiler = compiler;
    interview =
        new Interview(language, stage, language.extensions().get(0), this, CRASHES, corrections);
    Translations translations =
        stage == Stage.TRANSLATE ? new Translations(interview, TOLERANCE) : null;
    for (RightAnswer right : suite) {
      interview.addCase(right, interview.put(right, this).execution());
    }
    dialect = new Dialect(interview, translations, TOLERANCE);
  }

  /** The toolkit's own answer. */
  static Answer toolkit(ReferenceRun.Question question, Stage stage, Format format) {
    Transcript run =
        Job.ofText(question.fileName(), question.program())
            .language(question.language())
            .stage(stage)
            .format(format)
            .capture(question.input());
    return new Answer(run.outcome().exitCode(), run.output(), run.errors());
  }

  static ReferenceRun.Question question(
      Language language, String name, String program, String input) {
    return new ReferenceRun.Question(language, name, program, input, 200_000, 100_000);
  }

  /** The toolkit's test programs and examples of a language, of every stage. */
  static List<RightAnswer> cases(Language language, Stage stage) {
    return CASES.computeIfAbsent(language + " " + stage, key -> readCases(language, stage));
  }

  private static List<RightAnswer> readCases(Language language, Stage stage) {
    List<RightAnswer> cases = new ArrayList<>();
    try {
      List<Path> files = new ArrayList<>(Folders.walk(Path.of("../testsuite/programs")));
      files.addAll(Folders.list(Path.of("../examples")));
      for (Path file : files) {
        if (Language.ofFile(Names.of(file)) == language) {
          Path input = file.resolveSibling(Names.stem(Names.of(file)) + ".in");
          String text = Files.exists(input) ? TextFiles.read(input) : "";
          try {
            cases.add(
                RightAnswer.of(
                    question(language, Names.of(file), TextFiles.read(file), text), stage));
          } catch (ReferenceRun.PastLimit leftOut) {
            // As in a suite.
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return cases;
  }

  Judgement judge(RightAnswer right) throws IOException, InterruptedException {
    return dialect.judge(right, interview.put(right, this), this).judgement();
  }

  Judgement judge(RightAnswer right, Answer answer) throws IOException, InterruptedException {
    Run run = new Run(new Execution(answer, null, Duration.ZERO), Map.of());
    return dialect.judge(right, run, this).judgement();
  }

  /** For instance {@code wrong: the list ends before `x`}, or {@code pass}. */
  String verdictOn(String program) throws Exception {
    String name = "case" + language.extensions().get(0);
    Judgement judgement = judge(RightAnswer.of(question(language, name, program, ""), stage));
    return judgement.verdict() + (judgement.passed() ? "" : ": " + judgement.reason());
  }

  @Override
  public Run answer(String fileName, String program, String input, String outputFile) {
    Answer answer = compiler.apply(question(language, fileName, program, input));
    return new Run(new Execution(answer, null, Duration.ZERO), Map.of());
  }

  @Override
  public Execution runPython(String translation) throws IOException, InterruptedException {
    Process python =
        new ProcessBuilder(Course.requireTool("python3").toString(), "-S", "-").start();
    try (OutputStream program = python.getOutputStream()) {
      program.write(translation.getBytes(UTF_8));
    }
    String out = new String(python.getInputStream().readAllBytes(), UTF_8);
    String err = new String(python.getErrorStream().readAllBytes(), UTF_8);
    return new Execution(new Answer(python.waitFor(), out, err), null, Duration.ZERO);
  }
}
