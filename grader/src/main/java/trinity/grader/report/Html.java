package trinity.grader.report;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import trinity.core.text.MessageLocale;
import trinity.grader.io.Json;
import trinity.grader.io.TextFiles;
import trinity.grader.verdict.Texts;

/**
 * A piece of markup. Text gets into one only by being escaped, so a name can never become a tag.
 */
final class Html {
  static final Html NOTHING = new Html("");

  private static final Pattern HOLE = Pattern.compile("\\{\\}");
  private static final Pattern QUOTED = Pattern.compile("`(`|[^`]*)`|`([^`']*)'");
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

  /** A sentence, in which what stands between backquotes is set as code. */
  static Html prose(String text) {
    List<Html> parts = new ArrayList<>();
    int end = 0;
    for (Matcher quoted = QUOTED.matcher(text); quoted.find(); end = quoted.end()) {
      parts.add(
          of(
              "{}<code>{}</code>",
              text.substring(end, quoted.start()),
              requireNonNullElse(quoted.group(1), String.valueOf(quoted.group(2)))));
    }
    parts.add(of("{}", text.substring(end)));
    return join(parts.stream());
  }

  /** A value for the page's script. With no {@code <} in it, no text can end its element. */
  static Html data(Object value) {
    return new Html(
        "<script type=\"application/json\" id=\"data\">"
            + Json.writeCompactly(value).replace("<", "\\u003c")
            + "</script>");
  }

  static Html join(Stream<Html> parts) {
    return new Html(String.join("", parts.map(part -> part.markup).toList()));
  }

  /** A whole page that needs no other file. Its policy lets no script run but the one given. */
  static String page(MessageLocale locale, String title, Html body, String styles, String script) {
    String hash = Base64.getEncoder().encodeToString(DigestUtils.sha256(script));
    return of(
            """
            <!DOCTYPE html>
            <html lang="{}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
            connect-src 'self'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-{}'">
            <title>{}</title>
            <style>{}</style>
            </head>
            {}{}</html>
            """,
            locale.tag().replace('_', '-'),
            hash,
            title,
            new Html(STYLE + TextFiles.resource(Html.class, styles)),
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
