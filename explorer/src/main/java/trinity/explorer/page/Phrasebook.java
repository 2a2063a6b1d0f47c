package trinity.explorer.page;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import trinity.core.text.MessageLocale;
import trinity.core.text.PoFile;

/**
 * The part of a catalogue that the page's scripts can ask for, as {@code say.js} reads it.
 *
 * @param forms the plural form of each amount below 200. The page may not evaluate the catalogue's
 *     rule, and a larger amount goes by its last two digits, as 1,021 does by 121.
 */
record Phrasebook(List<Integer> forms, List<Phrase> entries) {
  private static final int AMOUNTS = 200;

  record Phrase(String context, String english, List<String> translations) {}

  static Phrasebook of(MessageLocale locale, Collection<String> scripts) {
    // No sentence of a script has a quote or an escape, so each is one of these pieces.
    Set<String> literals = new HashSet<>(List.of(""));
    scripts.forEach(script -> literals.addAll(List.of(script.split("\"", -1))));
    PoFile catalogue = locale.catalogue();
    return new Phrasebook(
        IntStream.range(0, AMOUNTS).mapToObj(catalogue.pluralRule()::formFor).toList(),
        catalogue.entries().stream()
            .filter(
                entry -> literals.contains(entry.context()) && literals.contains(entry.english()))
            .map(entry -> new Phrase(entry.context(), entry.english(), entry.translations()))
            .toList());
  }
}
