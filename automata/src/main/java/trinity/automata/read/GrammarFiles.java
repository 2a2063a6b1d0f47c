package trinity.automata.read;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import trinity.automata.Refusal;
import trinity.automata.grammar.Draft;
import trinity.automata.grammar.Generator;
import trinity.automata.grammar.Grammar;
import trinity.automata.grammar.Name;
import trinity.automata.lr.LrAutomaton;
import trinity.core.Result;
import trinity.core.Source;

/** Reads a grammar in whichever notation its file has. */
public final class GrammarFiles {
  private GrammarFiles() {}

  /** Whether a file's name says that it holds a grammar, and not a program. */
  public static boolean isGrammar(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(?s).*\\.(e?bnf|cup|y|yy|ypp|ly|ry|racc|py)");
  }

  /** EBNF's repetitions become left-recursive rules, as a bottom-up parser likes them. */
  public static Result<Grammar> read(Source source) {
    return read(source, false);
  }

  /** Reads a grammar again, with the right-recursive repetitions that a top-down parser needs. */
  public static Result<Grammar> readForDescent(Grammar grammar) {
    UnaryOperator<Name> tokens = grammar.tokens();
    return tokens == null
        ? read(grammar.source(), true)
        : readLanguage(grammar.source(), true, tokens);
  }

  /**
   * Reads the rules of a language's file.
   *
   * @param tokens gives a terminal, as it is written, the name of its token
   */
  public static Result<Grammar> readLanguage(Source source, UnaryOperator<Name> tokens) {
    return readLanguage(source, false, tokens);
  }

  private static Result<Grammar> readLanguage(
      Source source, boolean repeatsToTheRight, UnaryOperator<Name> tokens) {
    Draft draft = new BnfReader(source, repeatsToTheRight, tokens).read();
    draft.namedBy(tokens);
    draft.endAs(LrAutomaton.END_OF_FILE);
    return draft.finish();
  }

  private static Result<Grammar> read(Source source, boolean repeatsToTheRight) {
    try {
      Draft draft =
          switch (generatorOf(source)) {
            case NONE -> new BnfReader(source, repeatsToTheRight, null).read();
            case BISON -> new BisonReader(source).read();
            case CUP -> new CupReader(source).read();
            case PLY -> new PlyReader(source).read();
            case RACC -> new RaccReader(source).read();
            case HAPPY -> new HappyReader(source).read();
          };
      return draft.finish();
    } catch (Refusal mistake) {
      return Result.failure(mistake.diagnostic());
    }
  }

  /** The text decides first: three generators share {@code .y}, and a script has no extension. */
  private static Generator generatorOf(Source source) {
    String name = source.name().toLowerCase(Locale.ROOT);
    if (name.endsWith(".py") || hasLine(source, "def\\h+p_\\w*\\h*\\(")) {
      return Generator.PLY;
    } else if (hasLine(source, "(?:>\\h*)?%(?:tokentype\\b|name\\h+\\w)")) {
      return Generator.HAPPY;
    } else if (hasLine(source, "%%")) {
      return name.endsWith("bnf") && !hasLine(source, "%(?:\\{|union|token|define)")
          ? Generator.NONE
          : Generator.BISON;
    } else if (hasLine(source, "class\\h+[A-Z]") && hasLine(source, "(?:class.*\\h)?rule\\b")) {
      return Generator.RACC;
    } else if (name.endsWith(".cup") || hasLine(source, "non\\h*terminal\\h+\\w")) {
      return Generator.CUP;
    }
    return name.matches("(?s).*\\.(y|yy|ypp)") ? Generator.BISON : Generator.NONE;
  }

  private static boolean hasLine(Source source, String start) {
    return Pattern.compile("^\\h*+" + start, Pattern.MULTILINE).matcher(source.text()).find();
  }
}
