package trinity.toolkit.lanscii;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.Wording;
import trinity.interpreter.lanscii.LansciiAbort;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.lexer.lanscii.LansciiLexicalError;
import trinity.lexer.lanscii.LansciiToken;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.listing.Glossary;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.SpanishErrors;

/** Lanscii's listings, in the manner of its course's handouts. */
final class LansciiCourse implements CourseListing.Complete {
  private static final Set<String> KINDS_OF_EXPRESSION =
      Set.of("Variable", "Number", "Boolean", "Canvas", "Unary", "Binary");

  private final Glossary words = new Glossary(LansciiCourse.class);

  @Override
  public String token(Token token, Position position) {
    return "token "
        + words.get(token.kind().name())
        + " value ("
        + withoutBrackets(token.kind() == LansciiToken.CANVAS, token.text())
        + ")"
        + at(position);
  }

  private static String withoutBrackets(boolean isCanvas, String text) {
    return isCanvas && text.length() == 3 ? text.substring(1, 2) : text;
  }

  @Override
  public String nameOf(TokenKind kind) {
    return words.get(kind.name());
  }

  @Override
  public String nameOf(Outline node) {
    return words.getOrElse(node.kind(), "");
  }

  @Override
  public void tree(Source source, Outline program, Printer out) {
    nodes(program.nodes("body"), 0, out);
  }

  private void nodes(List<Outline> nodes, int depth, Printer out) {
    for (Outline node : nodes) {
      node(node, depth, out);
    }
  }

  private void node(Outline node, int depth, Printer out) {
    boolean isExpression = KINDS_OF_EXPRESSION.contains(node.kind());
    String value =
        isExpression
            ? " "
                + withoutBrackets(
                    node.kind().equals("Canvas"), String.join("", node.attributes().values()))
            : "";
    line(depth, words.get(node.kind()) + ":" + value, out);
    if (node.kind().equals("For") && !node.attributes().isEmpty()) {
      line(depth + 1, words.get("target") + ":", out);
      line(depth + 2, words.get("Variable") + ": " + node.attribute("name"), out);
    }
    boolean hasHeadings = !isExpression && !node.kind().equals("Block");
    for (Outline.Branch branch : node.branches()) {
      if (branch.role().equals("declare") || branch.nodes().isEmpty()) {
        continue;
      }
      if (hasHeadings) {
        line(depth + 1, words.get(branch.role()) + ":", out);
      }
      nodes(branch.nodes(), depth + (hasHeadings ? 2 : 1), out);
    }
  }

  private static void line(int depth, String text, Printer out) {
    out.line((depth == 0 ? "" : " | " + "  | ".repeat(depth - 1)) + text);
  }

  @Override
  public void checked(Source source, Scope<?> scopes, Outline program, Printer out) {
    out.line("Tabla de símbolos:");
    scope(source, scopes, 0, out);
  }

  private void scope(Source source, Scope<?> scope, int depth, Printer out) {
    StringJoiner symbols = new StringJoiner(", ", " ", "").setEmptyValue("");
    for (Symbol<?> symbol : scope.symbols()) {
      symbols.add(words.get(symbol.type().toString()) + symbol.name());
    }
    out.line("    ".repeat(depth) + spanishPlace(source.position(scope)) + ":" + symbols);
    for (Scope<?> child : scope.children()) {
      scope(source, child, depth + 1, out);
    }
  }

  /** An unclosed comment is reported alone. */
  @Override
  public List<Diagnostic> shown(Source source, List<Diagnostic> errors) {
    Diagnostic last = errors.get(errors.size() - 1);
    return last.code() == LansciiLexicalError.UNCLOSED_COMMENT ? List.of(last) : errors;
  }

  @Override
  public String error(Source source, Diagnostic error) {
    Position position = source.position(error.placeOf("token"));
    return switch (error.code().category()) {
      case LEXICAL -> "Error: " + lexicalError(source, error) + at(position);
      case SYNTAX ->
          "Error: Unexpected "
              + (error.fact("kind").isEmpty()
                  ? "end of file"
                  : "token: \"" + error.fact("token") + "\"")
              + at(position);
      case STATIC -> spanishPlace(position) + " " + staticError(error) + ".";
      default -> "ERROR: " + abort(source, error) + " en línea " + position.line();
    };
  }

  private static String lexicalError(Source source, Diagnostic error) {
    if (error.code() == LansciiLexicalError.UNCLOSED_COMMENT) {
      return "Comment section opened but not closed";
    } else if (error.code() == LansciiLexicalError.NUMBER_TOO_LARGE) {
      return "Number out of range: \"" + source.text(error.span()) + "\"";
    }
    return "Unexpected character: \"" + error.fact("character") + "\"";
  }

  private String staticError(Diagnostic error) {
    String operator = "operador `" + error.fact("operator") + "` no funciona con ";
    return switch ((CommonCode) error.code()) {
      case UNDECLARED_VARIABLE -> "variable `" + error.fact("name") + "` no existe en este alcance";
      case WRONG_TYPE ->
          "instrucción "
              + words.get("instruction." + error.fact("instruction"))
              + " espera tipo "
              + (error.fact("wanted").isEmpty() ? "`%` o `!`" : type(error, "wanted"))
              + " y obtuvo "
              + type(error, "found");
      case WRONG_OPERANDS ->
          error.fact("operand").isEmpty()
              ? operator + "operadores " + type(error, "left") + " y " + type(error, "right")
              : operator + "operador " + type(error, "operand");
      default -> SpanishErrors.describe(error);
    };
  }

  private String type(Diagnostic error, String fact) {
    return "`" + words.get(error.fact(fact)) + "`";
  }

  private static String abort(Source source, Diagnostic error) {
    if (!(error.code() instanceof LansciiAbort code)) {
      return SpanishErrors.describe(error);
    }
    return switch (code) {
      case OVERFLOW -> "overflow en la operación";
      case UNSET_VARIABLE ->
          "evaluación de variable `" + source.text(error.span()) + "` no inicializada";
      case CANVASES_DO_NOT_FIT ->
          "concatenación "
              + error.fact("direction")
              + " de lienzos incompatibles ("
              + sized(source, error, "left")
              + ", "
              + sized(source, error, "right")
              + ")";
    };
  }

  private static String sized(Source source, Diagnostic error, String side) {
    return Wording.shorten(source.text(error.placeOf(side))) + ": " + error.fact(side);
  }

  private static String at(Position position) {
    return " at line: " + position.line() + ", column: " + position.column();
  }

  private static String spanishPlace(Position position) {
    return "En línea " + position.line() + ", columna " + position.column();
  }
}
