package trinity.toolkit.trace;

import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;

/** A piece of source for one line of a trace. */
final class Excerpt {
  private Excerpt() {}

  static String of(Source source, Span span, int longest) {
    int end = Math.min(span.end(), span.start() + longest);
    end -= end < span.end() && Character.isHighSurrogate(source.text().charAt(end - 1)) ? 1 : 0;
    String text = source.text().substring(span.start(), end).replaceAll("\\s*\n\\s*", " ");
    return Wording.visible(end < span.end() ? text + "…" : text);
  }
}
