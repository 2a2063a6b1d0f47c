package trinity.editor.server;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import trinity.toolkit.Language;

/** Stale work, with a worker that waits until it is told to start. */
class WorkspaceTest {
  private final List<Runnable> waiting = new ArrayList<>();
  private final Workspace workspace = new Workspace(waiting::add);
  private final List<String> log = new ArrayList<>();

  @Test
  void onlyTheLastOfSeveralVersionsIsChecked() {
    put(1, () -> {});
    put(2, () -> {});
    waiting.forEach(Runnable::run);
    assertEquals(List.of("checked 2", "published 2"), log);
  }

  @Test
  void versionReplacedWhileItIsCheckedIsNotPublished() {
    put(1, () -> put(2, () -> {}));
    waiting.get(0).run();
    assertEquals(List.of("checked 1"), log);
  }

  @Test
  void overtakenQuestionIsAnsweredFromItsOwnVersionUnlessItIsCancelled() {
    put(1, () -> {});
    CompletableFuture<Integer> overtaken = workspace.ask("a", Document::version);
    put(2, () -> {});
    workspace.ask("a", document -> log.add("cancelled")).cancel(true);

    waiting.forEach(Runnable::run);

    assertEquals(List.of("checked 2", "published 2"), log);
    assertEquals(1, overtaken.join());
  }

  private void put(int version, Runnable meanwhile) {
    workspace.put(
        new Document("a", Language.GCL, version, ""),
        document -> {
          log.add("checked " + version);
          meanwhile.run();
          return version;
        },
        checked -> log.add("published " + checked));
  }
}
