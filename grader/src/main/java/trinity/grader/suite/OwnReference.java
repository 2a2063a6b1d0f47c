package trinity.grader.suite;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.grader.host.Crashes;
import trinity.grader.io.GradingException;
import trinity.grader.io.Names;
import trinity.grader.reference.Expectation;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Printout;
import trinity.grader.reference.Vocabulary;
import trinity.grader.run.Containment;
import trinity.grader.run.Execution;
import trinity.grader.run.Machine;
import trinity.grader.run.Runner;
import trinity.grader.run.SandboxMode;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;
import trinity.toolkit.Format;

/**
 * The reference of a course's own language: the instructor's command, or else the golden files
 * alone. The command is trusted, so it runs with no sandbox and in the user's environment.
 */
final class OwnReference implements Reference {
  private static final String FOLDER = "TRINITY_SUITE";

  private final Suite suite;
  private final String command;
  private final Map<String, Answer> answers = new HashMap<>();
  private @Nullable Runner runner;

  OwnReference(Suite suite, String command) {
    this.suite = suite;
    this.command = command.strip();
  }

  @Override
  public @Nullable String golden(CaseFiles files, @Nullable Format format) throws NoAnswer {
    if (command.isEmpty()) {
      return null;
    }
    Answer answer = answer(files);
    return answer.exitCode() == 0 ? answer.out() : answer.both();
  }

  @Override
  public Case asCase(CaseFiles files, String golden, Rules rules) throws NoAnswer {
    Fate fate = fateOf(files);
    if (rules.comparison() == Comparison.MEANING) {
      throw new GradingException(
          "`meaning` needs one of the built-in languages, and this suite has a `reference` of its own; compare by `values`, `positions` or `exact`");
    } else if (rules.comparison() == Comparison.VERDICT && fate == Fate.UNKNOWN) {
      throw new GradingException(
          "`verdict` must know which programs are rejected: name them in `rejected`, or give a `reference`");
    }
    Expectation expected = new Expectation(fate, golden, Printout.of(golden), Vocabulary.NONE);
    return new Case(files, null, files.readProgram(), files.readInput(), expected, null, rules);
  }

  private Fate fateOf(CaseFiles files) throws NoAnswer {
    List<String> rejected = suite.settings().rejected();
    if (rejected != null) {
      return rejected.contains(files.name()) ? Fate.REJECT : Fate.ACCEPT;
    } else if (command.isEmpty()) {
      return Fate.UNKNOWN;
    }
    return answer(files).exitCode() == 0 ? Fate.ACCEPT : Fate.REJECT;
  }

  private Answer answer(CaseFiles files) throws NoAnswer {
    Answer known = answers.get(files.name());
    if (known != null) {
      return known;
    }
    Execution run = run(files);
    Judgement breach = run.breach();
    String notStarted = Crashes.whyNotStarted(run.answer());
    Crashes.Crash crash =
        new Crashes(suite.settings().crashPatterns(), Set.of())
            .find(run.answer(), files.readProgram());
    if (breach != null) {
      throw new NoAnswer(files, breach.reason());
    } else if (notStarted != null) {
      throw new GradingException(
          "the reference " + Wording.quote(command) + " cannot start: " + notStarted);
    } else if (crash != null && crash.sort() != Crashes.Sort.ODD_EXIT_CODE) {
      // No team could match it: a crash fails, whatever is printed.
      throw new NoAnswer(files, "it crashes: " + crash.cause());
    }
    answers.put(files.name(), run.answer());
    return run.answer();
  }

  private Execution run(CaseFiles files) {
    try {
      if (runner == null) {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.putAll(suite.settings().environment());
        environment.put(FOLDER, suite.folder().toString());
        runner =
            new Runner(
                new Containment(
                    SandboxMode.OFF, null, List.of(), List.of(), List.of(), environment),
                new Machine(System.getenv()));
      }
      Runner.Task task =
          new Runner.Task(
              "cd \"$" + FOLDER + "\" || exit 126\n" + command,
              Names.of(files.program()),
              files.readProgram(),
              Map.of(),
              files.readInput(),
              suite.settings().buildLimits(),
              suite.rulesFor(files).timeout());
      return runner.run(runner.newWorkspace(runner.newFolder()), task);
    } catch (IOException e) {
      throw new GradingException("cannot run the reference: " + GradingException.reason(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GradingException("the reference was interrupted");
    }
  }

  @Override
  public void close() {
    if (runner != null) {
      runner.close();
    }
  }
}
