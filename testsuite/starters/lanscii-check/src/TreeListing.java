import java.util.List;

/** Prints the listing of the checker. */
final class TreeListing {
  private TreeListing() {}

  static void print(Node tree) {
    System.out.println("Tabla de símbolos:");
    show(tree, 0);
  }

  private static void show(Node node, int depth) {
    boolean hasCounter = node.kind.equals("For") && !node.marks("name").isEmpty();
    boolean isScope = hasCounter || node.kind.equals("Block");
    if (isScope) {
      String variables = hasCounter ? "%" + node.attribute("name") : variables(node);
      String line = Listing.fill("En línea {line}, columna {column}: {text}", node, variables);
      System.out.println("    ".repeat(depth) + line.strip());
    }
    node.children().forEach(child -> show(child, isScope ? depth + 1 : depth));
  }

  private static String variables(Node block) {
    List<String> declarations =
        block.children("declare").stream().map(TreeListing::typedNames).toList();
    return String.join(", ", declarations);
  }

  private static String typedNames(Node declaration) {
    String type = declaration.attribute("type");
    return type + declaration.attribute("names").replace(", ", ", " + type);
  }
}
