package trinity.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import trinity.core.text.Text;
import trinity.generator.starter.Host;
import trinity.generator.starter.Starter;
import trinity.grader.io.GradingException;
import trinity.toolkit.ExitCode;

/** {@code trinity starter}. */
@Command(
    description = "Write a project from which a student builds one stage.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  trinity starter mine --lang=gcl --stage=lex --with=python"})
final class StarterCommand implements Action {
  /** A path that needs no quotes, in a Makefile or in a script. */
  private static final String PLAIN_PATH = "[\\p{L}\\p{N}_./+-]+";

  private final Terminal terminal;
  private final GradingConsole console;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Mixin final AssignmentOptions assignment = new AssignmentOptions();

  @Option(
      names = "--with",
      required = true,
      paramLabel = "HOST",
      description = "java, with JFlex and CUP; or python, with PLY.")
  private Host host = Host.JAVA;

  StarterCommand(Terminal terminal) {
    this.terminal = terminal;
    this.console = new GradingConsole(terminal);
  }

  @Override
  public int run() {
    return console.attempt(this::write);
  }

  private int write() {
    assignment.checkFor(folder);
    Starter starter =
        new Starter(assignment.language, assignment.stage, host, terminal.outLocale());
    boolean isOnPath = isOnPath();
    String launcherFolder = isOnPath ? "" : launcherFolder();
    try {
      starter.write(folder, launcherFolder);
    } catch (IOException e) {
      throw new GradingException(
          Text.of("cannot write to `%s`: %s", folder, GradingException.reason(e)));
    }
    console.say(announcement());
    if (!isOnPath && launcherFolder.isEmpty()) {
      console.say(Text.of("That needs the command `trinity`, so put its folder on PATH first."));
    }
    return ExitCode.SUCCESS;
  }

  private Text announcement() {
    Text wrote =
        switch (assignment.stage) {
          case LEX -> Text.of("Wrote the start of your lexer to %s.", folder);
          case PARSE -> Text.of("Wrote the start of your parser to %s.", folder);
          case CHECK -> Text.of("Wrote the start of your checker to %s.", folder);
          case TRANSLATE -> Text.of("Wrote the start of your translator to %s.", folder);
          default -> Text.of("Wrote the start of your interpreter to %s.", folder);
        };
    return Text.join(" ", List.of(wrote, Text.of("There, read README.md and run `make check`.")));
  }

  private static boolean isOnPath() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(entry -> new File(entry).isAbsolute())
        .anyMatch(entry -> isLauncher(new File(entry, "trinity").toPath()));
  }

  /** The jar lies two folders below the root of a checkout, or of an installation. */
  private static String launcherFolder() {
    Path root = Path.of(System.getProperty("java.class.path")).resolve("../../..").normalize();
    return Stream.of(root.resolve("bin"), root)
        .filter(each -> each.isAbsolute() && isLauncher(each.resolve("trinity")))
        .map(Path::toString)
        .filter(path -> path.matches(PLAIN_PATH))
        .findFirst()
        .orElse("");
  }

  private static boolean isLauncher(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
