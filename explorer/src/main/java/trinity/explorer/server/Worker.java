package trinity.explorer.server;

import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.recording.Json;
import trinity.toolkit.LanguageFile;

/**
 * A second JVM that does the work on programs, one at a time. A thread can be neither stopped in
 * the middle of a huge multiplication nor given a heap of its own; a process can.
 */
final class Worker implements AutoCloseable {
  private static final int HEAP_MEBIBYTES = 512;

  /** What HotSpot exits with when it runs out of memory, if it is told to. */
  private static final int OUT_OF_MEMORY = 3;

  private final Duration patience;
  private final List<LanguageFile> loaded;
  private final MessageLocale locale;
  private volatile Process process;
  private volatile boolean isClosed;

  /** Starts the process at once, so that it is ready by the time the page is open. */
  Worker(Duration patience, List<LanguageFile> loaded, MessageLocale locale) throws IOException {
    this.patience = patience;
    this.loaded = loaded;
    this.locale = locale;
    this.process = launch();
  }

  /** The process is sent the languages' texts, since their files may have changed by now. */
  private Process launch() throws IOException {
    Process started = start();
    send(started, Json.write(loaded.stream().map(file -> file.source().text()).toList()));
    return started;
  }

  private Process start() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + HEAP_MEBIBYTES + "m",
            "-XX:+ExitOnOutOfMemoryError",
            // Standard output carries the answers, so the JVM must keep off it.
            "-XX:+DisplayVMOutputToStderr",
            "-Xlog:disable",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-cp",
            System.getProperty("java.class.path"),
            WorkerMain.class.getName(),
            locale.tag())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Gives the answer as JSON. After a refusal, the next program gets a new process. */
  synchronized String ask(WorkerMain.Task task, Record subject)
      throws Refusal, IOException, InterruptedException {
    if (!process.isAlive() && !isClosed) {
      process = launch();
    }
    Process asked = process;
    FutureTask<String> answer =
        new FutureTask<>(() -> exchange(asked, task + " " + Json.write(subject)));
    new Thread(answer, "explorer-worker").start();
    try {
      return answer.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      asked.destroyForcibly().waitFor();
      throw new Refusal(
          HTTP_UNAVAILABLE,
          Text.count(
              patience.toSeconds(),
              "the program was stopped: it needs more than the explorer's %s second",
              "the program was stopped: it needs more than the explorer's %s seconds"));
    } catch (ExecutionException e) {
      throw asked.waitFor() == OUT_OF_MEMORY
          ? new Refusal(
              HTTP_UNAVAILABLE,
              Text.of(
                  "the program was stopped: it needs more than the explorer's %s MiB of memory",
                  HEAP_MEBIBYTES))
          : new Refusal(
              HTTP_INTERNAL_ERROR,
              Text.of(
                  "the explorer's work ended unexpectedly; `trinity --format=html` may tell why"));
    }
  }

  private static void send(Process worker, String request) throws IOException {
    Writer requests = worker.outputWriter(US_ASCII);
    requests.write(request + "\n");
    requests.flush();
  }

  private static String exchange(Process worker, String request) throws IOException {
    send(worker, request);
    String answer = worker.inputReader(US_ASCII).readLine();
    if (answer == null) {
      throw new IOException("the worker has ended");
    }
    return answer;
  }

  @Override
  public void close() {
    isClosed = true;
    process.destroyForcibly();
  }
}
