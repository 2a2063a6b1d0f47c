package trinity.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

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
    List<Explanation> pages = new ArrayList<>(read("common"));
    for (Language language : Language.values()) {
      pages.addAll(read(language.toString()));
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

  private static List<Explanation> read(String book) {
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
    try (InputStream stream =
        requireNonNull(Explanation.class.getResourceAsStream("explain/" + name + ".md"), name)) {
      return new String(stream.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
