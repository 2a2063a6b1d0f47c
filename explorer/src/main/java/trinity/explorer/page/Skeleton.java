package trinity.explorer.page;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/** The markup of {@code index.html}, in a locale. Its sentences stand as in {@code [[Save]]}. */
final class Skeleton {
  private static final Pattern SENTENCE = Pattern.compile("\\[\\[([^\\]]+)]]");

  private Skeleton() {}

  static String translate(String markup, MessageLocale locale) {
    return SENTENCE
        .matcher(markup.replace("lang=\"en\"", "lang=\"" + locale.tag().replace('_', '-') + "\""))
        .replaceAll(
            found -> {
              Text sentence = Text.fromData(found.group(1).replaceAll("\\s+", " "));
              return Matcher.quoteReplacement(escape(sentence.in(locale)));
            });
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
