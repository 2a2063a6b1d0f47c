package trinity.automata.grammar;

import trinity.core.Span;
import trinity.core.Spanned;

/** A mention of a symbol in a file. The text keeps any quotes. */
public record Name(String text, Span span) implements Spanned {
  public boolean isQuoted() {
    return text.length() > 2
        && "'\"".indexOf(text.charAt(0)) >= 0
        && text.endsWith(text.substring(0, 1));
  }

  /** What stands between the quotes, with {@code \'} read as a quote; else the whole text. */
  public String unquoted() {
    if (!isQuoted()) {
      return text;
    }
    String inner = text.substring(1, text.length() - 1);
    return inner.contains("\\") ? inner.replaceAll("\\\\(['\"\\\\])", "$1") : inner;
  }
}
