package trinity.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks that are named, from the root of a checkout. */
public final class Benchmarks {
  private static final List<String> PROGRAMS =
      List.of(
          "scalar.ty",
          "recursion.ty",
          "sieve.ty",
          "gauss.ty",
          "sorting.gcl",
          "collatz.lc",
          "heat.vec",
          "small_products.ty",
          "large_product.ty",
          "printing.ty",
          "gcd.ty",
          "products.gcl");

  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    line("Java %s, %d processors", Runtime.version(), Runtime.getRuntime().availableProcessors());
    for (String name : arguments) {
      line("%n== %s", name);
      switch (name) {
        case "start" -> startUp();
        case "programs" -> programs();
        case "product" -> WarmProduct.measure();
        case "growth" -> Growth.measure();
        case "grammar" -> Conflicts.measure();
        case "editor" -> Typing.measure();
        case "grading" ->
            Race.require(
                new ProcessBuilder("sh", "benchmarks/grading.sh").inheritIO().start().waitFor()
                    == 0,
                "it failed",
                name);
        default ->
            line(
                "there is no such benchmark; try start, programs, product, growth, grammar, grading or editor");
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
    List<String> names =
        List.of("A bare JVM that prints a line", "`hello.ty`", "`--stage=check` on `sieve.ty`");
    table("Process", "Time", "Against the bare JVM");
    for (int i = 0; i < names.size(); i++) {
      double seconds = laps.get(i).seconds();
      line(
          "| %s | %.0f ms | %.2fx |", names.get(i), 1e3 * seconds, seconds / laps.get(0).seconds());
    }
  }

  private static void programs() throws IOException, InterruptedException {
    boolean hasLua = Race.ask("lua5.4", "-v") != null;
    table("Program", "Trinity", "Java", "Lua", "Trinity/Java", "Lua/Trinity");
    double lags = 1;
    double leads = 1;
    for (String file : PROGRAMS) {
      String name = file.substring(0, file.indexOf('.'));
      List<Race.Lap> laps =
          new ArrayList<>(
              Race.run(
                  5, List.of(List.of("./trinity", "benchmarks/programs/" + file), byHand(name))));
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
          "| `%s` | %.2f s | %.2f s | %.2f s | %.2fx | %.1fx |",
          file, ours, java, lua, ours / java, lua / ours);
      lags *= ours / java;
      leads *= lua / ours;
    }
    line(
        "| Geometric mean | | | | %.2fx | %.1fx |",
        Math.pow(lags, 1.0 / PROGRAMS.size()), Math.pow(leads, 1.0 / PROGRAMS.size()));
    if (!hasLua) {
      line("Lua skipped: lua5.4 is not installed");
    }
  }

  private static List<String> byHand(String name) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-cp",
        "benchmarks/target/classes",
        ByHand.class.getName(),
        name);
  }

  /** Starts a table in Markdown, so that its rows can go into the manual as they are. */
  static void table(String... headings) {
    line("| %s |%n%s|", String.join(" | ", headings), "|---".repeat(headings.length));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
