package trinity.generator;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import trinity.core.Outline.Category;
import trinity.core.Span;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** Breaks a program of one line into indented lines, with an instruction on each. */
public final class Layout {
  /** The roles of nodes that are instructions or declarations. */
  private static final Set<String> ON_A_LINE = Set.of("body", "then", "else", "use", "declare");

  private final List<String> trailing;
  private final List<String> leading;
  private final List<String> kindsOnALine;
  private final NavigableMap<Integer, Token> tokens = new TreeMap<>();

  /** The depth of each line, under the offset at which it starts. */
  private final NavigableMap<Integer, Integer> lines = new TreeMap<>();

  private Layout(Profile profile, String model) {
    trailing = profile.words("ends-a-line");
    leading = profile.words("starts-a-line");
    kindsOnALine = profile.words("on-a-line");
    Reading reading = profile.read(model, Stage.PARSE);
    reading.tokens().forEach(token -> tokens.put(token.start(), token));
    Node tree = reading.tree();
    if (tree != null) {
      findLines(tree, 0);
    }
  }

  public static String of(Profile profile, String text) {
    return like(profile, text, text);
  }

  /** A text that does not parse is broken like its twin, wherever the two are the same. */
  public static String like(Profile profile, String twin, String text) {
    if (!profile.read("\n", Stage.LEX).tokens().isEmpty()) {
      // A line end is a token, so none can be added.
      return text;
    }
    String model = profile.read(text, Stage.PARSE).isValid() ? text : twin;
    int shortest = Math.min(model.length(), text.length());
    int head = 0;
    while (head < shortest && model.charAt(head) == text.charAt(head)) {
      head++;
    }
    int growth = text.length() - model.length();
    int tail = model.length();
    while (tail > head
        && tail + growth > head
        && model.charAt(tail - 1) == text.charAt(tail + growth - 1)) {
      tail--;
    }
    StringBuilder laidOut = new StringBuilder(text);
    for (Map.Entry<Integer, Integer> line :
        new Layout(profile, model).lines.descendingMap().entrySet()) {
      int start = line.getKey();
      int at = start <= head ? start : start + growth;
      if ((start <= head || start >= tail) && at > 0 && at < text.length()) {
        // Only a space is replaced, so that no token is cut in two.
        if (laidOut.charAt(at - 1) == ' ') {
          laidOut.replace(at - 1, at, "\n" + "  ".repeat(line.getValue()));
        }
      }
    }
    return laidOut.toString().replaceAll(" +\n+", "\n").strip() + "\n";
  }

  private void findLines(Node node, int depth) {
    for (Node child : node.children()) {
      boolean isOnALine = ON_A_LINE.contains(child.role()) || kindsOnALine.contains(child.kind());
      // A program that is just its instructions has nothing to indent them under.
      boolean isAll = node.role().isEmpty() && Span.of(node.children()).end() == node.span().end();
      int childDepth = isOnALine && !isAll ? depth + 1 : depth;
      if (isOnALine || child.is(Category.SECTION)) {
        lines.put(child.span().start(), childDepth);
      }
      Map.Entry<Integer, Token> before = tokens.lowerEntry(child.span().start());
      if (before != null && leading.contains(before.getValue().text())) {
        lines.put(before.getKey(), depth + 1);
      }
      if (isOnALine || child.is(Category.SECTION) || child.is(Category.ALTERNATIVE)) {
        endLine(child, node, depth);
      }
      findLines(child, childDepth);
    }
  }

  /** What follows a child, such as {@code else} or {@code end}, goes back to the parent's depth. */
  private void endLine(Node child, Node parent, int depth) {
    for (Token token : tokens.subMap(child.span().end(), parent.span().end()).values()) {
      if (!trailing.contains(token.text())) {
        lines.put(token.start(), depth);
        return;
      }
    }
  }
}
