package trinity.testsuite;

import java.util.List;
import trinity.core.text.MessageLocale;

/** The twin of {@code handouts/gcl/reference.md} is {@code handouts/es/gcl/reference.md}. */
final class Twins {
  /** The tags of all locales but English. */
  static final List<String> LOCALES = MessageLocale.tags().stream().skip(1).toList();

  private Twins() {}

  /** The tag of the locale of a twin, by its path in the checkout; empty for any other page. */
  static String localeOf(String page) {
    return LOCALES.stream()
        .filter(tag -> page.startsWith("handouts/" + tag + "/"))
        .findFirst()
        .orElse("");
  }
}
