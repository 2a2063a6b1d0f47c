package trinity.grader;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.grader.files.FileCheck;
import trinity.grader.host.Crashes;
import trinity.grader.interview.Subject;
import trinity.grader.interview.lessons.LearntWording;
import trinity.grader.interview.lessons.Response;
import trinity.grader.run.Execution;
import trinity.grader.suite.Case;
import trinity.grader.suite.Corrections;
import trinity.grader.suite.Settings;
import trinity.grader.verdict.Judgement;
import trinity.toolkit.Stage;

/**
 * A team's answers to the visible cases of a suite with a reference of its own, and the wording
 * that they teach.
 */
final class Lessons {
  /** Each run that hangs costs a whole timeout. */
  private static final int MOST_STOPPED = 8;

  private final GradingContext context;
  private final Corrections corrections;
  private final Response.Reader reader;
  private final Map<String, Response> responses = new ConcurrentHashMap<>();
  private volatile @Nullable LearntWording wording;

  Lessons(GradingContext context, Crashes crashes, Corrections corrections) {
    this.context = context;
    this.corrections = corrections;
    reader = new Response.Reader(context.lessons(), crashes, corrections);
  }

  void add(Case test, Execution run, FileCheck files) {
    responses.put(test.name(), reader.read(test, run, files.judgement()));
  }

  /**
   * Runs the visible cases that are not being graded by meaning, so that a part of the suite gets
   * the verdicts of the whole, and learns from all.
   */
  Lessons learn(BuiltSubmission submission) throws IOException, InterruptedException {
    Settings settings = context.settings();
    int stopped = 0;
    for (Case test : context.lessons()) {
      if (!responses.containsKey(test.name())
          && stopped < MOST_STOPPED
          && !context.deadline().hasPassed()) {
        Subject.Run run = submission.answer(test);
        add(test, run.execution(), FileCheck.of(test.written(), run.files(), settings.writes()));
        stopped += run.execution().breach() == null ? 0 : 1;
      }
    }
    wording =
        new LearntWording(
            context.lessons().stream()
                .flatMap(test -> Stream.ofNullable(responses.get(test.name())))
                .toList(),
            reader,
            settings.stage() == Stage.RUN,
            settings.tolerance(),
            corrections);
    return this;
  }

  /** Nothing before it has been learnt. */
  Stream<LearntWording> wording() {
    return Stream.ofNullable(wording);
  }

  Judgement judge(Case test, Execution run, FileCheck files) {
    return requireNonNull(wording).judge(reader.read(test, run, files.judgement()));
  }
}
