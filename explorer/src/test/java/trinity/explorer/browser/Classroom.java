package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.ResourceLock;
import trinity.core.text.MessageLocale;
import trinity.explorer.Menu;
import trinity.explorer.server.ExplorerServer;
import trinity.toolkit.Language;

/** Gives each test a fresh page of a real server, and fails it if the page logs any error. */
@ResourceLock("the browser")
abstract class Classroom {
  /** Not before all, where a missing browser would drop the tests without counting them. */
  @RegisterExtension static final BeforeEachCallback OPEN_PAGE = Classroom::openPage;

  @TempDir static Path downloads;
  static Browser page;
  private static ExplorerServer server;

  /** All classes share one browser and one server, which JUnit closes after the last. */
  private static void openPage(ExtensionContext context) throws IOException {
    if (page == null) {
      ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
      page = new Browser();
      store.put(Browser.class, page);
      server =
          new ExplorerServer(
              Menu.of(List.of(), List.of(), Language.TRINITY), 0, MessageLocale.ENGLISH);
      store.put(ExplorerServer.class, server);
    }
    page.downloadTo(downloads);
    page.resize(1280, 720);
    page.open(address());
  }

  static URI address() {
    return server.address();
  }

  @AfterEach
  void nothingWasLogged() {
    if (page != null) {
      assertEquals(List.of(), page.complaints());
    }
  }
}
