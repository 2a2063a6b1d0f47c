package trinity.grader.marks;

import java.util.Map;
import java.util.TreeMap;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;
import trinity.grader.io.Json;
import trinity.grader.verdict.Texts;

/**
 * Says things about one team in one locale. Results store their sentences in English, so each team
 * also keeps what they were in its readers' locales when it was graded.
 *
 * @param stored the translation of each sentence of the team's result, by its English
 */
public record Phrasebook(MessageLocale locale, Map<String, String> stored) {
  /** For the staff. */
  public static final Phrasebook ENGLISH = new Phrasebook(MessageLocale.ENGLISH, Map.of());

  /** Takes a result that has just been made, whose texts can still translate themselves. */
  static Map<String, String> translationsOf(Object result, MessageLocale locale) {
    Map<String, String> translations = new TreeMap<>();
    Json.textsIn(result).forEach(text -> translations.put(text.toString(), text.in(locale)));
    translations.entrySet().removeIf(each -> each.getKey().equals(each.getValue()));
    return translations;
  }

  /** A stored sentence that is to be part of another must be said first, and passed as a string. */
  public String say(Text text) {
    String translation = stored.get(text.toString());
    return translation != null ? translation : text.in(locale);
  }

  /** What a topic is called. A name that no generated suite has is the teacher's, and stays. */
  public String topic(String name) {
    return locale.catalogue().entries().stream()
        .filter(entry -> entry.context().equals("topic") && entry.english().equals(name))
        .flatMap(entry -> entry.translations().stream())
        .filter(label -> !label.isEmpty())
        .findFirst()
        .orElse(name);
  }

  /**
   * A program or an output, which stays as it is but for the line that says that it is abridged.
   */
  public String quote(String abridged) {
    return Texts.withGapsIn(locale, abridged);
  }
}
