package trinity.grader.interview;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.core.Position;
import trinity.grader.verdict.Answer;

/** A made-up team's wording, drawn at random. */
final class Manner {
  /** Labels that contain one another, as people's do. */
  private static final Map<String, String> PHRASES =
      Map.ofEntries(
          Map.entry("+", "plus"),
          Map.entry("-", "minus"),
          Map.entry("*", "times"),
          Map.entry("**", "times itself"),
          Map.entry("/", "exact division"),
          Map.entry("div", "division"),
          Map.entry("<", "less"),
          Map.entry("<=", "less or equal"),
          Map.entry(">", "greater"),
          Map.entry(">=", "greater or equal"),
          Map.entry("==", "equal"),
          Map.entry("/=", "not equal"),
          Map.entry("<>", "not equal"),
          Map.entry("!=", "not equal"),
          Map.entry(".+.", "cross plus"),
          Map.entry(".-.", "cross minus"),
          Map.entry("./.", "cross exact division"),
          Map.entry(".div.", "cross division"));

  private final Random random;
  private final Map<String, String> words = new HashMap<>();
  final int vocabulary;
  final String place;
  final int lineOffset;
  final int columnOffset;
  final String number;
  final String banner;
  final String footer;
  final String noise;
  final String rejection;
  final boolean isOnStandardError;
  final boolean wordsErrorsAlike;
  final String token;
  final String tokenSeparator;
  final boolean showsLexemes;
  final boolean listsTokensBesideErrors;
  final String tree;
  final boolean omitsDeclarations;
  final boolean placesNodes;
  final String symbol;
  final List<String> grid;
  final List<String> truths;
  final String afterValue;

  Manner(Random random) {
    this.random = random;
    vocabulary = random.nextInt(3);
    place =
        pick(
            "line {l}, column {c}",
            "{l}:{c}",
            "[c={c} f={l}]",
            "('{l}', '{c}')",
            "\n  row: {l}\n  col: {c}",
            "renglón {l}",
            "<{l},{c}>");
    lineOffset = pick(0, 0, 0, -1, 1);
    columnOffset = pick(0, 0, -1, 1);
    number = pick("", "", "%.1f", "%.2f");
    banner = pick("", "", "Compiler 2.0, by team 7\n=======\n", "-- start --\n");
    footer = pick("", "", "All done.\n");
    noise = pick("", "", "WARNING: 3 shift/reduce conflicts\nGenerating LALR tables\n");
    rejection = pick("0", "0", "1", "2", "141", "python", "ruby", "haskell", "java");
    isOnStandardError = random.nextBoolean();
    wordsErrorsAlike = random.nextInt(4) == 0;
    token =
        pick(
            "{p}: {k} {t}",
            "{k}({t}) {p}",
            "<{k}, '{t}', {p}>",
            "Token\n  type {k}\n  text \"{t}\" at {p}",
            "{t} is {k} @ {p}");
    tokenSeparator = pick("\n", "\n", "\n\n", ", ");
    showsLexemes = random.nextBoolean();
    listsTokensBesideErrors = random.nextBoolean();
    tree = pick("indented", "closed", "flat", "brackets", "xml", "dashes", "infix");
    omitsDeclarations = random.nextInt(4) == 0;
    placesNodes = random.nextInt(4) == 0;
    symbol =
        pick(
            "{n} : {t}\n",
            "{t} {n};\n",
            "'{n}': '{t}', ",
            "name = {n}\n  type = {t}\n",
            "| {n} | {t} | <Symbol at 0x7f3a9c2b1d40>\n");
    grid =
        pick(
            List.of("[[", ", ", "], [", "]]"),
            List.of("Grid{", " ", " ; ", "}"),
            List.of("", "\t", "\n", "\n"));
    truths = pick(List.of("true", "false"), List.of("True", "False"), List.of("cierto", "falso"));
    afterValue = pick("", "\n");
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** The team's word for a token, node, role or type. */
  String word(String key) {
    if (vocabulary > 0 && PHRASES.containsKey(key)) {
      return PHRASES.get(key);
    } else if (vocabulary == 2 && key.matches("[A-Z][a-z]+")) {
      return key + " node";
    }
    return words.computeIfAbsent(key, any -> madeUp());
  }

  private String madeUp() {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      word.append("bcdfghjklmnprstv".charAt(random.nextInt(16)))
          .append("aeiou".charAt(random.nextInt(5)));
    }
    return word.toString();
  }

  String place(Position position) {
    return place
        .replace("{l}", "" + (position.line() + lineOffset))
        .replace("{c}", "" + (position.column() + columnOffset));
  }

  /** Only where padding loses nothing, but for the rounding to two decimals. */
  String number(String text) {
    boolean fits = text.matches("-?[0-9]{1,9}" + (number.equals("%.2f") ? "(\\.[0-9]+)?" : ""));
    return number.isEmpty() || !fits
        ? text
        : String.format(Locale.ROOT, number, Double.parseDouble(text));
  }

  Answer accept(String listing) {
    return new Answer(0, banner + listing + "\n" + footer, noise);
  }

  Answer reject(String printed, String message) {
    String report =
        switch (rejection) {
          case "python" ->
              "Traceback (most recent call last):\n  File \"main.py\", line 12, in <module>\n    raise Refusal(text)\nRefusal: "
                  + message;
          case "ruby" ->
              "main.rb:31:in `fail': " + message + " (Refusal)\n\tfrom main.rb:7:in `<main>'";
          case "haskell" ->
              "compiler: "
                  + message
                  + "\nCallStack (from HasCallStack):\n  error, called at Main.hs:9:14 in main:Main";
          case "java" ->
              "Exception in thread \"main\" Refusal: " + message + "\n\tat Main.main(Main.java:5)";
          default -> message;
        };
    boolean throwsIt = !rejection.matches("[0-9]+");
    int exitCode = throwsIt ? 1 : Integer.parseInt(rejection);
    return throwsIt || isOnStandardError
        ? new Answer(exitCode, banner + printed, noise + report + "\n")
        : new Answer(exitCode, banner + printed + "\n" + report + "\n", noise);
  }

  @Override
  public String toString() {
    return Stream.of(
            vocabulary,
            place,
            lineOffset,
            columnOffset,
            number,
            banner,
            footer,
            rejection,
            isOnStandardError,
            wordsErrorsAlike,
            token,
            tokenSeparator,
            showsLexemes,
            listsTokensBesideErrors,
            tree,
            omitsDeclarations,
            placesNodes,
            symbol,
            grid,
            truths,
            afterValue)
        .map(part -> part.toString().replace("\n", "\\n"))
        .collect(Collectors.joining(" ¦ "));
  }
}
