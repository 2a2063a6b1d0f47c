package trinity.grader;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.grader.files.WrittenFiles;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Subject;
import trinity.grader.io.Names;
import trinity.grader.run.Execution;
import trinity.grader.run.Limits;
import trinity.grader.run.Runner;
import trinity.grader.run.Workspace;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Case;
import trinity.grader.verdict.Answer;
import trinity.toolkit.Stage;

/** A submission that is ready to run. Each run starts from a fresh copy of it. */
final class BuiltSubmission {

  private static final String RUN_TRANSLATION =
      "PYTHONPATH=.${PYTHONPATH:+:$PYTHONPATH} python3 {}";

  /** The case {@code sum-bad.ty} is handed over as its valid twin is, as {@code sum.ty}. */
  private static final Pattern TELLING_SUFFIX =
      Pattern.compile("(?<=.)-bad(?:-[0-9]+)?(?=\\.[^.]*$)");

  private final GradingContext context;
  private final String command;
  private final Workspaces workspaces;
  private final AtomicInteger runs = new AtomicInteger();

  BuiltSubmission(GradingContext context, String command, Workspaces workspaces) {
    this.context = context;
    this.command = command;
    this.workspaces = workspaces;
  }

  int runs() {
    return runs.get();
  }

  Subject.Run answer(Case test) throws IOException, InterruptedException {
    return within(test.rules().timeout())
        .answer(Names.of(test.files().program()), test.program(), test.input(), "");
  }

  /** The submission, with this long for each run. */
  Subject within(Duration timeout) {
    return new Subject() {
      @Override
      public Run answer(String fileName, String program, String input, String outputFile)
          throws IOException, InterruptedException {
        runs.incrementAndGet();
        String handed = TELLING_SUFFIX.matcher(fileName).replaceFirst("");
        Map<String, String> beside = context.settings().filesBeside(handed, program);
        Run run =
            run((command + " " + outputFile).strip(), handed, program, beside, input, timeout);
        return handed.equals(fileName) ? run : renamed(run, handed, fileName);
      }

      @Override
      public Execution runPython(String translation) throws IOException, InterruptedException {
        Execution run =
            run(RUN_TRANSLATION, "translation.py", translation, Map.of(), "", timeout).execution();
        String notStarted = Crashes.whyNotStarted(run.answer());
        if (notStarted != null && notStarted.contains("python3: not found")) {
          throw new IOException("translations are run with `python3`, which is not installed");
        }
        return run;
      }
    };
  }

  /** The run as it would have been with the case's own name, which its golden file may have. */
  private static Subject.Run renamed(Subject.Run run, String handed, String own) {
    Answer answer = run.execution().answer();
    Map<String, String> written = new TreeMap<>();
    run.written()
        .forEach(
            (name, text) ->
                written.put(
                    name.replaceFirst(
                        "^" + Pattern.quote(Names.stem(handed)),
                        Matcher.quoteReplacement(Names.stem(own))),
                    text));
    return new Subject.Run(
        new Execution(
            new Answer(
                answer.exitCode(),
                answer.out().replace(handed, own),
                answer.err().replace(handed, own)),
            run.execution().breach(),
            run.execution().elapsed()),
        written,
        run.files());
  }

  private Subject.Run run(
      String line,
      String fileName,
      String program,
      Map<String, String> beside,
      String input,
      Duration timeout)
      throws IOException, InterruptedException {
    Limits limits = context.settings().caseLimits();
    Workspace workspace = workspaces.take();
    Runner.Task task =
        new Runner.Task(
            line, fileName, program, beside, input, limits, context.deadline().clip(timeout));
    Execution execution = context.runner().run(workspace, task);
    boolean translates = context.settings().stage() == Stage.TRANSLATE;
    Map<String, String> written = translates ? workspace.written(task) : Map.of();
    WrittenFiles files = context.settings().writtenIn(workspace, task);
    workspaces.giveBack(workspace);
    return new Subject.Run(execution, written, files);
  }
}
