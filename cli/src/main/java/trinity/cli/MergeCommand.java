package trinity.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.grader.marks.Results;
import trinity.grader.report.Merger;
import trinity.grader.report.ReportFolder;
import trinity.toolkit.ExitCode;

/** {@code trinity merge}. */
@Command(
    description = "Join the results of `grade --shard` into one set of reports.",
    footer = {"", "Example:", "  trinity merge --out grades shard-1 shard-2 shard-3"})
final class MergeCommand implements Action {
  private final Terminal terminal;

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULTS",
      description = "Each shard's folder of reports, or its results.json.")
  private List<Path> sources = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where the reports go (grades).")
  private Path out = Path.of("grades");

  @Option(
      names = "--overrides",
      paramLabel = "FILE",
      description = "The staff's own marks (overrides.toml among the reports).")
  private @Nullable Path overrides;

  MergeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public int run() {
    GradingConsole console = new GradingConsole(terminal);
    return console.attempt(() -> merge(console));
  }

  private int merge(GradingConsole console) {
    Results merged = Merger.merge(sources);
    ReportFolder folder = ReportFolder.of(out, overrides);
    Results results = folder.publish(merged, console::warn);
    // A later run must start from the grader's own marks.
    merged.submissions().stream().filter(team -> !team.hasOverrides()).forEach(folder::save);
    console.summarize(results, 0, folder);
    return ExitCode.SUCCESS;
  }
}
