package trinity.toolkit.vectorinox;

import java.util.List;
import java.util.Set;
import trinity.checker.Scope;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.listing.Glossary;
import trinity.toolkit.listing.Printer;
import trinity.toolkit.listing.SpanishErrors;

/** Vectorinox's listings, in the manner of its course's examples. */
final class VectorinoxCourse implements CourseListing.Complete {
  private static final String INDENT = "  ";
  private static final Set<String> ROLES_OF_INSTRUCTIONS = Set.of("body", "then", "else");

  private final Glossary words = new Glossary(VectorinoxCourse.class);

  @Override
  public String token(Token token, Position position) {
    String value = token.kind().role().variesInText() ? " " + token.text() : "";
    return words.get(token.kind().name())
        + value
        + " (Linea "
        + position.line()
        + ", Columna "
        + position.column()
        + ")";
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
    out.line("Funciones:");
    for (Outline function : program.nodes("function")) {
      out.line(
          INDENT
              + "Funcion "
              + function.attribute("name")
              + ": "
              + function.node("result").attribute("name"));
      symbols(function.nodes("parameter"), 2, out);
      instruction(function.node("body"), 2, out);
    }
    instruction(program.node("body"), 0, out);
  }

  /** The course's tree holds its symbol tables already. */
  @Override
  public void checked(Source source, Scope<?> scopes, Outline program, Printer out) {
    tree(source, program, out);
  }

  private static void symbols(List<Outline> declarations, int depth, Printer out) {
    out.line(INDENT.repeat(depth) + "Tabla de simbolos:");
    for (Outline declaration : declarations) {
      for (String name : declaration.attribute("names").split(", ", -1)) {
        out.line(INDENT.repeat(depth + 1) + name + ": " + declaration.attribute("type"));
      }
    }
  }

  /** An instruction's expressions stand on its line, and its instructions below it. */
  private void instruction(Outline node, int depth, Printer out) {
    out.print(INDENT.repeat(depth));
    inline(node, out);
    out.line("");
    if (node.kind().equals("Block")) {
      symbols(node.nodes("vars"), depth + 1, out);
    }
    for (Outline.Branch branch : node.branches()) {
      if (branch.role().equals("else")) {
        out.line(INDENT.repeat(depth) + "Sino");
      }
      if (ROLES_OF_INSTRUCTIONS.contains(branch.role())) {
        branch.nodes().forEach(child -> instruction(child, depth + 1, out));
      }
    }
  }

  private void inline(Outline node, Printer out) {
    out.print(words.get(node.kind()));
    node.attributes().values().forEach(value -> out.print(" " + value));
    for (Outline.Branch branch : node.branches()) {
      if (node.kind().equals("Range") && branch.nodes().isEmpty()) {
        out.print(" (Omitido)");
      } else if (!ROLES_OF_INSTRUCTIONS.contains(branch.role()) && !branch.role().equals("vars")) {
        for (Outline child : branch.nodes()) {
          out.print(" (");
          inline(child, out);
          out.print(")");
        }
      }
    }
  }

  @Override
  public String error(Source source, Diagnostic error) {
    String what =
        switch (error.code().category()) {
          case LEXICAL -> "Caracter no esperado '" + error.fact("character") + "'";
          case SYNTAX ->
              error.fact("kind").isEmpty()
                  ? "Fin de archivo no esperado"
                  : "Token no esperado '" + error.fact("token") + "'";
          default -> words.getOrElse(error.code().id(), SpanishErrors.describe(error));
        };
    Position position = source.position(error.placeOf("token"));
    return "ERROR: "
        + Character.toUpperCase(what.charAt(0))
        + what.substring(1)
        + " en línea "
        + position.line()
        + ", columna "
        + position.column()
        + ".";
  }
}
