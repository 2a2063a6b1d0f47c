package trinity.grader.suite;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.files.WrittenFiles;
import trinity.grader.host.Crashes;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.FailedRun;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printable;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Vocabulary;
import trinity.grader.run.Containment;
import trinity.grader.run.Execution;
import trinity.grader.run.Machine;
import trinity.grader.run.Runner;
import trinity.grader.run.SandboxMode;
import trinity.grader.run.Workspace;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.toolkit.Format;
import trinity.toolkit.Stage;

/**
 * The reference of a course's own language: the instructor's command, or else the golden files
 * alone. The command is trusted, so it runs with no sandbox and in the user's environment.
 */
final class OwnReference implements Reference {
  private static final String FOLDER = "TRINITY_SUITE";

  private final Suite suite;
  private final String command;
  private final Map<String, Finished> runs = new HashMap<>();
  private @Nullable Runner runner;
  private @Nullable Workspace workspace;

  private record Finished(Answer answer, WrittenFiles written) {}

  OwnReference(Suite suite, String command) {
    this.suite = suite;
    this.command = command.strip();
  }

  @Override
  public @Nullable String golden(CaseFiles files, @Nullable Format format) throws NoAnswer {
    if (command.isEmpty()) {
      return null;
    }
    Answer answer = finished(files).answer();
    return answer.exitCode() == 0 ? answer.out() : answer.both();
  }

  @Override
  public @Nullable WrittenFiles written(CaseFiles files) throws NoAnswer {
    if (command.isEmpty() || suite.settings().writes().isEmpty()) {
      return null;
    }
    return fateOf(files) == Fate.ACCEPT ? finished(files).written() : WrittenFiles.NONE;
  }

  @Override
  public Case asCase(CaseFiles files, String golden, Rules rules) throws NoAnswer {
    Fate fate = fateOf(files);
    if (rules.comparison() == Comparison.VERDICT && fate == Fate.UNKNOWN) {
      throw new GradingException(
          "`verdict` must know which programs are rejected: name them in `rejected`, or give a `reference`");
    }
    String program = files.readProgram();
    String input = files.readInput();
    Expectation expected = new Expectation(fate, golden, Printout.of(golden), Vocabulary.NONE);
    WrittenFiles written = null;
    if (fate == Fate.ACCEPT || fate == Fate.UNKNOWN) {
      written = files.readWritten(suite.settings());
      written = written == null ? written(files) : written;
    } else {
      Printable printable = new Printable(program, input, "");
      String printed = printedBeforeFailure(files, golden, printable);
      // Nothing that is rejected runs, so a program that has printed something aborts.
      boolean aborts =
          fate == Fate.ABORT
              || (rules.comparison() == Comparison.MEANING
                  && suite.fates().of(files) == null
                  && !printed.isBlank());
      expected =
          new Expectation(
              aborts ? Fate.ABORT : Fate.REJECT,
              golden,
              Printout.of(aborts ? printed : ""),
              printable.vocabulary());
    }
    return new Case(
        files,
        null,
        program,
        input,
        expected,
        null,
        requireNonNullElse(written, WrittenFiles.NONE),
        rules);
  }

  /** A message without words, such as {@code 3:7}, is known by its stream alone. */
  private String printedBeforeFailure(CaseFiles files, String golden, Printable printable) {
    String printed =
        suite.settings().stage() == Stage.RUN ? FailedRun.of(golden, printable).printed() : "";
    Finished run = runs.get(files.name());
    return run != null && printed.startsWith(run.answer().out()) ? run.answer().out() : printed;
  }

  private Fate fateOf(CaseFiles files) throws NoAnswer {
    Fate listed = suite.fates().of(files);
    if (listed != null) {
      return listed;
    } else if (command.isEmpty()) {
      return suite.fates().areListed() ? Fate.ACCEPT : Fate.UNKNOWN;
    }
    return finished(files).answer().exitCode() == 0 ? Fate.ACCEPT : Fate.REJECT;
  }

  private Finished finished(CaseFiles files) throws NoAnswer {
    Finished known = runs.get(files.name());
    if (known == null) {
      try {
        known = run(files);
      } catch (IOException e) {
        throw new GradingException("cannot run the reference: " + GradingException.reason(e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new GradingException("the reference was interrupted");
      }
      runs.put(files.name(), known);
    }
    return known;
  }

  private void requireAnswer(CaseFiles files, Execution run) throws NoAnswer {
    Judgement breach = run.breach();
    String notStarted = Crashes.whyNotStarted(run.answer());
    Crashes.Crash crash =
        new Crashes(suite.settings().crashPatterns(), Set.of())
            .find(run.answer(), files.readProgram());
    if (breach != null) {
      throw new NoAnswer(files, String.valueOf(breach.reason()));
    } else if (notStarted != null) {
      throw new GradingException(
          "the reference " + Wording.quote(command) + " cannot start: " + notStarted);
    } else if (crash != null && crash.sort() != Crashes.Sort.ODD_EXIT_CODE) {
      // No team could match it: a crash fails, but for a rejection on purpose under `meaning`.
      boolean rejects =
          crash.sort() == Crashes.Sort.OWN_EXCEPTION
              && suite.rulesFor(files).comparison() == Comparison.MEANING;
      if (!rejects) {
        throw new NoAnswer(files, "it crashes: " + crash.cause());
      }
    }
  }

  private Finished run(CaseFiles files) throws IOException, InterruptedException, NoAnswer {
    Settings settings = suite.settings();
    if (runner == null) {
      Map<String, String> environment = new HashMap<>(System.getenv());
      // The right answers must not depend on the language of whoever grades.
      environment.remove("TRINITY_LOCALE");
      environment.putAll(settings.environment());
      environment.put(FOLDER, suite.folder().toString());
      runner =
          new Runner(
              new Containment(SandboxMode.OFF, null, List.of(), List.of(), List.of(), environment),
              new Machine(System.getenv()));
    }
    if (workspace == null) {
      workspace = runner.newWorkspace(runner.newFolder());
    }
    // A command that writes files gets a copy of the suite, which it would otherwise litter.
    boolean writes = !settings.writes().isEmpty();
    workspace.reset(writes ? suite.folder() : runner.newFolder());
    String fileName = Names.of(files.program());
    Runner.Task task =
        new Runner.Task(
            writes ? command : "cd \"$" + FOLDER + "\" || exit 126\n" + command,
            fileName,
            files.readProgram(),
            settings.filesBeside(fileName, files.readProgram()),
            files.readInput(),
            settings.buildLimits(),
            suite.rulesFor(files).timeout());
    Execution run = runner.run(workspace, task);
    requireAnswer(files, run);
    WrittenFiles written = settings.writtenIn(workspace, task);
    if (written.excess() != null) {
      throw new NoAnswer(files, String.valueOf(written.excess()));
    }
    return new Finished(run.answer(), written);
  }

  @Override
  public void close() {
    if (runner != null) {
      runner.close();
    }
  }
}
