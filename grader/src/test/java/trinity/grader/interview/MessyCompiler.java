package trinity.grader.interview;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Position;
import trinity.core.Span;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Answer;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** A student's compiler, with a template of its own for each kind of thing that it prints. */
record MessyCompiler(Stage stage, Templates templates, Flaw flaw) {
  private static final Map<List<Object>, Optional<RightAnswer>> KNOWN = new ConcurrentHashMap<>();

  /** What a team gets wrong. */
  enum Flaw {
    NONE,
    CRASHES_ON_WHILE,
    REFUSES_ELSE,
    OVERLOOKS_ERRORS,
    MISREADS_OPERATORS,
    MISREADS_LATE_TOKENS,
    LOSES_THINGS
  }

  Answer answer(ReferenceRun.Question question) {
    RightAnswer right = reference(question);
    Stage failed = right.failed();
    boolean isParsed = failed != Stage.LEX && (failed != Stage.PARSE || stage == Stage.LEX);
    for (Token token : isParsed ? right.tokens() : List.<Token>of()) {
      if (flaw == Flaw.CRASHES_ON_WHILE && token.text().equals("while")) {
        return new Answer(1, "", templates.first("crash") + "\n");
      } else if (flaw == Flaw.REFUSES_ELSE && token.text().equals("else")) {
        String key = stage == Stage.LEX ? "lexical" : "syntax";
        return reject("", List.of(templates.fill(gaps(right, token.span()), key)));
      }
    }
    if (failed == null || (flaw == Flaw.OVERLOOKS_ERRORS && isOverlooked(right))) {
      return new Answer(0, listing(right), "");
    }
    List<String> complaints = new ArrayList<>();
    right.errors().forEach(error -> complaints.add(complaint(right, error)));
    if (templates.has("cascade") && failed == Stage.LEX && stage != Stage.LEX) {
      complaints.add(templates.first("syntax.end"));
    } else if (templates.has("cascade") && failed == Stage.PARSE && !right.endsTooSoon()) {
      Span last = right.tokens().get(right.tokens().size() - 1).span();
      complaints.add(templates.fill(gaps(right, last), "syntax"));
    }
    String before = failed == Stage.RUN && stage == Stage.RUN ? values(right) : "";
    return reject(templates.has("beside") ? tokens(right) : before, complaints);
  }

  private boolean isOverlooked(RightAnswer right) {
    return right.failed() == stage
        && right.errors().get(0).code() != CommonCode.UNDECLARED_VARIABLE
        && right.source().text().length() % 2 == 0;
  }

  /** Prompts and misreadings are had by changing the program. */
  private RightAnswer reference(ReferenceRun.Question question) {
    RightAnswer plain = ask(question).orElseThrow();
    if (plain.failed() != null && plain.failed() != Stage.RUN) {
      return plain;
    }
    String program = question.program();
    if (templates.has("prompt")) {
      String prompt = templates.fill(Map.of("name", "$1"), "prompt");
      program = program.replaceAll("\\bread (\\w+);", "print \"" + prompt + "\"; $0");
    }
    RightAnswer right = ask(question.withProgram(program)).orElseThrow();
    return right.failed() != null
        ? right
        : ask(question.withProgram(misread(right)))
            .filter(misread -> misread.failed() == null)
            .orElse(right);
  }

  /** Empty for a misread program that never ends. */
  private Optional<RightAnswer> ask(ReferenceRun.Question question) {
    return KNOWN.computeIfAbsent(
        List.of(stage, question),
        key -> {
          try {
            return Optional.of(RightAnswer.of(question, stage));
          } catch (ReferenceRun.PastLimit endless) {
            return Optional.empty();
          }
        });
  }

  private String misread(RightAnswer right) {
    Map<String, String> swaps =
        switch (flaw) {
          case MISREADS_OPERATORS -> Map.of("<=", "< ", "*", "+");
          case MISREADS_LATE_TOKENS -> Map.of("true", "false", "3", "4");
          default -> Map.of();
        };
    StringBuilder program = new StringBuilder(right.source().text());
    int first = flaw == Flaw.MISREADS_LATE_TOKENS ? 25 : 0;
    // A checker's answer need not show more than its tables.
    for (int i = stage == Stage.CHECK ? -1 : right.tokens().size() - 1; i >= first; i--) {
      Token token = right.tokens().get(i);
      if (swaps.containsKey(token.text()) && !isSize(right, i)) {
        program.replace(token.start(), token.span().end(), swaps.get(token.text()));
      }
    }
    return program.toString();
  }

  private static boolean isSize(RightAnswer right, int index) {
    return right.tokens().subList(Math.max(0, index - 4), index).stream()
        .anyMatch(token -> token.text().matches("matrix|row|col|\\.\\."));
  }

  private Answer reject(String before, List<String> complaints) {
    boolean stops = templates.has("errors") && stage != Stage.LEX;
    List<String> said = stops ? complaints.subList(0, 1) : complaints;
    String text = String.join("\n", said) + "\n";
    int exit = Integer.parseInt(templates.first("exit"));
    return templates.has("stream")
        ? new Answer(exit, before, text)
        : new Answer(exit, before + text, "");
  }

  private String complaint(RightAnswer right, Diagnostic error) {
    String key =
        switch (right.failed()) {
          case LEX -> "lexical";
          case PARSE -> "syntax";
          case CHECK -> "static";
          default -> "abort";
        };
    boolean isAtEnd = right.failed() == Stage.PARSE && right.endsTooSoon();
    String sort = isAtEnd ? "end" : error.code().toString();
    return templates.fill(gaps(right, error.placeOf("token")), key + "." + sort, key);
  }

  private static Map<String, String> gaps(RightAnswer right, Span span) {
    String text = right.source().text(span).lines().findFirst().orElse("");
    String kind =
        right.tokens().stream()
            .filter(token -> token.start() == span.start())
            .map(token -> token.kind().name())
            .findFirst()
            .orElse("ERROR");
    Position place = right.source().position(span);
    Map<String, String> gaps = Templates.gaps(text, place);
    gaps.put("o", "" + span.start());
    gaps.put("K", kind);
    gaps.put(
        "k",
        Stream.of(kind.split("_"))
            .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
            .collect(Collectors.joining()));
    return gaps;
  }

  private String listing(RightAnswer right) {
    Map<String, String> gaps = new HashMap<>();
    String usual =
        switch (stage) {
          case LEX -> "tokens";
          case PARSE -> "tree";
          case CHECK -> "tables";
          default -> "values";
        };
    gaps.put("tokens", stage == Stage.LEX ? tokens(right) : "");
    gaps.put("tables", stage == Stage.CHECK ? tables(right) : "");
    gaps.put("values", stage == Stage.RUN ? values(right) : "");
    gaps.put("tree", "");
    if (right.tree() != null && stage.compareTo(Stage.RUN) < 0) {
      boolean isFlawed = flaw == Flaw.LOSES_THINGS && stage == Stage.PARSE;
      Fault fault = isFlawed ? Fault.GROUPS_TO_THE_RIGHT : Fault.NONE;
      gaps.put("tree", templates.tree(MadeUpTree.of(right.tree(), "", right.source(), fault), 1));
    }
    return templates.has("check") ? templates.fill(gaps, "check") : gaps.get(usual);
  }

  private String tokens(RightAnswer right) {
    List<String> entries = new ArrayList<>();
    String line = "";
    for (Token token : right.tokens()) {
      Map<String, String> gaps = gaps(right, token.span());
      if (flaw != Flaw.LOSES_THINGS || !token.text().equals(",") || right.failed() != null) {
        String header = line.equals(gaps.get("l")) ? "" : templates.fill(gaps, "line");
        String key = "token." + token.kind().role();
        String exact = key + (token.text().contains(".") ? ".point" : "");
        entries.add(header + templates.fill(gaps, exact, key, "token"));
        line = gaps.get("l");
      }
    }
    return String.join("", entries);
  }

  private String tables(RightAnswer right) {
    Map<Scope<?>, List<String>> scopes = new LinkedHashMap<>();
    List<Symbol<?>> symbols = right.symbols();
    for (int i = 0; i < symbols.size(); i++) {
      Symbol<?> symbol = symbols.get(i);
      boolean isVariable = symbol.kind() == Symbol.Kind.VARIABLE;
      Symbol<?> typed =
          flaw == Flaw.MISREADS_LATE_TOKENS && isVariable && i > 3 ? symbols.get(i - 1) : symbol;
      Map<String, String> gaps = gaps(right, symbol.declaration());
      gaps.put("name", symbol.name());
      Position place = right.source().position(symbol.declaration());
      gaps.put("type", templates.type(typed.type().toString().replaceAll(".*-> ", ""), place));
      gaps.put("plain", typed.type().toString());
      List<Symbol<?>> parameters = parameters(symbols, symbol);
      gaps.put(
          "types",
          parameters.stream()
              .map(each -> templates.type(each.type().toString(), place))
              .collect(Collectors.joining(", ")));
      gaps.put(
          "parameters",
          parameters.stream()
              .map(each -> templates.type(each.type().toString(), place) + " " + each.name())
              .collect(Collectors.joining(", ")));
      String entry = templates.fill(gaps, symbol.kind().toString(), "symbol");
      if (!entry.isEmpty() && (flaw != Flaw.LOSES_THINGS || i != 2 || !isVariable)) {
        scopes.computeIfAbsent(symbol.scope(), scope -> new ArrayList<>()).add(entry);
      }
    }
    StringBuilder out = new StringBuilder();
    int count = 0;
    for (List<String> entries : scopes.isEmpty() ? List.of(List.<String>of()) : scopes.values()) {
      String all = String.join("", entries);
      out.append(templates.fill(Map.of("n", "" + ++count, "symbols", all), "scope"));
    }
    return out.toString();
  }

  /** Those that are declared next after a function's name. */
  private static List<Symbol<?>> parameters(List<Symbol<?>> symbols, Symbol<?> function) {
    return symbols.stream()
        .filter(symbol -> symbol.declaration().start() > function.declaration().start())
        .sorted((a, b) -> a.declaration().start() - b.declaration().start())
        .takeWhile(symbol -> symbol.kind() == Symbol.Kind.PARAMETER)
        .toList();
  }

  private String values(RightAnswer right) {
    StringBuilder out = new StringBuilder();
    String text = right.printed().text();
    int start = 0;
    int count = 0;
    for (int end :
        right.printed().seams().stream().filter(at -> at > 0 && at <= text.length()).toArray()) {
      String piece = text.substring(start, end);
      start = end;
      if (flaw != Flaw.LOSES_THINGS || !piece.matches("-?[0-9.]+") || ++count != 4) {
        out.append(value(piece)).append(templates.first("afterValue"));
      }
    }
    return out.toString();
  }

  private String value(String piece) {
    if (piece.matches("true|false")) {
      return templates.has(piece) ? templates.first(piece) : piece;
    } else if (!templates.has("grid") || !piece.matches("\\|[-0-9. |\n]*[0-9][ |\n]+")) {
      return number(piece);
    }
    List<List<String>> rows =
        piece
            .lines()
            .map(row -> Pattern.compile("[-0-9.]+").matcher(row).results())
            .map(cells -> cells.map(MatchResult::group).map(this::number).toList())
            .toList();
    String cells =
        rows.stream()
            .map(row -> String.join(templates.first("cells"), row))
            .collect(Collectors.joining(templates.first("rows")));
    return templates.fill(
        Map.of("cells", cells, "R", "" + rows.size(), "C", "" + rows.get(0).size()), "grid");
  }

  private String number(String text) {
    if (!templates.has("number") || !text.matches("-?[0-9]+(\\.[0-9]+)?")) {
      return text;
    }
    String style = templates.first("number");
    BigDecimal value = new BigDecimal(text);
    double size = value.abs().doubleValue();
    if (style.equals("haskell") && size > 0 && (size < 0.1 || size >= 1e7)) {
      int exponent = value.precision() - value.scale() - 1;
      return value.movePointLeft(exponent).doubleValue() + "e" + exponent;
    }
    String plain = value.stripTrailingZeros().toPlainString();
    return plain.contains(".") ? plain : plain + ".0";
  }
}
