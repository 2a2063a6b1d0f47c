package trinity.benchmarks;

import static trinity.benchmarks.Benchmarks.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Whether costs keep in step with the input. Each extreme program races an ordinary one. */
final class Growth {
  private static final Path SCRATCH = Path.of("benchmarks/target");
  private static final int MILLION = 1_000_000;
  private static final int STATIC_ERROR = 5;
  private static final int ABORT = 6;
  private static final int LIMIT = 7;

  /**
   * A language's program around some instructions, and its assignment to {@code x}.
   *
   * @param tokens how many {@code x = x + 1;} has
   */
  private record Shape(String extension, String start, String assignment, String end, int tokens) {
    String file(String name, String instructions) throws IOException {
      return write(name + extension, start + instructions + end);
    }
  }

  private static final Shape TRINITY =
      new Shape(".ty", "program use number x; in\n", "set x = ", "end; end;", 7);
  private static final List<Shape> SHAPES =
      List.of(
          TRINITY,
          new Shape(".gcl", "{ int x; x := 0;\n", "x := ", "skip }", 6),
          new Shape(".lc", "{ %x | x = 0;\n", "x = ", "x = 0 }", 6),
          new Shape(".vec", "begin vars x: num\n", "x := ", "x := 0 end", 6));

  private Growth() {}

  static void measure() throws IOException, InterruptedException {
    Benchmarks.table("Extreme", "Cost", "Ordinary", "Cost", "Ratio");
    race(
        "checking 1,000,000 lines in 2 GiB",
        checkLines(MILLION),
        "100,000 lines",
        checkLines(MILLION / 10));
    allocation();
    for (Shape shape : SHAPES) {
      chain(shape, "--stage=run");
    }
    chain(TRINITY, "--stage=parse");
    recursion();
    translation();
    errors();
    hugeIndex();
    nestedCalls();
  }

  private static List<String> checkLines(int lines) throws IOException {
    String tenLines =
        """
        use
          number x = total * 2 + 1;
          row(2) r = { x, 3 };
        in
          if x < 10 & not done then
            set total = total + r[1] % 7;
          else
            print "x is ", x, "\\n";
          end;
        end;
        """;
    String file =
        write(
            lines + ".ty",
            "program use number total; boolean done; in\n"
                + tenLines.repeat(lines / 10)
                + "end; end;\n");
    return List.of("env", "TRINITY_JAVA_OPTS=-Xmx2g", "./trinity", "--stage=check", file);
  }

  private static void allocation() throws IOException, InterruptedException {
    String loop =
        "program use row(2) r; in while r[1] < TURNS do set r = r + { 1, 2 }; end; end; end;";
    double brief = Race.peakMemory(trinity("-e", loop.replace("TURNS", "10000000")), 0);
    double lasting = Race.peakMemory(trinity("-e", loop.replace("TURNS", "100000000")), 0);
    memory("100,000,000 iterations that each make a matrix", lasting, "a tenth as many", brief);
  }

  private static void chain(Shape shape, String stage) throws IOException, InterruptedException {
    String chain = shape.file("chain", shape.assignment() + "x" + " + 1".repeat(MILLION) + ";\n");
    String statements =
        shape.file(
            "statements", (shape.assignment() + "x + 1;\n").repeat(2 * MILLION / shape.tokens()));
    String what = "`" + stage + "` on a sum of 1,000,000 terms, `" + shape.extension() + "`";
    race(
        what,
        trinity(stage, chain),
        "short statements, as long in all",
        trinity(stage, statements));
  }

  private static void recursion() throws IOException, InterruptedException {
    String function = "function f(number n) return number begin ";
    String runaway = function + "return 1 + f(n + 1); end; program f(0); end;";
    List<String> deepest = trinity("--max-depth=100000000", "-e", runaway);
    List<String> tenth = trinity("--max-depth=1000000", "-e", runaway);
    String what = "stopping an endless recursion at 10,000,000 calls";
    String other = "at 1,000,000";
    race(what, failing(LIMIT, deepest), other, failing(LIMIT, tenth));
    memory(what, Race.peakMemory(deepest, LIMIT), other, Race.peakMemory(tenth, LIMIT));

    String sum = " + 1".repeat(300);
    String deep =
        function
            + "if n == 0 then return 0; end; return f(n - 1)"
            + sum
            + "; end; program f(99000); end;";
    String loop =
        "program use number n; in while n < 99000 * 300 do set n = n" + sum + "; end; end; end;";
    race(
        "99,000 nested calls, each in a sum of 300 terms, by `--engine=walk`",
        trinity("--engine=walk", "-e", deep),
        "a loop of as many sums",
        trinity("--engine=walk", "-e", loop));
  }

  private static void translation() throws IOException, InterruptedException {
    race(
        "translating a program that assigns 1,000 variables",
        translate(1000),
        "500, whose term is a quarter the size",
        translate(500));
    race(
        "refusing to translate one with 3,000 variables",
        failing(LIMIT, translate(3000)),
        "checking it",
        trinity("--stage=check", variables(3000)));
  }

  private static List<String> translate(int variables) throws IOException {
    return trinity("--stage=translate", variables(variables));
  }

  private static String variables(int count) throws IOException {
    List<String> names = IntStream.range(0, count).mapToObj(i -> "v" + i).toList();
    return write(
        count + ".gcl",
        "{ int " + String.join(", ", names) + "; " + String.join(" := 1; ", names) + " := 1 }");
  }

  private static void errors() throws IOException, InterruptedException {
    String wrong = TRINITY.file("wrong", "set x = true;\n".repeat(MILLION));
    String right = TRINITY.file("right", "set x = 1;\n".repeat(MILLION));
    race(
        "1,000,000 type errors in JSON",
        failing(STATIC_ERROR, trinity("--format=json", wrong)),
        "as many right statements",
        trinity("--format=json", right));
  }

  private static void hugeIndex() throws IOException, InterruptedException {
    String start = "{ int x; function[..1] f; f := 1, 2; x := 2; " + "x := x * x; ".repeat(23);
    race(
        "an error about an index of 8 million bits",
        failing(ABORT, trinity("--lang=gcl", "-e", start + "print f.x }")),
        "computing the index",
        trinity("--lang=gcl", "-e", start + "skip }"));
  }

  private static void nestedCalls() throws IOException, InterruptedException {
    String program =
        """
        function put(row(100000) x, number i) return row(100000) begin set x[i] = i; return x; end;
        program use row(100000) m; number i = 1; in
          while i <= 100000 do CHANGE set i = i + 1; end;
        end; end;
        """;
    race(
        "changing a row of 100,000 cells in nested calls",
        trinity("-e", program.replace("CHANGE", "set m = put(put(m, i), 1);")),
        "in one call after another",
        trinity("-e", program.replace("CHANGE", "set m = put(m, i); set m = put(m, 1);")));
  }

  /** Prints the times of two commands, and their ratio. */
  private static void race(String what, List<String> command, String other, List<String> peer)
      throws IOException, InterruptedException {
    List<Race.Lap> laps = Race.run(1, List.of(command, peer));
    double ratio = laps.get(0).seconds() / laps.get(1).seconds();
    line(
        "| %s | %.2f s | %s | %.2f s | %.2fx |",
        what, laps.get(0).seconds(), other, laps.get(1).seconds(), ratio);
  }

  private static void memory(String what, double peak, String other, double otherPeak) {
    line(
        "| %s | %.0f MiB | %s | %.0f MiB | %.2fx |",
        what, peak, other, otherPeak, peak / otherPeak);
  }

  private static List<String> trinity(String... arguments) {
    List<String> command = new ArrayList<>(List.of("env", "TRINITY_JAVA_OPTS=-Xmx1g", "./trinity"));
    command.addAll(List.of(arguments));
    return command;
  }

  /** A command that succeeds if the given one ends with this exit code. */
  private static List<String> failing(int exitCode, List<String> command) {
    List<String> wrapped =
        new ArrayList<>(List.of("sh", "-c", "\"$@\"; [ $? = " + exitCode + " ]", "sh"));
    wrapped.addAll(command);
    return wrapped;
  }

  private static String write(String name, String text) throws IOException {
    return Files.writeString(SCRATCH.resolve(name), text).toString();
  }
}
