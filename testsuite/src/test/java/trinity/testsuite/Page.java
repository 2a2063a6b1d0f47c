package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import trinity.core.Encodings;
import trinity.toolkit.Language;

/**
 * A page of documentation, whose blocks can be run and checked by their kind:
 *
 * <ul>
 *   <li>{@code console} holds {@code $ command} lines, each followed by all that it prints, on both
 *       streams. A line {@code ...} stands for any lines, and blanks at the end of a line do not
 *       count. All commands of a page run in one shell, in a folder with copies of {@code examples}
 *       and {@code testsuite/programs}. A translated page runs with its locale as {@code
 *       TRINITY_LOCALE}.
 *   <li>A block with {@code file=NAME} is saved under that name, for a later command to use.
 *   <li>Any other block in one of the four languages must be a program that the checker accepts.
 *   <li>{@code <!-- submission: COMMAND -->} makes {@code mine/run}, in place of a student's work.
 *       It is graded on one topic.
 *   <li>Other kinds, such as {@code sh} and {@code text}, are not run. A block of no kind must not
 *       be a program.
 * </ul>
 */
final class Page {
  /** The tools that a machine may lack. */
  static final List<String> TOOLS = List.of("python3", "dot");

  /** The stand-in is the toolkit, which the sandbox must show. It starts a JVM for each case. */
  private static final String GRADING_THE_STAND_IN =
      """
      trinity() {
        [ "$1" = grade ] && set -- "$@" --toolchain='%s' --only=random
        command trinity "$@"
      }
      """
          .formatted(Run.ROOT);

  private final String name;
  private final List<Block> blocks;
  private final Path scratch;

  Page(String name, String markdown, Path scratch) {
    this.name = name;
    this.blocks = Block.allIn(markdown.lines().toList());
    this.scratch = scratch;
  }

  /** The blocks about which {@link #verify} has something to say. */
  List<Block> checkedBlocks() {
    return blocks.stream()
        .filter(block -> isProgram(block) || List.of("", "console").contains(block.kind()))
        .toList();
  }

  static List<String> toolsFor(Block block) {
    List<String> tools = new ArrayList<>();
    // The sample class is written in Python, and its suite.toml names the command.
    if (block.commands().stream().anyMatch(command -> command.text().contains("examples/class/"))) {
      tools.add("python3");
    }
    for (String tool : TOOLS) {
      // Not the `dot` of `--format=dot` or `tree.dot`.
      Pattern word = Pattern.compile("(^|[\\s'\"(|;&])" + tool + "(\\s|$)");
      if (block.commands().stream().anyMatch(command -> word.matcher(command.text()).find())) {
        tools.add(tool);
      }
    }
    return tools;
  }

  /** Runs every block whose tools are there, and keeps what each command prints. */
  void run(Set<String> missingTools) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(scratch.resolve("folder"));
    StringBuilder script = new StringBuilder();
    for (Block block : blocks) {
      if (block.kind().equals("submission")) {
        script.append(saving(block, "#!/bin/sh\n" + block.text(), "mine/run"));
        script.append("chmod +x mine/run\n");
        script.append(GRADING_THE_STAND_IN);
      }
      if (!block.file().isEmpty()) {
        script.append(saving(block, block.text(), block.file()));
      }
      List<Block.Command> commands = block.commands();
      boolean canRun = toolsFor(block).stream().noneMatch(missingTools::contains);
      for (int i = 0; canRun && i < commands.size(); i++) {
        // Braces, not a subshell, so that `cd` and `$?` reach the next command.
        script.append("{ %s\n} >'%s' 2>&1\n".formatted(commands.get(i).text(), outputOf(block, i)));
      }
    }
    if (!script.isEmpty()) {
      copy("examples", folder);
      copy("testsuite/programs", folder);
      Path link = Files.createSymbolicLink(folder.resolve("trinity"), Run.ROOT.resolve("trinity"));
      // From a file, since Java would encode an argument by the locale.
      Files.writeString(
          scratch.resolve("script"),
          "export TRINITY_LOCALE=" + Twins.localeOf(name) + "\n" + script);
      Run shell = Run.shell(folder, ". ../script");
      // JUnit warns of each link that leads out of a temporary folder.
      Files.delete(link);
      assertEquals("", shell.err(), name);
    }
  }

  void verify(Block block) throws IOException {
    String place = name + ":" + block.line();
    if (block.kind().isEmpty()) {
      for (Language language : Language.values()) {
        Run parsed = Run.trinity("--lang=" + language, "--stage=parse", "-e", block.text());
        assertNotEquals(0, parsed.exitCode(), place + ": write `" + language + "` after the fence");
      }
    }
    List<Block.Command> commands = block.commands();
    for (int i = 0; i < commands.size(); i++) {
      String printed = Encodings.decode(Files.readAllBytes(outputOf(block, i)));
      assertShown(commands.get(i).output(), printed, place + ": " + commands.get(i).text());
    }
    if (isProgram(block) && block.file().isEmpty()) {
      Run run = Run.trinity("--lang=" + block.kind(), "--stage=check", "-e", block.text());
      assertEquals(0, run.exitCode(), place + "\n" + run.err());
    } else if (isProgram(block)) {
      assertTrue(isUsed(block), place + ": no later command names this file");
    }
  }

  private static boolean isProgram(Block block) {
    return Stream.of(Language.values()).anyMatch(each -> each.toString().equals(block.kind()));
  }

  private boolean isUsed(Block program) {
    return blocks.stream()
        .filter(block -> block.line() > program.line())
        .flatMap(block -> block.commands().stream())
        .anyMatch(command -> command.text().contains(program.file()));
  }

  private static void assertShown(List<String> shown, String printed, String place) {
    // Whether the grader has a sandbox depends on the machine.
    List<String> lines =
        printed
            .lines()
            .filter(line -> !line.startsWith("warning: no sandbox"))
            .map(String::stripTrailing)
            .toList();
    if (!matches(shown, lines)) {
      assertEquals(String.join("\n", shown), String.join("\n", lines), place);
    }
  }

  private static boolean matches(List<String> shown, List<String> printed) {
    int gap = shown.indexOf("...");
    int fixed = gap < 0 ? shown.size() : gap;
    List<String> start = shown.subList(0, fixed).stream().map(String::stripTrailing).toList();
    if (printed.size() < fixed || !start.equals(printed.subList(0, fixed))) {
      return false;
    }
    for (int from = fixed; gap >= 0 && from <= printed.size(); from++) {
      if (matches(shown.subList(gap + 1, shown.size()), printed.subList(from, printed.size()))) {
        return true;
      }
    }
    return gap < 0 && printed.size() == fixed;
  }

  /** The shell's commands to save a text, when its turn comes. */
  private String saving(Block block, String text, String file) throws IOException {
    Path kept = Files.writeString(scratch.resolve(block.line() + ".txt"), text);
    return "mkdir -p \"$(dirname '%s')\"; cp '%s' '%s'\n".formatted(file, kept, file);
  }

  private Path outputOf(Block block, int command) {
    return scratch.resolve(block.line() + "-" + command + ".out");
  }

  private static void copy(String part, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT.resolve(part))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(Run.ROOT.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
