package trinity.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, from the root of a checkout. */
public final class Benchmarks {
  /** The programs that the targets are about. */
  private static final List<String> SCALAR =
      List.of(
          "scalar.ty",
          "recursion.ty",
          "sieve.ty",
          "gauss.ty",
          "sorting.gcl",
          "collatz.lc",
          "heat.vec");

  private static final List<String> OTHERS =
      List.of("small_products.ty", "large_product.ty", "printing.ty");
  private static final Path SCRATCH = Path.of("benchmarks/target");

  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {

    line("Java %s, %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : arguments) {
      line("%n== %s", name);
      switch (name) {
        case "start" -> startUp();
        case "programs" -> programs();
        case "product" -> WarmProduct.measure();
        case "growth" -> growth();
        case "grading" ->
            Race.require(
                new ProcessBuilder("sh", "benchmarks/grading.sh").inheritIO().start().waitFor()
                    == 0,
                "it failed",
                name);
        default ->
            line("there is no such benchmark; try start, programs, product, growth or grading");
      }
    }
  }

  private static void startUp() throws IOException, InterruptedException {
    List<Race.Lap> laps =
        Race.run(
            41,
            List.of(
                byHand("hello"),
                List.of("./trinity", "examples/hello.ty"),
                List.of("./trinity", "--stage=check", "benchmarks/programs/sieve.ty")));
    Race.require(laps.get(0).answer() == laps.get(1).answer(), "the answers differ", "hello");
    line(
        "a bare JVM %.0f ms, hello %.0f ms, checking 30 lines %.0f ms",
        1e3 * laps.get(0).seconds(), 1e3 * laps.get(1).seconds(), 1e3 * laps.get(2).seconds());
    atMost("hello against a bare JVM", laps.get(1).seconds() / laps.get(0).seconds(), 2.5);
    atMost("checking against a bare JVM", laps.get(2).seconds() / laps.get(0).seconds(), 2.5);
  }

  private static void programs() throws IOException, InterruptedException {
    boolean hasLua = Race.ask("lua5.4", "-v") != null;
    line(
        "%-18s %9s %9s %9s %12s %12s", "", "Trinity", "Java", "Lua", "Trinity/Java", "Lua/Trinity");
    double product = 1;
    double worst = 0;
    double leads = 1;
    double leastLead = Double.POSITIVE_INFINITY;
    for (String file : Stream.concat(SCALAR.stream(), OTHERS.stream()).toList()) {
      String name = file.substring(0, file.indexOf('.'));
      List<Race.Lap> laps =
          new ArrayList<>(
              Race.run(
                  7, List.of(List.of("./trinity", "benchmarks/programs/" + file), byHand(name))));
      // Lua is so far behind that one lap tells.
      laps.addAll(
          hasLua
              ? Race.run(1, List.of(List.of("lua5.4", "benchmarks/lua/" + name + ".lua")))
              : List.of());
      Race.require(
          laps.stream().map(Race.Lap::answer).distinct().count() == 1, "the answers differ", file);
      double ours = laps.get(0).seconds();
      double java = laps.get(1).seconds();
      double lua = hasLua ? laps.get(2).seconds() : Double.NaN;
      line(
          "%-18s %7.2f s %7.2f s %7.2f s %12.2f %12.1f",
          file, ours, java, lua, ours / java, lua / ours);
      if (SCALAR.contains(file)) {
        product *= ours / java;
        worst = Math.max(worst, ours / java);
        leads *= lua / ours;
        leastLead = Math.min(leastLead, lua / ours);
      }
    }
    atMost(
        "the first seven against Java, geometric mean",
        Math.pow(product, 1.0 / SCALAR.size()),
        1.5);
    atMost("the first seven against Java, worst", worst, 2);
    if (hasLua) {
      atLeast(
          "the first seven, lead over Lua, geometric mean",
          Math.pow(leads, 1.0 / SCALAR.size()),
          3);
      atLeast("the first seven, least lead over Lua", leastLead, 3);
    } else {
      line("Lua skipped: lua5.4 is not installed");
    }
  }

  private static void growth() throws IOException, InterruptedException {
    List<Race.Lap> laps = Race.run(3, List.of(checkLines(100_000), checkLines(1_000_000)));
    line(
        "checking 100,000 lines %.2f s, and 1,000,000 lines %.2f s, in a heap of 2 GiB",
        laps.get(0).seconds(), laps.get(1).seconds());
    atMost("ten times the lines, time", laps.get(1).seconds() / laps.get(0).seconds(), 12);

    double brief = Race.peakMemory(allocatingLoop(10_000_000));
    double lasting = Race.peakMemory(allocatingLoop(100_000_000));
    line(
        "a loop that makes a matrix in each turn peaks at %.0f MiB, and at %.0f MiB when ten times as long",
        brief, lasting);
    atMost("ten times the turns, memory", lasting / brief, 1.2);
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
    Path file =
        Files.writeString(
            SCRATCH.resolve(lines + ".ty"),
            "program use number total; boolean done; in\n"
                + tenLines.repeat(lines / 10)
                + "end; end;\n");
    return List.of(
        "env", "TRINITY_JAVA_OPTS=-Xmx2g", "./trinity", "--stage=check", file.toString());
  }

  private static List<String> allocatingLoop(int turns) {
    return List.of(
        "./trinity",
        "-e",
        "program use row(2) r; in while r[1] < "
            + turns
            + " do set r = r + { 1, 2 }; end; end; end;");
  }

  private static List<String> byHand(String name) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        "benchmarks/target/classes",
        ByHand.class.getName(),
        name);
  }

  private static void atMost(String what, double ratio, double target) {
    line(
        "%s: %.2fx (target: at most %.1fx, %s)",
        what, ratio, target, ratio <= target ? "met" : "MISSED");
  }

  static void atLeast(String what, double ratio, double target) {
    line(
        "%s: %.2fx (target: at least %.1fx, %s)",
        what, ratio, target, ratio >= target ? "met" : "MISSED");
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
