package trinity.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.core.text.Text;

/** The lexical errors that languages share. Each has the fact {@code character}. */
final class LexicalErrors {
  /** Characters that arrive by pasting from a PDF or a word processor, and their plain twins. */
  private static final String PASTED =
      "\u201C\u201D\u201E\u00AB\u00BB"
          + "\u2018\u2019\u00B4\u2032"
          + "\u2212\u2010\u2011\u2013\u2014"
          + "\u00A0\u2002\u2003\u2007\u2009\u202F\u3000"
          + "\u00D7\u2217\u00F7\u2215\u02C6\u02DC\u223C\u2223\u037E";

  private static final String PLAIN = "\"\"\"\"\"" + "''''" + "-----" + "       " + "**//^~~|;";

  private LexicalErrors() {}

  static Diagnostic unexpectedCharacter(Span span, int c) {
    int pasted = PASTED.indexOf(c);
    Diagnostic error;
    if (pasted >= 0) {
      char twin = PLAIN.charAt(pasted);
      Text plain = twin == ' ' ? Text.of("a plain space") : Text.verbatim(Wording.quote(twin));
      error =
          Diagnostic.of(
                  CommonCode.LOOK_ALIKE_CHARACTER,
                  span,
                  Text.of("%s only looks like %s", name(c), plain))
              .help(Text.of("type %s in its place; text pasted from a PDF often has these", plain))
              .repair(String.valueOf(twin));
    } else {
      error =
          Diagnostic.of(
              CommonCode.UNEXPECTED_CHARACTER, span, Text.of("unexpected character %s", name(c)));
    }
    return error.withFact("character", Character.toString(c));
  }

  /** Adds what a stray letter or {@code _} shows in a language whose names start from A to Z. */
  static Diagnostic withNoteOnNames(Diagnostic error, int c) {
    if (Character.isLetter(c) && error.code() == CommonCode.UNEXPECTED_CHARACTER) {
      return error.note(Text.of("names use only the letters from A to Z, without accents"));
    }
    return c == '_' ? error.note(Text.of("a name starts with a letter")) : error;
  }

  static Diagnostic misspelt(Span span, String written, String... meant) {
    return foreignSymbol(
        span,
        written,
        Text.of("write %s", Text.either(Stream.of(meant).map(Wording::quote).toList())));
  }

  static Diagnostic foreignSymbol(Span span, String written, Text help) {
    return Diagnostic.of(
            CommonCode.MISSPELT_SYMBOL,
            span,
            Text.of("%s is not part of this language", Wording.quote(written)))
        .help(help)
        .withFact("character", written.substring(0, 1));
  }

  static Diagnostic unclosedString(Span span, char quote) {
    return Diagnostic.of(CommonCode.UNCLOSED_STRING, span, Text.of("this string is never closed"))
        .help(
            Text.of(
                "end it with %s on the same line; `\\n` stands for a line break",
                Wording.quote(quote)))
        .withFact("character", quote);
  }

  static Diagnostic unknownEscape(Span span, String written, String escapes) {
    List<String> known = new ArrayList<>();
    for (int i = 0; i < escapes.length(); i++) {
      known.add(Wording.quote("\\" + escapes.charAt(i)));
    }
    return Diagnostic.of(
            CommonCode.UNKNOWN_ESCAPE, span, Text.of("unknown escape %s", Wording.quote(written)))
        .help(Text.of("a backslash starts one of %s", Text.either(known)))
        .withFact("character", "\\");
  }

  static Diagnostic characterInString(Span span, int c, Text rule) {
    return Diagnostic.of(
            CommonCode.CHARACTER_IN_STRING, span, Text.of("a string cannot hold %s", name(c)))
        .note(rule)
        .withFact("character", Character.toString(c));
  }

  private static Text name(int c) {
    if (c > ' ' && c < 0x7F) {
      return Text.verbatim(Wording.quote((char) c));
    }
    String unicodeName = Character.getName(c);
    Text name =
        Text.concat(
            Wording.codePoint(c), Text.onlyInEnglish(unicodeName == null ? "" : " " + unicodeName));
    boolean blank = Wording.isInvisible(c) || Character.isSpaceChar(c);
    return blank ? name : Text.concat(Wording.quote(Character.toString(c)), " (", name, ")");
  }
}
