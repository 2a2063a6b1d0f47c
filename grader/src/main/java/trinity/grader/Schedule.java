package trinity.grader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import trinity.grader.io.GradingException;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.reference.Fate;
import trinity.grader.suite.Case;
import trinity.grader.unpack.Submission;

/**
 * Keeps the jobs busy. An earlier submission's work always goes first, so that few are unpacked at
 * once, and results can be saved steadily rather than all at the end.
 */
final class Schedule {
  private static final Comparator<Runnable> EARLIEST_FIRST =
      Comparator.comparing(
          Step.class::cast, Comparator.comparingInt(Step::submission).thenComparingInt(Step::turn));

  private final GradingContext context;
  private final List<Submission> submissions;
  private final Listener listener;
  private final ThreadPoolExecutor jobs;
  private final Map<Integer, SubmissionResult> results = new ConcurrentSkipListMap<>();
  private final CompletableFuture<Boolean> finished = new CompletableFuture<>();

  private final List<List<Case>> batches;

  private int casesDone;
  private int reused;

  interface Work {
    void run() throws IOException, InterruptedException;
  }

  private interface CaseWork {
    void run(Case test) throws InterruptedException;
  }

  private record Step(int submission, int turn, Work work, CompletableFuture<Boolean> finished)
      implements Runnable {
    @Override
    public void run() {
      try {
        if (!finished.isDone()) {
          work.run();
        }
      } catch (IOException | InterruptedException | RuntimeException | Error e) {
        finished.completeExceptionally(e);
      }
    }
  }

  Schedule(GradingContext context, List<Submission> submissions, Listener listener) {
    this.context = context;
    this.submissions = submissions;
    this.listener = listener;
    int count = context.plan().jobs();
    jobs =
        new ThreadPoolExecutor(
            count, count, 0, TimeUnit.SECONDS, new PriorityBlockingQueue<>(count, EARLIEST_FIRST));
    batches = context.batches().stream().map(Schedule::startingOrder).toList();
  }

  /**
   * Hidden cases come last, so that a visible one cannot print what they left somewhere. The
   * shortest program of each fate comes first, so that a team is not given up for slow ones.
   */
  static List<Case> runningOrder(List<Case> cases) {
    Comparator<Case> visibleFirst = Comparator.comparing(test -> test.rules().hidden());
    List<Case> order = new ArrayList<>(cases);
    for (Fate fate : List.of(Fate.REJECT, Fate.ACCEPT)) {
      cases.stream()
          .filter(test -> test.expectation().fate() == fate)
          .min(visibleFirst.thenComparingInt(test -> test.program().length()))
          .ifPresent(
              shortest -> Collections.rotate(order.subList(0, order.indexOf(shortest) + 1), 1));
    }
    order.sort(visibleFirst);
    return order;
  }

  /** The running order, but with the cases that a team's wording is learnt from before the rest. */
  static List<Case> startingOrder(List<Case> cases) {
    return runningOrder(cases).stream()
        .sorted(Comparator.comparing(test -> !CaseRunner.teaches(test)))
        .toList();
  }

  /** Grades every submission, and gives the results in their order. */
  List<SubmissionResult> run() throws IOException, InterruptedException {
    try {
      advance(0);
      for (int i = 0; i < submissions.size(); i++) {
        int index = i;
        jobs.execute(new Step(index, 0, () -> begin(index), finished));
      }
      finished.get();
      return new ArrayList<>(results.values());
    } catch (ExecutionException e) {
      if (context.runner().isClosed()) {
        throw new InterruptedException("the run was stopped");
      } else if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof GradingException mistake) {
        throw mistake;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    } finally {
      jobs.shutdownNow();
    }
  }

  /** How many results came from an earlier run. */
  synchronized int reused() {
    return reused;
  }

  private void begin(int index) throws IOException, InterruptedException {
    SubmissionGrader team = new SubmissionGrader(context, submissions.get(index));
    SubmissionResult settled;
    try {
      settled = team.prepare();
    } catch (IOException | RuntimeException | Error e) {
      settled = team.abandon(e);
    }
    if (settled != null) {
      keep(index, team, settled);
      advance(context.cases().size());
      return;
    }
    List<Case> teaching = batches.get(0).stream().filter(CaseRunner::teaches).toList();
    round(
        index,
        teaching,
        test -> {
          team.gather(test);
          advance(1);
        },
        () -> {
          team.learn();
          judge(index, team, 0);
        });
  }

  private void judge(int index, SubmissionGrader team, int batch)
      throws IOException, InterruptedException {
    round(
        index,
        batches.get(batch),
        test -> {
          team.runCase(test);
          advance(batch == 0 && CaseRunner.teaches(test) ? 0 : 1);
        },
        () -> {
          if (batch + 1 < batches.size() && team.hasPassedSoFar()) {
            judge(index, team, batch + 1);
          } else {
            advance(batches.stream().skip(batch + 1).mapToInt(List::size).sum());
            conclude(index, team);
          }
        });
  }

  /** Does some work on each of some cases at once, and goes on when the last has finished. */
  private void round(int index, List<Case> cases, CaseWork work, Work next)
      throws IOException, InterruptedException {
    if (cases.isEmpty()) {
      next.run();
    }
    AtomicInteger left = new AtomicInteger(cases.size());
    for (int turn = 0; turn < cases.size(); turn++) {
      Case test = cases.get(turn);
      Work step =
          () -> {
            work.run(test);
            if (left.decrementAndGet() == 0) {
              next.run();
            }
          };
      jobs.execute(new Step(index, turn, step, finished));
    }
  }

  private void conclude(int index, SubmissionGrader team) throws InterruptedException {
    SubmissionResult result;
    try {
      result = team.conclude();
    } catch (IOException | RuntimeException | Error e) {
      result = team.abandon(e);
    }
    keep(index, team, result);
    advance(0);
  }

  private void keep(int index, SubmissionGrader team, SubmissionResult graded)
      throws InterruptedException {
    SubmissionResult result = graded.toBeToldIn(context.plan().locales(), context.suite());
    synchronized (this) {
      if (context.runner().isClosed()) {
        // Its files were being deleted under it, so the result means nothing.
        throw new InterruptedException("the run was stopped");
      }
      context.plan().out().save(result);
      reused += team.wasSaved() ? 1 : 0;
    }
    team.discardFiles();
    results.put(index, result);
  }

  private synchronized void advance(int cases) {
    casesDone += cases;
    int allCases = submissions.size() * context.cases().size();
    listener.progress(casesDone, allCases, results.size(), submissions.size());
    if (results.size() == submissions.size()) {
      finished.complete(true);
    }
  }
}
