package trinity.grader.review;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_CONFLICT;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import trinity.grader.io.GradingException;
import trinity.grader.io.Json;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Results;
import trinity.grader.report.ClassPage;
import trinity.grader.report.Standing;

/**
 * Serves the class page on the loopback address. Every address starts with a secret, which only the
 * command's own output has: other users of the machine, and other sites, can neither read nor
 * write.
 */
public final class ReviewServer implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};
  private static final int THREADS = 8;
  private static final int SECRET_BYTES = 16;
  private static final int LARGEST_REQUEST = 16 << 20;
  private static final Map<String, String> DOWNLOADS =
      Map.of(
          "gradebook.csv",
          "text/csv",
          "results.json",
          "application/json",
          "junit.xml",
          "text/plain");

  private final Desk desk;
  private final Corrector corrector;
  private final String root;
  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

  private record Response(int status, String type, String text) {
    static Response refusal(int status, String why) {
      return new Response(status, "text/plain", why + "\n");
    }

    static Response json(Object value) {
      return new Response(HTTP_OK, "application/json", Json.write(value));
    }
  }

  /** Starts to serve on {@code port}, or on a free one if that is 0. */
  public ReviewServer(Desk desk, Corrector corrector, int port) throws IOException {
    this.desk = desk;
    this.corrector = corrector;
    byte[] secret = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(secret);
    root = "/" + HexFormat.of().formatHex(secret) + "/";
    http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port), 0);
    http.createContext("/", this::handle);
    http.setExecutor(threads);
    http.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + root);
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Response response = answer(exchange);
      byte[] bytes = response.text().getBytes(UTF_8);
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", response.type() + "; charset=utf-8");
      headers.set("Cache-Control", "no-store");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("X-Frame-Options", "DENY");
      exchange.sendResponseHeaders(response.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  private Response answer(HttpExchange exchange) throws IOException, InterruptedException {
    String path = String.valueOf(exchange.getRequestURI().getPath());
    boolean hasSecret =
        MessageDigest.isEqual(
            root.getBytes(UTF_8),
            path.substring(0, Math.min(path.length(), root.length())).getBytes(UTF_8));
    if (!hasSecret || !isFromOwnPage(exchange.getRequestHeaders())) {
      return Response.refusal(
          HTTP_FORBIDDEN, "open the page at the address that `trinity review` printed");
    }
    String name = path.substring(root.length());
    try {
      return exchange.getRequestMethod().equals("POST")
          ? change(name, exchange.getRequestBody().readNBytes(LARGEST_REQUEST))
          : read(name);
    } catch (JsonProcessingException e) {
      return Response.refusal(HTTP_BAD_REQUEST, "the request is not one that the page makes");
    } catch (GradingException refused) {
      return Response.refusal(HTTP_CONFLICT, String.valueOf(refused.getMessage()));
    }
  }

  /** The port in {@code Host} may be any, as it is behind an SSH tunnel. */
  private static boolean isFromOwnPage(Headers headers) {
    String host = requireNonNullElse(headers.getFirst("Host"), "").toLowerCase(Locale.ROOT);
    String origin = headers.getFirst("Origin");
    return host.matches("(127\\.0\\.0\\.1|localhost)(:[0-9]+)?")
        && (origin == null || origin.equals("http://" + host));
  }

  private Response read(String name) {
    Standing standing = desk.standing();
    Results results = desk.results();
    if (name.isEmpty() || name.equals("index.html")) {
      return new Response(HTTP_OK, "text/html", ClassPage.of(results, standing, true));
    } else if (name.equals("standing")) {
      return Response.json(standing);
    }
    boolean isFeedback = standing.teams().stream().anyMatch(team -> team.page().equals(name));
    return isFeedback || DOWNLOADS.containsKey(name)
        ? new Response(
            HTTP_OK,
            DOWNLOADS.getOrDefault(name, "text/html"),
            new String(TextFiles.bytesOf(desk.folder().path().resolve(name)), UTF_8))
        : Response.refusal(HTTP_NOT_FOUND, "there is nothing here");
  }

  private Response change(String name, byte[] request) throws IOException, InterruptedException {
    return switch (name) {
      case "decide" -> Response.json(desk.decide(List.of(parse(request, Desk.Change[].class))));
      case "preview" ->
          Response.json(corrector.preview(parse(request, Corrector.Correction.class)));
      case "correct" -> Response.json(corrector.accept(parse(request, Corrector.Correction.class)));
      default -> Response.refusal(HTTP_NOT_FOUND, "there is nothing here");
    };
  }

  private static <T> T parse(byte[] request, Class<T> type) throws IOException {
    JsonNode tree = Json.MAPPER.readTree(request);
    if (tree.isEmpty() || Json.hasNull(tree)) {
      throw new JsonParseException(
          (JsonParser) null, "the page sends no empty request, and no null");
    }
    return Json.MAPPER.treeToValue(tree, type);
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
