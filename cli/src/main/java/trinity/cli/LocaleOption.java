package trinity.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;

/**
 * {@code --locale}, which any command takes, before or after its name. It is taken out of the line
 * before the rest is read, so that a mistake in the rest is reported in that locale.
 *
 * @param rest the command line without the flag
 */
record LocaleOption(@Nullable MessageLocale chosen, List<String> rest) {
  static final String FLAG = "--locale";

  static LocaleOption takeFrom(String... line) {
    MessageLocale chosen = null;
    List<String> rest = new ArrayList<>();
    boolean areFlagsOver = false;
    for (Iterator<String> words = List.of(line).iterator(); words.hasNext(); ) {
      String word = words.next();
      areFlagsOver |= word.equals("--");
      if (!areFlagsOver && word.equals(FLAG)) {
        chosen = named(FLAG, words.hasNext() ? words.next() : "");
      } else if (!areFlagsOver && word.startsWith(FLAG + "=")) {
        chosen = named(FLAG, word.substring(FLAG.length() + 1));
      } else {
        rest.add(word);
      }
    }
    return new LocaleOption(chosen, rest);
  }

  /** The locale that {@code setting} names, or else a mistake of usage. */
  static MessageLocale named(String setting, String name) {
    MessageLocale locale = MessageLocale.named(name);
    if (locale == null) {
      throw Arguments.notAmong(setting, MessageLocale.tags(), name);
    }
    return locale;
  }
}
