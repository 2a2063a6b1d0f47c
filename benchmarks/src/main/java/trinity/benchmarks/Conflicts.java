package trinity.benchmarks;

import static trinity.benchmarks.Benchmarks.line;
import static trinity.benchmarks.Benchmarks.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Explains the conflicts of a large grammar, in a race with Bison's counterexamples. */
final class Conflicts {
  private static final int RULES = 500;
  private static final int LEVELS = 12;
  private static final int OPERATORS_OF_A_LEVEL = 3;
  private static final Path FILE = Path.of("benchmarks/target/large.y");

  /** Two ambiguities, a choice that needs two tokens, and one for which no lookahead is enough. */
  private static final List<String> FAULTS =
      List.of(
          "statement: \"if\" e0 \"then\" statement \"else\" statement",
          "type: type \"->\" type",
          "statement: \"goto\" label \"to\" \"here\"",
          "statement: \"goto\" \"id\" \"to\" \"there\"",
          "label: \"id\"",
          "statement: \"let\" names \":\" type",
          "statement: \"let\" targets \":=\" arguments",
          "names: \"id\"",
          "names: names \",\" \"id\"",
          "targets: \"id\"",
          "targets: targets \",\" \"id\"");

  private Conflicts() {}

  static void measure() throws IOException, InterruptedException {
    if (Race.ask("bison", "--version") == null) {
      line("Skipped: bison is not installed");
      return;
    }
    table("Grammar", "Trinity", "Bison", "Trinity/Bison");
    Files.writeString(FILE, grammar());
    // A conflict makes Trinity exit with 1, and Bison with 0.
    String ours = "./trinity grammar --show=conflicts " + FILE + "; [ $? = 1 ]";
    String theirs = "bison -Wcounterexamples -o benchmarks/target/large.c " + FILE;
    List<Race.Lap> laps =
        Race.run(5, List.of(List.of("sh", "-c", ours), List.of("sh", "-c", theirs)));
    double trinity = laps.get(0).seconds();
    double bison = laps.get(1).seconds();
    line(
        "| 500 rules, 4 causes of conflicts | %.2f s | %.2f s | %.2fx |",
        trinity, bison, trinity / bison);
  }

  /**
   * A language of statements, types and levels of operators, whose only conflicts are the faults.
   */
  private static String grammar() {
    List<String> rules =
        new ArrayList<>(
            List.of(
                "program: statement",
                "program: program \";\" statement",
                "statement: \"begin\" program \"end\"",
                "statement: \"if\" e0 \"then\" statement",
                "statement: \"id\" \":=\" e0",
                "statement: \"var\" \"id\" \":\" type",
                "type: \"id\"",
                "type: \"[\" type \"]\"",
                "arguments: e0",
                "arguments: arguments \",\" e0",
                "e" + LEVELS + ": \"id\"",
                "e" + LEVELS + ": \"id\" \"(\" arguments \")\"",
                "e" + LEVELS + ": \"(\" e0 \")\""));
    for (int level = 0; level < LEVELS; level++) {
      rules.add("e%d: e%d".formatted(level, level + 1));
      for (int i = 0; i < OPERATORS_OF_A_LEVEL; i++) {
        rules.add("e%d: e%d \"op%d_%d\" e%d".formatted(level, level, level, i, level + 1));
      }
    }
    rules.addAll(FAULTS);
    for (int i = 0; rules.size() < RULES; i++) {
      rules.add("statement: \"do%d\" clause%d".formatted(i, i));
      rules.add("clause%d: \"with\" arguments".formatted(i));
      rules.add("clause%d: \"as\" type \"in\" statement \"end\"".formatted(i));
    }
    return "%%\n" + String.join(";\n", rules) + ";\n";
  }
}
