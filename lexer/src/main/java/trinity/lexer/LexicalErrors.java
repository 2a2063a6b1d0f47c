package trinity.lexer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Span;
import trinity.core.Wording;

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
      String plain = twin == ' ' ? "a plain space" : Wording.quote(twin);
      error =
          Diagnostic.of(
                  CommonCode.LOOK_ALIKE_CHARACTER, span, name(c) + " only looks like " + plain)
              .help("type " + plain + " in its place; text pasted from a PDF often has these")
              .repair(String.valueOf(twin));
    } else {
      error =
          Diagnostic.of(CommonCode.UNEXPECTED_CHARACTER, span, "unexpected character " + name(c));
    }
    return error.withFact("character", Character.toString(c));
  }

  /** Adds what a stray letter or {@code _} shows in a language whose names start from A to Z. */
  static Diagnostic withNoteOnNames(Diagnostic error, int c) {
    if (Character.isLetter(c) && error.code() == CommonCode.UNEXPECTED_CHARACTER) {
      return error.note("names use only the letters from A to Z, without accents");
    }
    return c == '_' ? error.note("a name starts with a letter") : error;
  }

  static Diagnostic misspelt(Span span, String written, String... meant) {
    return foreignSymbol(
        span, written, "write " + Wording.either(Stream.of(meant).map(Wording::quote).toList()));
  }

  static Diagnostic foreignSymbol(Span span, String written, String help) {
    return Diagnostic.of(
            CommonCode.MISSPELT_SYMBOL,
            span,
            Wording.quote(written) + " is not part of this language")
        .help(help)
        .withFact("character", written.substring(0, 1));
  }

  static Diagnostic unclosedString(Span span, char quote) {
    return Diagnostic.of(CommonCode.UNCLOSED_STRING, span, "this string is never closed")
        .help(
            "end it with "
                + Wording.quote(quote)
                + " on the same line; `\\n` stands for a line break")
        .withFact("character", quote);
  }

  static Diagnostic unknownEscape(Span span, String written, String escapes) {
    List<String> known = new ArrayList<>();
    for (int i = 0; i < escapes.length(); i++) {
      known.add(Wording.quote("\\" + escapes.charAt(i)));
    }
    return Diagnostic.of(
            CommonCode.UNKNOWN_ESCAPE, span, "unknown escape " + Wording.quote(written))
        .help("a backslash starts one of " + Wording.either(known))
        .withFact("character", "\\");
  }

  static Diagnostic characterInString(Span span, int c, String rule) {
    return Diagnostic.of(CommonCode.CHARACTER_IN_STRING, span, "a string cannot hold " + name(c))
        .note("strings hold only " + rule + " characters")
        .withFact("character", Character.toString(c));
  }

  private static String name(int c) {
    if (c > ' ' && c < 0x7F) {
      return Wording.quote((char) c);
    }
    String unicodeName = Character.getName(c);
    String name = Wording.codePoint(c) + (unicodeName == null ? "" : " " + unicodeName);
    boolean blank = Wording.isInvisible(c) || Character.isSpaceChar(c);
    return blank ? name : Wording.quote(Character.toString(c)) + " (" + name + ")";
  }
}
