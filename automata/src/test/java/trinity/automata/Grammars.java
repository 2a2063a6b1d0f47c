package trinity.automata;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import trinity.automata.grammar.Grammar;
import trinity.automata.read.GrammarFiles;
import trinity.core.Result;
import trinity.core.Source;

/** Grammars for tests, written out or made at random. */
public final class Grammars {
  public static final int EFFORT = Integer.getInteger("trinity.effort", 1);

  private Grammars() {}

  public static Grammar of(String text) {
    Result<Grammar> read = GrammarFiles.read(new Source("test", text));
    assertNotNull(read.value(), () -> text + "\n" + read.diagnostics());
    return read.value();
  }

  /** Small ones, with empty rules, cycles and useless symbols. */
  public static List<Grammar> random(int count) {
    Random random = new Random(count);
    List<Grammar> grammars = new ArrayList<>();
    while (grammars.size() < count) {
      String heads = "SABC".substring(0, 1 + random.nextInt(4));
      String symbols = heads + "abcab";
      StringBuilder text = new StringBuilder();
      for (char head : heads.toCharArray()) {
        for (int rules = 1 + random.nextInt(3); rules > 0; rules--) {
          text.append('\n').append(head).append(" ->");
          for (int length = random.nextInt(4); length > 0; length--) {
            text.append(' ').append(symbols.charAt(random.nextInt(symbols.length())));
          }
        }
      }
      Grammar grammar = GrammarFiles.read(new Source("test", text.toString())).value();
      if (grammar != null) {
        grammars.add(grammar);
      }
    }
    return grammars;
  }
}
