import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;

/** Runs a checked program by walking its tree. A value is an Integer, a Boolean or a Canvas. */
final class Interpreter {
  private final Scanner input = new Scanner(System.in, StandardCharsets.UTF_8);

  /** The variables that are set. With no recursion, each declared name needs only one cell. */
  private final Map<Place, Object> values = new HashMap<>();

  void execute(Node node) {
    switch (node.kind) {
      case "Block" -> node.children().forEach(this::execute);
      case "Declaration" -> node.marks("name").forEach(values::remove);
      case "Assign" -> values.put(cell(node.child("target")), evaluate(node.child("value")));
      case "Read" -> values.put(cell(node.child("target")), read(node));
      case "Write" ->
          System.out.println(String.join("\n", ((Canvas) evaluate(node.child("value"))).rows()));
      case "If" -> node.children(holds(node) ? "then" : "else").forEach(this::execute);
      case "While" -> {
        while (holds(node)) {
          node.children("body").forEach(this::execute);
        }
      }
      case "For" -> count(node);
      default -> throw new IllegalArgumentException(node.kind);
    }
  }

  private boolean holds(Node instruction) {
    return (boolean) evaluate(instruction.child("condition"));
  }

  private void count(Node loop) {
    int from = (int) evaluate(loop.child("from"));
    int to = (int) evaluate(loop.child("to"));
    // An int would wrap after a last round at 2147483647.
    for (long round = from; round <= to; round++) {
      for (Place counter : loop.marks("name")) {
        values.put(counter, (int) round);
      }
      loop.children("body").forEach(this::execute);
    }
  }

  private Object read(Node node) {
    String type = node.child("target").type;
    while (input.hasNextLine()) {
      String line = input.nextLine().strip();
      if (type.equals("boolean") && line.matches("true|false")) {
        return Boolean.valueOf(line);
      }
      if (type.equals("integer")
          && line.matches("[+-]?[0-9]+")
          && new BigInteger(line).bitLength() < Integer.SIZE) {
        return Integer.valueOf(line);
      }
      System.err.println("Entrada inválida: " + line);
    }
    throw abort(node, "fin de la entrada");
  }

  private Object evaluate(Node node) {
    return switch (node.kind) {
      case "Number" -> Integer.valueOf(node.attribute("value"));
      case "Boolean" -> Boolean.valueOf(node.attribute("value"));
      case "Canvas" -> Canvas.of(node.attribute("value"));
      case "Variable" ->
          Optional.ofNullable(values.get(cell(node)))
              .orElseThrow(() -> abort(node, "variable no inicializada"));
      case "Unary" -> unary(node, evaluate(node.child("operand")));
      case "Binary" -> binary(node, evaluate(node.child("left")), evaluate(node.child("right")));
      default -> throw new IllegalArgumentException(node.kind);
    };
  }

  private static Object unary(Node node, Object operand) {
    return switch (node.attribute("operator")) {
      case "-" -> inRange(node, -(long) (int) operand);
      case "^" -> !(boolean) operand;
      case "$" -> ((Canvas) operand).rotated();
      case "'" -> ((Canvas) operand).transposed();
      default -> throw new IllegalArgumentException(node.attribute("operator"));
    };
  }

  private static Object binary(Node node, Object left, Object right) {
    return switch (node.attribute("operator")) {
      case "=" -> left.equals(right);
      case "/=" -> !left.equals(right);
      case "/\\" -> (boolean) left && (boolean) right;
      case "\\/" -> (boolean) left || (boolean) right;
      case "~", "&" -> join(node, (Canvas) left, (Canvas) right);
      default -> onIntegers(node, (int) left, (int) right);
    };
  }

  /** Computes in 64 bits, where no operation on two ints overflows. */
  private static Object onIntegers(Node node, long left, long right) {
    return switch (node.attribute("operator")) {
      case "<" -> left < right;
      case "<=" -> left <= right;
      case ">" -> left > right;
      case ">=" -> left >= right;
      case "+" -> inRange(node, left + right);
      case "-" -> inRange(node, left - right);
      case "*" -> inRange(node, left * right);
      case "/" -> inRange(node, Math.floorDiv(left, divisor(node, right)));
      case "%" -> inRange(node, Math.floorMod(left, divisor(node, right)));
      default -> throw new IllegalArgumentException(node.attribute("operator"));
    };
  }

  private static int inRange(Node node, long result) {
    if (result != (int) result) {
      throw abort(node, "entero fuera de rango");
    }
    return (int) result;
  }

  private static long divisor(Node node, long value) {
    if (value == 0) {
      throw abort(node, "división por cero");
    }
    return value;
  }

  private static Canvas join(Node node, Canvas left, Canvas right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    boolean isBeside = node.attribute("operator").equals("~");
    if (isBeside ? left.height() != right.height() : left.width() != right.width()) {
      throw abort(node.mark("operator"), "concatenación de lienzos incompatibles");
    }
    return isBeside ? left.beside(right) : left.above(right);
  }

  private static Place cell(Node variable) {
    return variable.declaration.orElseThrow();
  }

  /** What to throw when the program aborts. */
  private static Rejection abort(Placed where, String cause) {
    return new Rejection(Listing.fill(Listing.ABORT, where, cause));
  }
}
