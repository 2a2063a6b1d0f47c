package trinity.toolkit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.text.MessageLocale;

/**
 * What {@code trinity explain} says of a diagnostic.
 *
 * @param code such as {@code E0301}
 * @param text a few lines of prose
 * @param wrong an example that gets the diagnostic
 * @param corrected the same example, mended
 */
public record Explanation(
    String code, String title, String text, Example wrong, Example corrected) {
  private static final Pattern PAGE =
      Pattern.compile(
          "^## (\\w+): (.*?)\n\n(.*?)\n\n```(\\w+)\n(.*?)```\n\n```(\\w+)\n(.*?)```$",
          Pattern.DOTALL | Pattern.MULTILINE);

  /** A page of another locale, which has no examples of its own. */
  private static final Pattern TWIN =
      Pattern.compile(
          "^## (\\w+): (.*?)\n\n(.*?)\n(?=\n## |\\z)", Pattern.DOTALL | Pattern.MULTILINE);

  /** One language's examples for a page that all share. */
  private static final Pattern EXAMPLES =
      Pattern.compile(
          "^### (\\w+)\n\n```\\w+\n(.*?)```\n\n```\\w+\n(.*?)```$",
          Pattern.DOTALL | Pattern.MULTILINE);

  /**
   * A program, or a command line where the program alone would not show the mistake.
   *
   * @param kind the name of a language, or {@code sh} for a command line
   */
  public record Example(String kind, String text) {}

  /** The explanations of all codes, in order of code. */
  public static List<Explanation> all() {
    return all(MessageLocale.ENGLISH);
  }

  /** The same in a locale. */
  public static List<Explanation> all(MessageLocale locale) {
    List<Explanation> pages = new ArrayList<>(read("common", locale));
    for (Language language : Language.values()) {
      pages.addAll(read(language.toString(), locale));
    }
    pages.sort(Comparator.comparing(Explanation::code));
    return List.copyOf(pages);
  }

  /** The same page with its examples in a language, if that has any for this code. */
  public Explanation in(Language language) {
    String kind = language.toString();
    return EXAMPLES
        .matcher(book(kind))
        .results()
        .filter(found -> found.group(1).equals(code))
        .map(
            found ->
                new Explanation(
                    code,
                    title,
                    text,
                    new Example(kind, found.group(2)),
                    new Example(kind, found.group(3))))
        .findFirst()
        .orElse(this);
  }

  private static List<Explanation> read(String book, MessageLocale locale) {
    List<Explanation> pages = readInEnglish(book);
    String translated = locale.twinOf(Explanation.class, pathOf(book));
    if (translated == null) {
      return pages;
    }
    Map<String, MatchResult> twins =
        TWIN.matcher(translated)
            .results()
            .collect(Collectors.toMap(twin -> twin.group(1), twin -> twin));
    return pages.stream().map(page -> page.wordedAs(twins.get(page.code()))).toList();
  }

  private Explanation wordedAs(@Nullable MatchResult twin) {

    return twin == null
        ? this
        : new Explanation(code, twin.group(2), twin.group(3), wrong, corrected);
  }

  private static List<Explanation> readInEnglish(String book) {
    return PAGE.matcher(book(book))
        .results()
        .map(
            page ->
                new Explanation(
                    page.group(1),
                    page.group(2),
                    page.group(3),
                    new Example(page.group(4), page.group(5)),
                    new Example(page.group(6), page.group(7))))
        .toList();
  }

  private static String book(String name) {
    return MessageLocale.ENGLISH.page(Explanation.class, pathOf(name));
  }

  private static String pathOf(String book) {
    return "explain/" + book + ".md";
  }
}
