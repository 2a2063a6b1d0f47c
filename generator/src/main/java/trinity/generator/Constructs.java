package trinity.generator;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import trinity.core.Outline;
import trinity.lexer.Token;

/** What a program holds that an implementation may lack, whatever the program is meant to test. */
public final class Constructs {
  public static final String EMPTY_BODY = "empty-body";

  private static final Pattern ESCAPE = Pattern.compile("\\\\.");

  /** The roles of a list of instructions. */
  private static final Set<String> BODIES = Set.of("body", "then", "else");

  private Constructs() {}

  /**
   * The constructs of a valid program. With a tree they are the kinds of its nodes, its operators,
   * its declared types, and the shapes of its lists, as in {@code several-item} and {@code
   * empty-body}. Without one they are its tokens, and {@code lines} if it has several.
   */
  public static Set<String> of(Reading reading) {
    Set<String> found = new TreeSet<>();
    List<Node> nodes = reading.nodes();
    nodes.forEach(node -> addNode(node.outline(), found));
    StringBuilder gaps = new StringBuilder();
    int done = 0;
    for (Token token : reading.tokens()) {
      gaps.append(reading.text(), done, token.start());
      done = token.end();
      if (token.text().matches("[\"'].+")) {
        ESCAPE.matcher(token.text()).results().forEach(escape -> found.add(escape.group()));
      }
      if (nodes.isEmpty()) {
        found.add(token.kind().role().variesInText() ? token.kind().role().name() : token.text());
      }
    }
    if (!(gaps + reading.text().substring(done)).isBlank()) {
      found.add("comment");
    }
    if (nodes.isEmpty() && reading.text().stripTrailing().contains("\n")) {
      found.add("lines");
    }
    return found;
  }

  private static void addNode(Outline node, Set<String> found) {
    found.add(node.kind());
    for (String attribute : List.of("operator", "operators", "type")) {
      // A type counts without its size, and a chain of comparisons as its first.
      found.add(node.attribute(attribute).split("[ ,(\\[]", -1)[0]);
    }
    found.remove("");
    if (node.marks().stream().anyMatch(mark -> mark.role().equals("parenthesis"))) {
      found.add("parentheses");
    }
    for (Outline.Branch branch : node.branches()) {
      boolean isBody = BODIES.contains(branch.role());
      if (branch.nodes().size() > 1) {
        found.add("several-" + (isBody ? "instructions" : branch.role()));
      } else if (branch.nodes().isEmpty() && isBody && !branch.role().equals("else")) {
        found.add(EMPTY_BODY);
      }
    }
  }
}
