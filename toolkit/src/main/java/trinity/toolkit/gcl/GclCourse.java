package trinity.toolkit.gcl;

import java.util.List;
import trinity.checker.Scope;
import trinity.checker.gcl.GclError;
import trinity.core.Code;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.lexer.Token;
import trinity.lexer.TokenKind;
import trinity.lexer.gcl.GclLexer;
import trinity.lexer.gcl.GclToken;
import trinity.toolkit.listing.CourseListing;
import trinity.toolkit.listing.Glossary;
import trinity.toolkit.listing.Printer;

/** GCL's listings, byte for byte as in its course's golden files, misspellings included. */
final class GclCourse implements CourseListing.Complete {
  private final Glossary words = new Glossary(GclCourse.class);

  @Override
  public String token(Token token, Position position) {
    String value =
        switch ((GclToken) token.kind()) {
          case NAME -> "(\"" + token.text() + "\")";
          case NUMERAL -> "(" + token.digits() + ")";
          case STRING -> "(" + token.text() + ")";
          default -> "";
        };
    return words.get(token.kind().name()) + value + " " + position.line() + " " + position.column();
  }

  @Override
  public String nameOf(TokenKind kind) {
    return words.get(kind.name());
  }

  @Override
  public String nameOf(Outline node) {
    return CourseTree.nameOf(node, words);
  }

  @Override
  public void tree(Source source, Outline program, Printer out) {
    new CourseTree(words, out).block(program, null, 0);
  }

  @Override
  public void checked(Source source, Scope<?> scopes, Outline program, Printer out) {
    new CourseTree(words, out).block(program, scopes, 0);
  }

  /** Every bad character, as the course's own lexer finds them; of other errors, the first. */
  @Override
  public List<Diagnostic> shown(Source source, List<Diagnostic> errors) {
    boolean lexical = errors.get(0).code().category() == Code.Category.LEXICAL;
    return lexical ? GclLexer.asTheCourse().scan(source).errors() : errors.subList(0, 1);
  }

  @Override
  public String error(Source source, Diagnostic error) {
    Position token = source.position(error.placeOf("token"));
    String inRow = " in row " + token.line() + ", column " + token.column();
    return switch (error.code().category()) {
      case LEXICAL -> "Error: Unexpected character \"" + error.fact("character") + "\"" + inRow;
      case SYNTAX ->
          "Sintax error"
              + inRow
              + ": unexpected "
              + (error.fact("kind").isEmpty()
                  ? "end of file."
                  : "token '" + error.fact("token") + "'.");
      case STATIC ->
          error.code() instanceof GclError own
              ? ownError(own, source, error)
              : commonError(source, error);
      default -> "Error: " + error.message() + at(token);
    };
  }

  private static String ownError(GclError code, Source source, Diagnostic error) {
    Position use = source.position(error.placeOf("use"));
    Position assignment = source.position(error.placeOf("length"));
    return switch (code) {
      case NEGATIVE_BOUND ->
          "Error: lower bound of the interval greater than the upper bound" + at(use);
      case LIST_LENGTH ->
          "It is expected a list of length "
              + error.fact("length")
              + at(new Position(assignment.line(), assignment.column() + 1));
      case LIST_ELEMENT -> "There is no integer list" + at(source.position(error.placeOf("comma")));
      case NOT_A_FUNCTION ->
          error.fact("use").equals("applied")
              ? "Error. " + source.text(error.placeOf("use")) + " is not indexable" + at(use)
              : "The function modification operator is use in not function variable" + at(use);
      case READ_BEFORE_ASSIGNMENT ->
          throw new IllegalArgumentException("the course has no warnings");
    };
  }

  private static String commonError(Source source, Diagnostic error) {
    Position place = source.position(error.placeOf("use"));
    String variable = "Variable " + error.fact("name");
    if (error.code() == CommonCode.DECLARED_TWICE) {
      return variable
          + " is already declared in the block at line "
          + source.line(error.placeOf("first"));
    } else if (error.code() == CommonCode.WRONG_OPERANDS) {
      return "Type error"
          + (error.fact("operand").isEmpty()
              ? at(place)
              : " in line " + place.line() + " and column " + place.column());
    }
    // An undeclared name or a wrong type is worded by what the expression was for.
    return switch (error.fact("use")) {
          case "expression" -> "Variable not declared";
          case "target" -> variable + " not declared";
          case "assigned" -> "Type error. " + variable + " has different type than expression";
          case "updated" -> variable + " is expected to be a function";
          case "index" -> "Error. Not integer index for function";
          case "operand" -> "Expected expression of type int";
          default -> "No boolean guard";
        }
        + at(place);
  }

  private static String at(Position position) {
    return " at line " + position.line() + " and column " + position.column();
  }
}
