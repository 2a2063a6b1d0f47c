package trinity.toolkit.pipeline;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Runs work on a thread whose stack is deep enough for 100,000 nested calls, or a chain of millions
 * of terms. That lets every stage be written as plain recursion. The stack is only reserved: memory
 * is taken as it is used.
 */
public final class DeepStack {
  private static final long LARGEST = 1L << 30;
  private static final long SMALLEST = 1L << 23;

  private DeepStack() {}

  /** Gives the work's result, or throws what it threw. */
  public static <T> T call(Callable<T> work) {
    Task<T> task = new Task<>(work);
    Thread thread = start(task);
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return task.result();
  }

  /** Where address space is rationed, a smaller stack still serves all but extreme programs. */
  private static Thread start(Runnable task) {
    for (long size = LARGEST; ; size /= 4) {
      Thread thread = new Thread(null, task, "trinity", size);
      thread.setDaemon(true);
      try {
        thread.start();
        return thread;
      } catch (OutOfMemoryError refused) {
        if (size <= SMALLEST) {
          throw refused;
        }
      }
    }
  }

  /** Not a {@code FutureTask}, whose set-up would slow every start. */
  private static final class Task<T> implements Runnable {
    private final Callable<T> work;
    private @Nullable T value;
    private @Nullable Throwable failure;

    Task(Callable<T> work) {
      this.work = work;
    }

    @Override
    public void run() {
      try {
        value = work.call();
      } catch (Exception | Error e) {
        failure = e;
      }
    }

    T result() {
      if (failure instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (failure instanceof Error error) {
        throw error;
      } else if (failure != null) {
        throw new IllegalStateException(failure);
      }
      return requireNonNull(value);
    }
  }
}
