package trinity.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.grader.Invocation;
import trinity.grader.TeamRegrader;
import trinity.grader.report.ReportFolder;
import trinity.grader.review.Corrector;
import trinity.grader.review.Desk;
import trinity.grader.review.ReviewServer;
import trinity.grader.run.Machine;
import trinity.toolkit.ExitCode;
import trinity.toolkit.listing.Palette;
import trinity.toolkit.listing.Printer;

/** {@code trinity review}. */
@Command(
    description = "Serve the class page, to decide what the grader could not.",
    footer = {"", "Decisions go to overrides.toml at once, and every report follows."})
final class ReviewCommand implements Action {
  private static final int LAST_PORT = 65_535;

  private final Terminal terminal;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The reports of `trinity grade` (grades).")
  private Path reports = Path.of("grades");

  @Option(names = "--port", paramLabel = "N", description = "The port. By default, a free one.")
  private int port;

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "The staff's own marks (the file that they were graded with).")
  private @Nullable Path overrides;

  ReviewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    if (port < 0 || port > LAST_PORT) {
      return terminal.fail("`--port` takes a whole number from 0 to " + LAST_PORT);
    } else if (!Files.isDirectory(reports)) {
      return terminal.fail(
          "there is no folder `" + reports + "`; name the one that `trinity grade` wrote");
    }
    GradingConsole console = new GradingConsole(terminal);
    return console.attempt(() -> serve(console));
  }

  private int serve(GradingConsole console) {
    Invocation last = Invocation.savedIn(new ReportFolder(reports));
    Path named =
        overrides != null || last == null || last.overrides() == null
            ? overrides
            : Path.of(last.overrides());
    ReportFolder folder = ReportFolder.of(reports, named);
    Desk desk = new Desk(folder, console::warn);
    Corrector corrector =
        new Corrector(desk, new TeamRegrader(folder, new Machine(System.getenv()), console));
    try (ReviewServer server = new ReviewServer(desk, corrector, port)) {
      Printer out = new Printer(terminal.out(), Palette.PLAIN);
      out.line(server.address().toString());
      out.line(
          "Open that address to review the class. Each decision is saved at once; Ctrl-C stops the server.");
      out.flush();
      new CountDownLatch(1).await();
    } catch (IOException e) {
      return terminal.fail(
          "cannot serve on " + (port == 0 ? "any port" : "port " + port) + ": " + e.getMessage());
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return ExitCode.SUCCESS;
  }
}
