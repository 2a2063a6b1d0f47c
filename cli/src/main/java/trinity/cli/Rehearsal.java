package trinity.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import trinity.explorer.Examples;
import trinity.explorer.recording.Program;
import trinity.toolkit.Explanation;

/**
 * Goes through everyday work once, so that Java can list the classes it loads for the class-data
 * archive. The examples of {@code trinity explain} cover every error, and those of the explorer
 * every construct.
 */
final class Rehearsal {
  private static final List<String> WAYS =
      List.of(
          "--stage=lex",
          "--stage=check",
          "--stage=run",
          "--engine=jvm",
          "--format=json",
          "--stage=check --format=json",
          "--stage=lex --format=course",
          "--stage=parse --format=course",
          "--stage=check --format=course",
          "--stage=translate");

  private Rehearsal() {}

  public static void main(String[] arguments) {
    Terminal silent =
        new Terminal(
            InputStream.nullInputStream(), Writer.nullWriter(), Writer.nullWriter(), false, false);
    for (Explanation page : Explanation.all()) {
      // Passing a limit is slow, and rare.
      if (!page.wrong().kind().equals("sh") && !page.code().startsWith("E05")) {
        rehearse(
            page.wrong().kind(),
            page.wrong().text(),
            List.of("--stage=run", "--format=course", "--format=json"),
            silent);
        rehearse(page.corrected().kind(), page.corrected().text(), WAYS, silent);
      }
    }
    for (Program program : Examples.all()) {
      rehearse(
          program.language().toString(),
          program.text(),
          List.of("--stage=check", "--engine=jvm", "--max-steps=10000"),
          silent);
    }
    rehearseGrammar();
    // Any file will do, for the classes that read one and that exit.
    Main.main(new String[] {"--stage=lex", System.getProperty("java.home") + "/release"});
  }

  /** A starter's build explains its conflicts, and should not keep a student waiting. */
  private static void rehearseGrammar() {
    String rules = "s: e | a 'x' 'y' | b 'x' 'z'; e: e '+' e | 'n'; a: 'c'; b: 'c';";
    for (String grammar : List.of(rules, "%left '*'\n%%\n" + rules)) {
      InputStream text = new ByteArrayInputStream(grammar.getBytes(UTF_8));
      Terminal silent = new Terminal(text, Writer.nullWriter(), Writer.nullWriter(), false, false);
      Commands.execute(silent, new String[] {"grammar", "-"});
    }
  }

  private static void rehearse(
      String language, String program, List<String> ways, Terminal terminal) {
    for (String flags : ways) {
      List<String> line = new ArrayList<>(List.of(flags.split(" ", -1)));
      line.addAll(List.of("--lang=" + language, "-e", program));
      Commands.execute(terminal, line.toArray(new String[0]));
    }
  }
}
