package trinity.explorer.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import trinity.explorer.Menu;
import trinity.explorer.server.ExplorerServer;
import trinity.toolkit.Language;

/** Gives each test a fresh page of a real server, and fails it if the page logs any error. */
abstract class Classroom {
  @TempDir static Path downloads;
  static Browser page;
  private static ExplorerServer server;

  /** Not before all, where a missing browser would drop the tests without counting them. */
  @BeforeEach
  void openPage() throws IOException {
    if (page == null) {
      page = new Browser(downloads);
      server = new ExplorerServer(Menu.of(List.of(), Language.TRINITY), 0);
    }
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

  @AfterAll
  static void leave() {
    if (page != null) {
      page.close();
      page = null;
      server.close();
    }
  }
}
