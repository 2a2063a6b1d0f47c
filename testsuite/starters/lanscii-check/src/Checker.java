import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the static errors of a program, and gives each expression its type. */
final class Checker {
  private enum Type {
    INTEGER("%", "integer"),
    BOOLEAN("!", "boolean"),
    CANVAS("@", "canvas"),
    /** The type of a mistake that is reported already. */
    UNKNOWN("?", "");

    final String sign;
    final String inTree;

    Type(String sign, String inTree) {
      this.sign = sign;
      this.inTree = inTree;
    }

    static Type of(String sign) {
      return Arrays.stream(values()).filter(type -> type.sign.equals(sign)).findAny().orElseThrow();
    }

    boolean fits(Type other) {
      return this == other || this == UNKNOWN || other == UNKNOWN;
    }

    @Override
    public String toString() {
      return "`" + sign + "`";
    }
  }

  private record Variable(Type type, Place declaration, boolean isCounter) {}

  private final Source source;
  private final List<Map.Entry<Place, String>> errors = new ArrayList<>();

  /** The innermost comes first. */
  private final Deque<Map<String, Variable>> scopes = new ArrayDeque<>();

  Checker(Source source) {
    this.source = source;
  }

  /** Returns the tree that it is given, with its types; or rejects the program. */
  Node check(Node tree) {
    instruction(tree);
    if (!errors.isEmpty()) {
      errors.sort(Map.Entry.comparingByKey(Place.IN_ORDER));
      throw new Rejection(errors.stream().map(Map.Entry::getValue).toList());
    }
    return tree;
  }

  private void instruction(Node node) {
    switch (node.kind) {
      case "Block" -> scope(node, node.children());
      case "Declaration" -> declare(node, Type.of(node.attribute("type")));
      case "Assign" -> expect(node.child("value"), target(node.child("target")), "de asignación");
      case "Read" -> {
        if (target(node.child("target")) == Type.CANVAS) {
          report(node.child("target"), "instrucción de entrada espera tipo `%` o `!` y obtuvo `@`");
        }
      }
      case "Write" -> expect(node.child("value"), Type.CANVAS, "de salida");
      case "If" -> {
        expect(node.child("condition"), Type.BOOLEAN, "condicional");
        node.children("then").forEach(this::instruction);
        node.children("else").forEach(this::instruction);
      }
      case "While" -> {
        expect(node.child("condition"), Type.BOOLEAN, "de iteración indeterminada");
        node.children("body").forEach(this::instruction);
      }
      case "For" -> {
        expect(node.child("from"), Type.INTEGER, "de iteración determinada");
        expect(node.child("to"), Type.INTEGER, "de iteración determinada");
        scope(node, node.children("body"));
      }
      default -> throw new IllegalArgumentException(node.kind);
    }
  }

  /** Checks the inside of a block or of a counted loop, whose name, if any, is its counter. */
  private void scope(Node owner, List<Node> inside) {
    scopes.push(new HashMap<>());
    declare(owner, Type.INTEGER);
    inside.forEach(this::instruction);
    scopes.pop();
  }

  private void declare(Node node, Type type) {
    for (Place place : node.marks("name")) {
      String name = source.text(place);
      if (scopes.element().containsKey(name)) {
        report(place, "`" + name + "` ya fue declarado en este alcance");
      } else {
        scopes.element().put(name, new Variable(type, place, node.kind.equals("For")));
      }
    }
  }

  private Optional<Variable> find(String name) {
    return scopes.stream()
        .filter(scope -> scope.containsKey(name))
        .findFirst()
        .map(scope -> scope.get(name));
  }

  private Type target(Node node) {
    String name = node.attribute("name");
    if (find(name).filter(Variable::isCounter).isPresent()) {
      report(node, "variable de iteración `" + name + "` no puede modificarse");
    }
    return expression(node);
  }

  private void expect(Node node, Type wanted, String which) {
    Type found = expression(node);
    if (!found.fits(wanted)) {
      Place start = node.marks("parenthesis").stream().findFirst().orElse(node.place());
      report(start, "instrucción " + which + " espera tipo " + wanted + " y obtuvo " + found);
    }
  }

  private Type expression(Node node) {
    Type type =
        switch (node.kind) {
          case "Number" -> Type.INTEGER;
          case "Boolean" -> Type.BOOLEAN;
          case "Canvas" -> Type.CANVAS;
          case "Variable" -> variable(node);
          case "Unary", "Binary" -> operation(node);
          default -> throw new IllegalArgumentException(node.kind);
        };
    node.type = type.inTree;
    return type;
  }

  private Type variable(Node node) {
    String name = node.attribute("name");
    Optional<Variable> variable = find(name);
    if (variable.isEmpty()) {
      report(node, "variable `" + name + "` no existe en este alcance");
    }
    node.declaration = variable.map(Variable::declaration);
    return variable.map(Variable::type).orElse(Type.UNKNOWN);
  }

  private Type operation(Node node) {
    String operator = node.attribute("operator");
    List<Type> operands = node.children().stream().map(this::expression).toList();
    Type wanted =
        switch (operator) {
          case "=", "/=" -> operands.get(0);
          case "/\\", "\\/", "^" -> Type.BOOLEAN;
          case "~", "&", "$", "'" -> Type.CANVAS;
          default -> Type.INTEGER;
        };
    if (operands.stream().allMatch(wanted::fits)) {
      return List.of("=", "/=", "<", "<=", ">", ">=").contains(operator) ? Type.BOOLEAN : wanted;
    }
    String found =
        operands.size() == 1
            ? "operador " + operands.get(0)
            : "operadores " + operands.get(0) + " y " + operands.get(1);
    report(node.mark("operator"), "operador `" + operator + "` no funciona con " + found);
    return Type.UNKNOWN;
  }

  /** Notes an error, and lets the check go on. */
  private void report(Placed where, String cause) {
    errors.add(Map.entry(where.place(), Listing.fill(Listing.STATIC_ERROR, where, cause)));
  }
}
