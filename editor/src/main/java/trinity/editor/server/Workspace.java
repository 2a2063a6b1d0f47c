package trinity.editor.server;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import trinity.toolkit.pipeline.DeepStack;

/**
 * The open documents, and the work on them. Messages are read on one thread and worked on by
 * another, in order, so a version may be replaced before its turn. It is then not checked, but what
 * was asked about it is still answered: only the editor knows whether it can use the answer.
 */
final class Workspace {
  private final Map<String, Document> documents = new ConcurrentHashMap<>();
  private final Executor worker;

  Workspace(Executor worker) {
    this.worker = worker;
  }

  @Nullable Document get(String uri) {
    return documents.get(uri);
  }

  void remove(String uri) {
    documents.remove(uri);
  }

  /** Takes in a version, and passes on a result for it unless a newer one has come by then. */
  <T> CompletableFuture<?> put(Document document, Function<Document, T> work, Consumer<T> then) {
    documents.put(document.uri(), document);
    return inTurn(
        () -> {
          T result = isCurrent(document) ? work.apply(document) : null;
          if (result != null && isCurrent(document)) {
            then.accept(result);
          }
          return result;
        });
  }

  /** Answers from the version that is current now; with null if the document is not open. */
  <T extends @Nullable Object> CompletableFuture<@Nullable T> ask(
      String uri, Function<Document, T> question) {
    Document document = documents.get(uri);
    return inTurn(() -> document == null ? null : question.apply(document));
  }

  /** Does work after all that is waiting, unless it is cancelled before. */
  <T extends @Nullable Object> CompletableFuture<T> inTurn(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, task -> worker.execute(() -> runDeep(task)));
  }

  private static void runDeep(Runnable task) {
    DeepStack.call(
        () -> {
          task.run();
          return task;
        });
  }

  private boolean isCurrent(Document document) {
    return document.equals(documents.get(document.uri()));
  }
}
