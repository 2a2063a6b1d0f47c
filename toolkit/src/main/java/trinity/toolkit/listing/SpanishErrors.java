package trinity.toolkit.listing;

import trinity.core.CommonCode;
import trinity.core.Diagnostic;

/** The shared diagnostics in Spanish, for the courses that were taught in it. */
public final class SpanishErrors {
  private SpanishErrors() {}

  /**
   * What went wrong, in lower case and without its place; English for a code of one language's own.
   */
  public static String describe(Diagnostic error) {
    if (!(error.code() instanceof CommonCode code)) {
      return error.message();
    }
    String name = "`" + error.fact("name") + "`";
    String found = "`" + error.fact("found") + "`";
    return switch (code) {
      case UNDECLARED_VARIABLE -> "variable " + name + " no declarada";
      case DECLARED_TWICE -> name + " ya fue declarado en este alcance";
      case WRONG_TYPE ->
          error.fact("wanted").isEmpty()
              ? "el tipo " + found + " no se admite aquí"
              : "se esperaba el tipo `" + error.fact("wanted") + "` y se obtuvo " + found;
      case WRONG_OPERANDS -> wrongOperands(error);
      case UNDEFINED_FUNCTION -> "función " + name + " no definida";
      case ARGUMENT_COUNT ->
          "número incorrecto de argumentos para " + name + ": " + error.fact("given");
      case RETURN_OUTSIDE_FUNCTION -> "`return` fuera de una función";
      case NOT_INDEXABLE -> "índices no válidos para el tipo " + found;
      case LOOP_VARIABLE_CHANGED -> "variable de iteración " + name + " no puede modificarse";
      case RAGGED_LITERAL -> "las filas de la matriz tienen longitudes distintas";
      case DIVISION_BY_ZERO -> "división por cero";
      case BAD_INDEX -> "índice no válido: " + error.fact("index");
      case MISSING_RETURN -> "la función " + name + " terminó sin retornar un valor";
      case BAD_INPUT -> "entrada no válida: " + found;
      case END_OF_INPUT -> "fin de la entrada";
      case NESTING_TOO_DEEP -> "límite de anidamiento excedido";
      case CALLS_TOO_DEEP -> "límite de llamadas anidadas excedido";
      case TOO_MANY_CELLS -> "límite de celdas excedido";
      case TOO_MANY_STEPS -> "límite de pasos excedido";
      default -> error.message();
    };
  }

  /**
   * For any error with the facts {@code operator}, and {@code operand} or {@code left} and {@code
   * right}. An operand whose own error has been reported is left out.
   */
  public static String wrongOperands(Diagnostic error) {
    String single =
        error.fact("operand").isEmpty() ? error.fact("onlyKnown") : error.fact("operand");
    String operands =
        single.isEmpty()
            ? "`" + error.fact("left") + "` y `" + error.fact("right") + "`"
            : "`" + single + "`";
    return "el operador `" + error.fact("operator") + "` no admite " + operands;
  }
}
