package trinity.toolkit.trinity;

import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.checker.trinity.TrinityError;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.lexer.trinity.TrinityToken;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.listing.Glossary;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.SpanishErrors;

/** Trinity's listings, in the manner of its course's examples. */
final class TrinityCourse implements CourseListing.Complete {
  private static final String INDENT = "  ";

  private final Glossary words = new Glossary(TrinityCourse.class);
  private int unnamedScopes;

  @Override
  public String token(Token token, Position position) {
    return at(position) + lexeme(token.kind(), token.text());
  }

  private String lexeme(TokenKind kind, String text) {
    boolean showsText = kind.role() == TokenKind.Role.KEYWORD || kind.role().variesInText();
    return nameOf(kind) + (showsText ? ": " + text : "");
  }

  @Override
  public String nameOf(TokenKind kind) {
    return kind.role() == TokenKind.Role.KEYWORD ? "Palabra reservada" : words.get(kind.name());
  }

  @Override
  public String nameOf(Outline node) {
    return words.get(node.kind());
  }

  @Override
  public void tree(Source source, Outline program, Printer out) {
    node(program, 0, out);
  }

  private void node(Outline node, int depth, Printer out) {
    out.line(INDENT.repeat(depth) + words.get(node.kind()) + ":");
    node.attributes()
        .forEach(
            (name, value) ->
                out.line(INDENT.repeat(depth + 1) + words.get("attribute." + name) + ": " + value));
    for (Outline.Branch branch : node.branches()) {
      if (!branch.nodes().isEmpty()) {
        String role = words.getOrElse(node.kind() + "." + branch.role(), words.get(branch.role()));
        out.line(INDENT.repeat(depth + 1) + role + ":");
      }
      for (Outline child : branch.nodes()) {
        node(child, depth + 2, out);
      }
    }
  }

  /** The course has no scope for the functions' names, so its listing starts one level down. */
  @Override
  public void checked(Source source, Scope<?> scopes, Outline program, Printer out) {
    for (Scope<?> scope : scopes.children()) {
      scope(scope, 0, out);
    }
  }

  private void scope(Scope<?> scope, int depth, Printer out) {
    String name =
        switch (scope.kind()) {
          case "function" -> scope.name();
          case "program" -> "_main";
          default -> Integer.toString(unnamedScopes++);
        };
    out.line(INDENT.repeat(depth) + "- Alcance " + name + ":");
    out.line(INDENT.repeat(depth + 2) + "Símbolos:" + (scope.symbols().isEmpty() ? " []" : ""));
    for (Symbol<?> symbol : scope.symbols()) {
      out.line(INDENT.repeat(depth + 3) + symbol.name() + ": " + symbol.type());
    }
    out.line(INDENT.repeat(depth + 2) + "Hijos:" + (scope.children().isEmpty() ? " []" : ""));
    for (Scope<?> child : scope.children()) {
      scope(child, depth + 3, out);
    }
  }

  @Override
  public String error(Source source, Diagnostic error) {
    // For a syntax error the course names the token that did not fit, wherever the mistake is.
    return at(source.position(error.placeOf("token")))
        + switch (error.code().category()) {
          case LEXICAL -> "Caracter inesperado: " + error.fact("character");
          case SYNTAX ->
              error.fact("kind").isEmpty()
                  ? "Fin de archivo inesperado"
                  : "Lexema inesperado: "
                      + lexeme(TrinityToken.valueOf(error.fact("kind")), error.fact("token"));
          case STATIC -> "Error estático: " + staticError(error);
          default -> "Error de ejecución: " + SpanishErrors.describe(error);
        };
  }

  private static String staticError(Diagnostic error) {
    if (error.code() == TrinityError.BAD_DIMENSION) {
      return "la dimensión " + error.fact("found") + " no es un entero positivo";
    }
    return error.code() instanceof TrinityError
        ? SpanishErrors.wrongOperands(error)
        : SpanishErrors.describe(error);
  }

  private static String at(Position position) {
    return "Línea " + position.line() + ", columna " + position.column() + ": ";
  }
}
