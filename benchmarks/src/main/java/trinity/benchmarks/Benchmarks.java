package trinity.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Runs the benchmarks that are named, from the root of a checkout. */
public final class Benchmarks {
  /** The programs that the means are about. */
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
      List.of("small_products.ty", "large_product.ty", "printing.ty", "gcd.ty", "products.gcl");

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
        case "editor" -> Typing.measure();
        case "grading" ->
            Race.require(
                new ProcessBuilder("sh", "benchmarks/grading.sh").inheritIO().start().waitFor()
                    == 0,
                "it failed",
                name);
        default ->
            line(
                "there is no such benchmark; try start, programs, product, growth, grading or editor");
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
    ratio("hello against a bare JVM", laps.get(1).seconds() / laps.get(0).seconds());
    ratio("checking against a bare JVM", laps.get(2).seconds() / laps.get(0).seconds());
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
    ratio("the first seven against Java, geometric mean", Math.pow(product, 1.0 / SCALAR.size()));
    ratio("the first seven against Java, worst", worst);
    if (hasLua) {
      ratio("the first seven, lead over Lua, geometric mean", Math.pow(leads, 1.0 / SCALAR.size()));
      ratio("the first seven, least lead over Lua", leastLead);
    } else {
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

  static void ratio(String what, double ratio) {
    line("%s: %.2fx", what, ratio);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void line(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
