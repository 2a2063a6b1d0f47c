package trinity.grader.report;

import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import trinity.grader.io.TextFiles;
import trinity.grader.verdict.Texts;

/**
 * A piece of markup. Text gets into one only by being escaped, so a name can never become a tag.
 */
final class Html {
  static final Html NOTHING = new Html("");

  private static final Pattern HOLE = Pattern.compile("\\{\\}");
  private static final String STYLE = TextFiles.resource(Html.class, "report.css");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Fills each {@code {}} of a template: with markup as it is, and with anything else as text. */
  static Html of(String template, Object... values) {
    StringBuilder filled = new StringBuilder();
    Matcher hole = HOLE.matcher(template);
    for (Object value : values) {
      if (!hole.find()) {
        throw new IllegalArgumentException("too many values for " + template);
      }
      hole.appendReplacement(filled, "");
      filled.append(value instanceof Html html ? html.markup : escape(value.toString()));
    }
    return new Html(hole.appendTail(filled).toString());
  }

  static Html join(Stream<Html> parts) {
    return new Html(String.join("", parts.map(part -> part.markup).toList()));
  }

  /** A whole page that needs no other file. Its policy lets no script run but the one given. */
  static String page(String title, Html body, String script) {
    String hash = Base64.getEncoder().encodeToString(DigestUtils.sha256(script));
    return of(
            """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            style-src 'unsafe-inline'; script-src 'sha256-{}'">
            <title>{}</title>
            <style>{}</style>
            </head>
            {}{}</html>
            """,
            hash,
            title,
            new Html(STYLE),
            body,
            script.isEmpty() ? NOTHING : new Html("<script>" + script + "</script>\n"))
        .markup;
  }

  private static String escape(String text) {
    return Texts.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
