package trinity.generator.derived;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import trinity.generator.Profile;
import trinity.generator.Sheet;
import trinity.lexer.TokenKind;
import trinity.lexer.TokenKind.Role;
import trinity.toolkit.Stage;

/** The written cases of a loaded language's lexer: the texts on which lexers usually differ. */
final class LexerSheet {
  private static final int MOST_TURNS = 6;

  private final Words words;
  private final SheetWriter sheet;

  // Three tokens that stand around whatever is tested.
  private final String a;
  private final String b;
  private final String c;

  LexerSheet(Words words, List<String> leaves) {
    this.words = words;
    this.sheet = new SheetWriter(words, Stage.LEX);
    a = leaves.get(0);
    b = leaves.get(1);
    c = leaves.get(2);
  }

  Sheet sheet() {
    addInShapes("keywords", words.withRole(Role.KEYWORD));
    words.withRole(Role.NAME).forEach(this::addNames);
    words.withRole(Role.NUMBER).forEach(this::addNumbers);
    addInShapes(
        "symbols",
        words.kinds(kind -> kind.role() == Role.OPERATOR || kind.role() == Role.PUNCTUATION));
    words.withRole(Role.STRING).forEach(this::addStrings);
    words.comments().forEach(this::addComments);
    sheet.open("keywords-in-names");
    sheet.open("adjacent-tokens");
    addPositions();
    sheet.open("stray-characters");
    addSeveralErrors();
    sheet.open("random");
    return sheet.sheet();
  }

  private void addInShapes(String topic, List<TokenKind> kinds) {
    sheet.open(topic);
    List<String> shapes =
        List.of("…", "… " + a, a + " … " + b, "…\n" + a, "… " + b + " …", a + "  …");
    for (int turn = 0; turn < shapes.size() && !kinds.isEmpty(); turn++) {
      TokenKind kind = kinds.get(turn * Math.max(1, kinds.size() / shapes.size()) % kinds.size());
      sheet.add(
          topic,
          Profile.asFileName(kind.name()),
          shapes.get(turn).replace("…", words.like(kind, "x")));
    }
  }

  private void addNames(TokenKind kind) {
    String name = words.like(kind, "name");
    sheet.add("names", "letters", words.like(kind, "x") + " " + name);
    for (String pair :
        List.of(
            "digits x1",
            "digit-inside z9z",
            "underscore a_b",
            "underscore-first _a",
            "hyphen a-b",
            "capital-inside camelCase",
            "capital-first Total",
            "capitals MAX",
            "accent año",
            "long aNameThatGoesOnAndOnForMoreThanThirtyTwoCharacters",
            "long " + "name".repeat(10))) {
      String[] parts = pair.split(" ", -1);
      sheet.addEitherWay("names", parts[0], parts[1], name);
    }
    addTurns("names", kind);
  }

  private void addNumbers(TokenKind kind) {
    String number = words.like(kind, "15");
    for (String pair :
        List.of(
            "whole:0 7 42",
            "whole:65536",
            "zeros-first:007 00",
            "after-a-sign:-1",
            "between-operands:" + a + "-1",
            "then-a-name:5x",
            "with-a-point:1.5",
            "point-last:1.")) {
      String[] parts = pair.split(":", 2);
      // A sign that is no token is only a stray character, and those have a topic of their own.
      if (sheet.isValid(parts[1]) || parts[0].contains("point")) {
        sheet.addEitherWay("numbers", parts[0], parts[1], number);
      }
    }
    addTurns("numbers", kind);
    long largest = 0;
    for (long bit = 1L << 62; bit > 0; bit >>= 1) {
      largest += sheet.isValid(String.valueOf(largest + bit)) ? bit : 0;
    }
    if (largest > 0 && largest < Long.MAX_VALUE) {
      sheet.add(
          "numbers", "largest", String.valueOf(largest), List.of(String.valueOf(largest + 1)));
    }
  }

  private void addStrings(TokenKind kind) {
    String plain = words.like(kind, "text");
    sheet.add("strings", "plain", plain);
    sheet.add("strings", "two-on-a-line", plain + " " + a + " " + words.like(kind, "more"));
    sheet.add("strings", "side-by-side", plain + words.like(kind, "more"));
    Map<String, String> insides = new LinkedHashMap<>();
    insides.put("blank", words.frameOf(kind, "two words") == null ? " " : "two words");
    insides.put("digit", "7");
    words.withRole(Role.KEYWORD).stream()
        .limit(1)
        .forEach(word -> insides.put("keyword", word.spelling()));
    words.strays().stream().limit(1).forEach(stray -> insides.put("stray-character", stray));
    words.comments().stream()
        .limit(1)
        .forEach(comment -> insides.put("comment", comment.replace("…", " c ").strip()));
    insides.forEach(
        (name, inside) -> {
          String frame = words.frameOf(kind, inside);
          if (frame != null) {
            sheet.add("strings", "holds-a-" + name, frame.replace("…", inside));
          }
        });
    addTurns("strings", kind);
    addInShapes("strings", List.of(kind));
    for (String letter : List.of("n", "t", "\\", "'", "\"")) {
      String escape = requireNonNullElse(words.frameOf(kind, "x"), "").replace("…", "\\" + letter);
      if (!escape.isEmpty() && words.read(escape, Stage.LEX).tokens().size() == 1) {
        sheet.add("strings", "backslash", escape);
      }
    }
    if (plain.length() > 1) {
      sheet.addEitherWay("strings", "closed", plain.substring(0, plain.length() - 1), plain);
      sheet.addEitherWay(
          "strings", "one-more-letter", plain.charAt(0) + "x" + plain.substring(1), plain);
    }
  }

  private void addTurns(String topic, TokenKind kind) {
    words.turnsOf(kind).stream()
        .limit(MOST_TURNS)
        .forEach(text -> sheet.add(topic, Profile.asFileName(kind.name()), text));
  }

  private void addComments(String frame) {
    String opener = frame.substring(0, frame.indexOf('…'));
    String closer = frame.substring(frame.indexOf('…') + 1);
    String note = frame.replace("…", " a note ");
    String stray = String.join(" ", words.strays().stream().limit(2).toList());
    sheet.add("comments", "between-tokens", a + " " + note + " " + b);
    sheet.add("comments", "two", note + " " + a + " " + note + " " + b);
    sheet.add("comments", "only", note);
    sheet.add("comments", "empty", a + " " + opener + closer + b);
    sheet.add("comments", "holds-anything", frame.replace("…", " " + stray + " ñ 7 ") + " " + a);
    sheet.add(
        "comments", "holds-its-opener", frame.replace("…", " one " + opener + " two ") + " " + a);
    if (closer.equals("\n")) {
      sheet.add("comments", "no-last-line-end", a + " " + note.stripTrailing() + "␃");
    } else {
      sheet.add(
          "comments",
          "over-lines",
          a + " " + frame.replace("…", " one\ntwo\n\nthree ") + " " + b + "\n" + c);
      sheet.add(
          "comments",
          "holds-part-of-its-closer",
          frame.replace("…", " " + closer.charAt(0) + " ") + " " + a);
      sheet.add(
          "comments",
          "part-of-its-closer-last",
          frame.replace("…", " one " + closer.charAt(0)) + " " + a + " " + note);
      sheet.addEitherWay(
          "comments",
          "closed",
          a + "\n" + opener + " one " + b,
          a + "\n" + frame.replace("…", " one ") + " " + b);
    }
  }

  private void addPositions() {
    sheet.add("positions", "columns", a + "  " + b + "   " + c);
    sheet.add("positions", "lines", a + "\n" + b + "\n" + c + " " + a + "\n");
    sheet.add("positions", "blank-lines", "\n\n" + a + "\n\n\n" + b + "\n");
    sheet.add("positions", "indentation", a + "\n  " + b + "\n    " + c + "\n");
    sheet.add("positions", "blanks-at-line-ends", a + "  \n  \n" + b + "\n");
    sheet.add("positions", "tabs", a + "\t" + b + "\n\t" + c + "\n");
    sheet.add("positions", "no-last-line-end", a + "\n" + b + " " + c + "␃");
    for (String stray : words.strays().stream().limit(1).toList()) {
      for (String lead : List.of(a + "\n\n  " + b + " ", a + "   ", a + "\n")) {
        sheet.add("positions", "of-an-error", lead + c, List.of(lead + stray));
      }
    }
  }

  private void addSeveralErrors() {
    List<String> strays = words.strays();
    if (!strays.isEmpty()) {
      String one = strays.get(0);
      String other = strays.get(1 % strays.size());
      sheet.add(
          "several-errors",
          "on-one-line",
          a + " " + b,
          List.of(one + " " + a + " " + other + " " + b));
      sheet.add("several-errors", "side-by-side", a + " " + c, List.of(a + " " + one + one));
      sheet.add(
          "several-errors",
          "on-several-lines",
          a + "\n" + b + "\n" + c,
          List.of(a + " " + one + "\n" + b + "\n" + other + " " + c));
    }
  }
}
