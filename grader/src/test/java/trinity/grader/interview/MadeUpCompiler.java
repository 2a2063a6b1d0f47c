package trinity.grader.interview;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import trinity.checker.Symbol;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Position;
import trinity.grader.reference.Printout;
import trinity.grader.reference.ReferenceRun;
import trinity.grader.reference.RightAnswer;
import trinity.grader.verdict.Answer;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.Stage;

/** A student's compiler: the reference's answer, in some wording, with a fault. */
record MadeUpCompiler(Stage stage, Manner manner, Fault fault) {
  private static final Map<Stage, String> COMPLAINTS =
      Map.of(
          Stage.LEX,
          "strange symbol",
          Stage.PARSE,
          "cannot parse",
          Stage.CHECK,
          "ill formed",
          Stage.RUN,
          "halted");

  Answer answer(ReferenceRun.Question question) {
    try {
      return answer(RightAnswer.of(question, stage));
    } catch (ReferenceRun.PastLimit e) {
      throw new AssertionError(e);
    }
  }

  Answer answer(RightAnswer right) {
    Stage failed = right.failed();
    Token refused =
        right.tokens().stream().filter(token -> token.text().equals(">=")).findFirst().orElse(null);
    if (fault == Fault.REFUSES_COMPARISONS
        && refused != null
        && failed != Stage.LEX
        && failed != Stage.PARSE) {
      return manner.reject("", complaint(Stage.PARSE, right.source().position(refused)));
    } else if (failed == null || overlooks(right)) {
      return manner.accept(fault == Fault.PRINTS_NOTHING ? "" : listing(right));
    }
    List<String> complaints = new ArrayList<>();
    for (Diagnostic error : right.errors()) {
      Position place = right.source().position(error.placeOf("token"));
      boolean isLate =
          fault == Fault.MISPLACES_LATE_ERRORS
              && failed == Stage.PARSE
              && place.line() > 1
              && !right.endsTooSoon();
      complaints.add(
          complaint(failed, isLate ? new Position(place.line() + 3, place.column()) : place));
    }
    boolean lists =
        failed == Stage.RUN
            || (stage == Stage.LEX
                && manner.listsTokensBesideErrors
                && fault != Fault.PRINTS_NOTHING);
    return manner.reject(lists ? listing(right) + "\n" : "", String.join("\n", complaints));
  }

  private boolean overlooks(RightAnswer right) {
    return switch (fault) {
      case SKIPS_BAD_CHARACTERS -> true;
      case ABORTS_SILENTLY -> right.failed() == Stage.RUN;
      case FINDS_ONLY_UNDECLARED ->
          right.failed() == Stage.CHECK
              && right.errors().stream()
                  .noneMatch(error -> error.code() == CommonCode.UNDECLARED_VARIABLE);
      default -> false;
    };
  }

  private String complaint(Stage phase, Position place) {
    boolean isPlaced = phase.compareTo(Stage.CHECK) < 0 || manner.placesNodes;
    return "Problem: "
        + (manner.wordsErrorsAlike ? "no good" : COMPLAINTS.get(phase))
        + (isPlaced ? " " + manner.place(place) : "");
  }

  private String listing(RightAnswer right) {
    StringBuilder out = new StringBuilder();
    switch (stage) {
      case LEX ->
          out.append(
              right.tokens().stream()
                  .flatMap(token -> entries(right, token))
                  .collect(Collectors.joining(manner.tokenSeparator)));
      case PARSE -> MadeUpTree.of(right.tree(), "", right.source(), fault).print(manner, 0, out);
      case CHECK ->
          table(
              right.symbols().stream()
                  .filter(symbol -> symbol.kind() != Symbol.Kind.FUNCTION)
                  .toList(),
              out);
      default -> values(right.printed(), out);
    }
    return out.toString();
  }

  private Stream<String> entries(RightAnswer right, Token token) {
    Position place = right.source().position(token);
    String text = token.text();
    TokenKind.Role role = token.kind().role();
    if (fault == Fault.SPLITS_LESS_OR_EQUAL && text.equals("<=")) {
      return Stream.of(
          entry(TokenKind.Role.OPERATOR, "<", place),
          entry(TokenKind.Role.OPERATOR, ">", new Position(place.line(), place.column() + 1)));
    } else if (fault == Fault.DROPS_SEMICOLONS && text.equals(";")) {
      return Stream.of();
    }
    role = fault == Fault.TRUE_IS_A_NAME && text.equals("true") ? TokenKind.Role.NAME : role;
    text =
        fault == Fault.CUTS_LONG_NAMES && role == TokenKind.Role.NAME
            ? text.substring(0, Math.min(7, text.length()))
            : text;
    boolean isLost = fault == Fault.LOSES_COUNT_OF_LINES && place.line() > 12;
    return Stream.of(entry(role, text, isLost ? new Position(12, place.column()) : place));
  }

  private String entry(TokenKind.Role role, String text, Position place) {
    boolean showsText = role.variesInText() || manner.showsLexemes;
    return manner
        .token
        .replace("{p}", manner.place(place))
        .replace("{k}", manner.word(showsText ? role.name() : text))
        .replace(
            "{t}", role == TokenKind.Role.NUMBER ? manner.number(text) : showsText ? text : "");
  }

  private void table(List<Symbol<?>> symbols, StringBuilder out) {
    out.append("Symbols\n");
    for (int i = symbols.size() - 1; i >= 0; i--) {
      boolean isMistyped = fault == Fault.GIVES_ALL_THE_FIRST_TYPE && symbols.size() > 4;
      String type = symbols.get(isMistyped ? 0 : i).type().toString();
      String worded =
          Pattern.compile("[a-z]+").matcher(type).replaceAll(word -> manner.word(word.group()));
      if (fault != Fault.FORGETS_THIRD_NAME || i != 2) {
        out.append(manner.symbol.replace("{t}", worded).replace("{n}", symbols.get(i).name()));
      }
    }
  }

  private void values(Printout printed, StringBuilder out) {
    int start = 0;
    int count = 0;
    for (int end :
        printed.seams().stream()
            .filter(seam -> seam > 0 && seam <= printed.text().length())
            .toArray()) {
      String piece = printed.text().substring(start, end);
      start = end;
      piece = fault == Fault.MISPRINTS ? piece.replace("3", "8").replace("-|", "|-") : piece;
      boolean isLost =
          fault == Fault.STOPS_PRINTING && ++count > 4 && piece.matches("(?s).*[0-9].*");
      out.append(isLost ? "" : value(piece) + manner.afterValue);
    }
  }

  private String value(String piece) {
    if (piece.matches("true|false")) {
      return manner.truths.get(piece.equals("true") ? 0 : 1);
    } else if (!piece.matches("\\|[-0-9. |\n]+\\|") || !piece.matches("(?s).*[0-9].*")) {
      return manner.number(piece);
    }
    return piece
        .lines()
        .map(
            row ->
                Stream.of(row.replace("|", "").strip().split(" +"))
                    .map(manner::number)
                    .collect(Collectors.joining(manner.grid.get(1))))
        .collect(Collectors.joining(manner.grid.get(2), manner.grid.get(0), manner.grid.get(3)));
  }
}
