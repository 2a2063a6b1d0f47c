package trinity.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import trinity.core.Wording;
import trinity.core.text.Text;

/**
 * The command line of the main command, taken apart but not yet judged.
 *
 * @param options the text given for each flag, by its name
 */
record Arguments(List<String> files, Map<String, String> options) {
  private static final Set<String> EVERYDAY_FLAGS =
      Set.of("--stage", "--format", "--lang", "--engine");

  /** Bad usage of the main command. */
  static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Text text;

    Mistake(Text text) {
      super(text.toString());
      this.text = text;
    }

    /** For a mistake that only staff can make, which stays in English. */
    Mistake(String message) {
      this(Text.verbatim(message));
    }
  }

  static Arguments of(ParseResult parsed) {
    // Any other flag may be overridden by a later one, but a program must not be dropped.
    if (parsed.commandSpec().findOption("-e").originalStringValues().size() > 1) {
      throw new Mistake(Text.of("`-e` takes one whole program, and may be given only once"));
    }
    Map<String, String> options = new HashMap<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      options.put(option.longestName(), Objects.toString(option.getValue()));
    }
    return new Arguments(parsed.matchedPositionalValue(0, List.of()), options);
  }

  /**
   * Reads a line of nothing but files and everyday flags, as in {@code --stage=lex a.ty}; null for
   * any other. Graders run such lines by the thousand, and starting picocli would slow each.
   */
  static @Nullable Arguments ifEveryday(String... line) {
    Arguments arguments = new Arguments(new ArrayList<>(), new HashMap<>());
    for (String argument : line) {
      int equals = argument.indexOf('=');
      if (equals > 0 && EVERYDAY_FLAGS.contains(argument.substring(0, equals))) {
        arguments.options.put(argument.substring(0, equals), argument.substring(equals + 1));
      } else if (argument.startsWith("-") || Subcommand.named(argument) != null) {
        return null;
      } else {
        arguments.files.add(argument);
      }
    }
    return arguments;
  }

  @Nullable String option(String name) {
    return options.get(name);
  }

  /** The one of {@code choices} that a flag names, in any case. */
  <T> T choice(String name, T[] choices, T fallback) {
    String given = option(name);
    if (given == null) {
      return fallback;
    }
    List<String> names = StageOptions.names(choices);
    int index = names.indexOf(given.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw notAmong(name, names, given);
    }
    return choices[index];
  }

  static Mistake notAmong(String name, List<?> choices, String given) {
    return new Mistake(
        Text.of("`%s` takes %s, not %s", name, Text.either(choices), Wording.quote(given)));
  }

  long wholeNumber(String name, long fallback, long most) {
    String given = option(name);
    if (given == null) {
      return fallback;
    } else if (!given.matches("[0-9]+")
        || new BigInteger(given).compareTo(BigInteger.valueOf(most)) > 0) {
      throw new Mistake(
          Text.of(
              "`%s` takes a whole number from 0 to %s, not %s", name, most, Wording.quote(given)));
    }
    return Long.parseLong(given);
  }
}
