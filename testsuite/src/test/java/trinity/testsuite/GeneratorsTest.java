package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.automata.Method;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Grammar;
import trinity.automata.listing.Study;
import trinity.automata.lr.Cell;
import trinity.automata.lr.LrTable;
import trinity.automata.lr.Settlement;
import trinity.automata.read.GrammarFiles;
import trinity.core.Result;
import trinity.core.Source;

/** The conflicts of random grammars are those that their own generator reports. */
@Tag("slow")
class GeneratorsTest {

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "BISON, LALR, 300, g.y, bison -Wno-other -Wno-precedence g.y",
    "BISON, LR1, 300, g.y, bison -Wno-other -Wno-precedence -Dlr.type=canonical-lr g.y",
    "RACC, LALR, 40, g.y, racc g.y",
    "HAPPY, LALR, 60, g.y, happy g.y",
    "CUP, LALR, 30, g.cup, cup -expect 9999 g.cup",
    "PLY, LALR, 40, g.py, /usr/bin/python3 -B g.py"
  })
  void conflictsAgree(Generator generator, Method method, int count, String file, String command)
      throws Exception {
    Tools.require(
        generator == Generator.PLY
            ? "/usr/bin/python3 -c 'import ply'"
            : "command -v " + command.split(" ")[0]);
    Random random = new Random(count);
    int withConflicts = 0;
    for (int tried = 0; tried < count * Run.EFFORT; ) {
      String text = new RandomGrammar(random).writtenFor(generator);
      Result<Grammar> read = GrammarFiles.read(new Source(file, text));
      // Only Bison drops useless rules as we do, and they upset its count for canonical LR(1).
      boolean takesUseless = generator == Generator.BISON && method == Method.LALR;
      if (read.value() == null || (!takesUseless && !read.diagnostics().isEmpty())) {
        continue;
      }
      LrTable table = new Study(read.value(), method).lrTable(method);
      if (table.contested().anyMatch(cell -> isBeyondComparison(cell, read.value()))) {
        continue;
      }
      List<Cell> cells = table.conflicts().stream().map(Settlement::left).toList();
      Files.writeString(folder.resolve(file), text);
      Run run = Run.shell(folder, command);
      String said = run.out() + run.err();
      assertEquals(0, run.exitCode(), text + said);
      assertEquals(theirs(generator, said), ours(generator, cells), text + said);
      withConflicts += cells.isEmpty() ? 0 : 1;
      tried++;
    }
    assertTrue(withConflicts > count / 10 && withConflicts < count * Run.EFFORT);
  }

  /**
   * Where the start derives itself, PLY crashes, and Happy does not count accepting as a shift. It
   * also has its own way to count a shift that meets several rules.
   */
  private static boolean isBeyondComparison(Cell cell, Grammar grammar) {
    boolean accepts = cell.shifts() && cell.terminal() == grammar.end();
    return switch (grammar.generator()) {
      case PLY -> accepts;
      case HAPPY -> accepts || (cell.shifts() && cell.reductions().size() > 1);
      default -> false;
    };
  }

  /** Bison counts a reduce/reduce conflict for each rule of a cell after the first. */
  private static String ours(Generator generator, List<Cell> cells) {
    long shifts = cells.stream().filter(Cell::shifts).count();
    int most = generator == Generator.BISON ? Integer.MAX_VALUE : 1;
    int reductions =
        cells.stream().mapToInt(cell -> Math.min(most, cell.reductions().size() - 1)).sum();
    return isCounted(generator) ? shifts + " " + reductions : Boolean.toString(!cells.isEmpty());
  }

  private static String theirs(Generator generator, String said) {
    int shifts = number("(\\d+) shift/reduce|shift/reduce conflicts: +(\\d+)", said);
    int reductions = number("(\\d+) reduce/reduce|reduce/reduce conflicts: +(\\d+)", said);
    return isCounted(generator)
        ? shifts + " " + reductions
        : Boolean.toString(shifts + reductions + number("(\\d+) conflicts? detected", said) > 0);
  }

  /** CUP counts pairs of items, and PLY builds some states twice. */
  private static boolean isCounted(Generator generator) {
    return generator != Generator.CUP && generator != Generator.PLY;
  }

  private static int number(String pattern, String said) {
    return Pattern.compile(pattern)
        .matcher(said)
        .results()
        .mapToInt(found -> Integer.parseInt(found.group().replaceAll("\\D", "")))
        .findFirst()
        .orElse(0);
  }
}
