package trinity.explorer.server;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.explorer.exercise.Exercise;
import trinity.explorer.page.Contents;
import trinity.explorer.page.LanguageFacts;
import trinity.explorer.page.Page;
import trinity.explorer.recording.Json;
import trinity.explorer.recording.Program;
import trinity.explorer.server.WorkerMain.Task;
import trinity.toolkit.LanguageFile;

/** Serves the page on the loopback address, and answers its questions. */
public final class ExplorerServer implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};
  private static final int THREADS = 16;

  /** Enough for the longest program and input, even if JSON escapes every character. */
  private static final int LARGEST_REQUEST = 2 << 20;

  /** A run normally stops itself much sooner; this is for one that is stuck in one operation. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final MessageLocale locale;
  private final String page;
  private final List<LanguageFile> loaded;
  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  // There are two, so that an endless loop never holds up the colours of what is being typed.
  private final Worker compiler;
  private final Worker runner;

  private interface Decoder<T> {
    T decode(String json) throws IOException;
  }

  /** Starts to serve on {@code port}, or on a free one if that is 0. */
  public ExplorerServer(Contents contents, int port, MessageLocale locale) throws IOException {
    // Otherwise each small answer waits 40 ms for an acknowledgement, and typing feels slow.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    this.locale = locale;
    page = Page.of(contents, locale);
    loaded =
        contents.languages().stream()
            .map(LanguageFacts::name)
            .filter(LanguageFile.class::isInstance)
            .map(LanguageFile.class::cast)
            .toList();
    http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    compiler = new Worker(PATIENCE, loaded, locale);
    runner = new Worker(PATIENCE, loaded, locale);
    http.createContext("/", this::handle);
    http.setExecutor(threads);
    http.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + "/");
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        requireOwnPage(exchange.getRequestHeaders());
        route(exchange);
      } catch (Refusal refusal) {
        send(exchange, refusal.status(), "text/plain", refusal.reason().in(locale) + "\n");
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * Any site that the lecturer visits can make the browser call this port. Its calls carry a
   * foreign {@code Origin}, or a foreign {@code Host} if it has pointed its own name here. The port
   * in {@code Host} may be any, as it is behind an SSH tunnel.
   */
  private static void requireOwnPage(Headers headers) throws Refusal {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    String host = hosts.size() == 1 ? hosts.get(0).toLowerCase(Locale.ROOT) : "";
    if (!host.matches("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?")) {
      throw new Refusal(
          HTTP_FORBIDDEN, Text.of("open the explorer at the address that it printed"));
    }
    List<String> origins = headers.get("Origin");
    if (origins != null && !origins.equals(List.of("http://" + host))) {
      throw new Refusal(HTTP_FORBIDDEN, Text.of("the explorer answers only its own page"));
    }
  }

  private void route(HttpExchange exchange) throws Refusal, IOException, InterruptedException {
    switch (String.valueOf(exchange.getRequestURI().getRawPath())) {
      case "/" -> {
        requireMethod(exchange, "GET");
        send(exchange, HTTP_OK, "text/html", page);
      }
      case "/phases" ->
          send(
              exchange,
              HTTP_OK,
              "application/json",
              compiler.ask(Task.PHASES, readProgram(exchange)));
      case "/run" ->
          send(exchange, HTTP_OK, "application/json", runner.ask(Task.RUN, readProgram(exchange)));
      case "/solution" ->
          send(
              exchange,
              HTTP_OK,
              "application/json",
              compiler.ask(Task.SOLVE, readExercise(exchange)));
      default ->
          throw new Refusal(HTTP_NOT_FOUND, Text.of("there is nothing here; the explorer is at /"));
    }
  }

  private static void requireMethod(HttpExchange exchange, String method) throws Refusal {
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      throw new Refusal(HTTP_BAD_METHOD, Text.of("this takes only %s", method));
    }
  }

  private Program readProgram(HttpExchange exchange) throws Refusal, IOException {
    Program program = read(exchange, json -> Json.readProgram(json, loaded));
    refuseIfAny(program.excess());
    return program;
  }

  private static Exercise readExercise(HttpExchange exchange) throws Refusal, IOException {
    Exercise exercise = read(exchange, json -> Json.read(json, Exercise.class));
    refuseIfAny(exercise.excess());
    return exercise;
  }

  private static void refuseIfAny(@Nullable Text excess) throws Refusal {
    if (excess != null) {
      throw new Refusal(HTTP_ENTITY_TOO_LARGE, excess);
    }
  }

  private static <T> T read(HttpExchange exchange, Decoder<T> decoder) throws Refusal, IOException {
    requireMethod(exchange, "POST");
    byte[] body = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (body.length > LARGEST_REQUEST) {
      // A client that is cut off while it sends never reads the reason.
      exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
      throw new Refusal(
          HTTP_ENTITY_TOO_LARGE, Text.of("the text is far too long for the explorer"));
    }
    try {
      return decoder.decode(new String(body, UTF_8));
    } catch (IOException malformed) {
      throw new Refusal(
          HTTP_BAD_REQUEST, Text.of("the request holds no program, grammar or expression"));
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Cache-Control", "no-store");
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("X-Frame-Options", "DENY");
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.sendResponseHeaders(status, -1);
    } else {
      byte[] body = text.getBytes(UTF_8);
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
    compiler.close();
    runner.close();
  }
}
