package trinity.editor.server;

import com.google.gson.JsonParseException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;
import trinity.toolkit.LanguageFile;

/** One editor's talk with a {@link Server}, from {@code initialize} to {@code exit}. */
public final class Connection {
  private final Map<String, JsonRpcMethod> methods =
      ServiceEndpoints.getSupportedMethods(Server.class);
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Endpoint server;
  private final RemoteEndpoint editor;
  private final MessageJsonHandler json = new MessageJsonHandler(methods);
  private final Frames frames;
  private boolean exited;
  private Phase phase = Phase.NEW;

  private enum Phase {
    NEW,
    SERVING,
    SHUT_DOWN
  }

  /**
   * Prepares to talk over two streams.
   *
   * @param out a writer of UTF-8, since the protocol counts its bytes
   * @param version Trinity's, for the editor to show
   * @param loaded the languages to serve beside the built-in ones
   * @param chosenLocale the one that the user asked for; null to follow the editor
   */
  public Connection(
      InputStream in,
      Writer out,
      String version,
      List<LanguageFile> loaded,
      @Nullable MessageLocale chosenLocale) {
    frames = new Frames(in, out);
    editor = new RemoteEndpoint(message -> frames.write(json.serialize(message)), new Gate());
    server =
        ServiceEndpoints.toEndpoint(
            new Server(version, loaded, chosenLocale, worker, editor::notify));
  }

  /** Serves until {@code exit} or the end of the input; false if no {@code shutdown} came first. */
  public boolean serve() {
    try {
      for (String body = frames.read(); body != null; body = exited ? null : frames.read()) {
        receive(body);
      }
      // Whatever was asked is still answered.
      CompletableFuture.runAsync(() -> {}, worker).join();
    } finally {
      worker.shutdown();
    }
    return phase == Phase.SHUT_DOWN;
  }

  private void receive(String body) {
    try {
      new ReflectiveMessageValidator(editor).consume(parse(body));
    } catch (MessageIssueException invalid) {
      editor.handle(invalid.getRpcMessage(), invalid.getIssues());
    } catch (JsonParseException unreadable) {
      ResponseMessage response = new ResponseMessage();
      String reason = "this is no JSON-RPC message: " + unreadable.getMessage();
      response.setError(new ResponseError(ResponseErrorCode.ParseError, reason, null));
      frames.write(json.serialize(response));
    }
  }

  private Message parse(String body) {
    Message message;
    try {
      message = json.parseMessage(body);
    } catch (MessageIssueException | JsonParseException understood) {
      throw understood;
    } catch (RuntimeException other) {
      // LSP4J lets the failures of its readers through, as for an id that is no `int`.
      throw new JsonParseException(other.getMessage(), other);
    }
    if (message == null) {
      throw new JsonParseException("it is empty");
    }
    return message;
  }

  /** Lets through only the messages that the protocol allows in each phase. */
  private final class Gate implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      boolean starts = method.equals("initialize");
      JsonRpcMethod known = methods.get(method);
      if (phase == Phase.NEW && !starts) {
        return refuse(ResponseErrorCode.ServerNotInitialized, "`initialize` must come first");
      } else if (phase == Phase.SHUT_DOWN || (phase == Phase.SERVING && starts)) {
        return refuse(ResponseErrorCode.InvalidRequest, "`" + method + "` comes too late");
      } else if (known == null || known.isNotification()) {
        return refuse(ResponseErrorCode.MethodNotFound, "there is no request `" + method + "`");
      } else if (!fits(known, params)) {
        return refuse(ResponseErrorCode.InvalidParams, "`" + method + "` needs its parameters");
      }
      phase = method.equals("shutdown") ? Phase.SHUT_DOWN : Phase.SERVING;
      return server.request(method, phase == Phase.SHUT_DOWN ? null : params);
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      JsonRpcMethod known = methods.get(method);
      if (method.equals("exit")) {
        exited = true;
      } else if (phase == Phase.SERVING
          && known != null
          && known.isNotification()
          && fits(known, params)) {
        server.notify(method, params);
      }
    }
  }

  private static boolean fits(JsonRpcMethod method, @Nullable Object params) {
    return method.getParameterTypes().length == 0
        || (method.getParameterTypes()[0] instanceof Class<?> type && type.isInstance(params));
  }

  private static CompletableFuture<?> refuse(ResponseErrorCode code, String reason) {
    return CompletableFuture.failedFuture(Refusal.of(code, reason));
  }
}
