package trinity.toolkit.listing;

import java.util.List;
import trinity.checker.Scope;
import trinity.checker.Symbol;
import trinity.core.CodeLine;
import trinity.core.Outline;
import trinity.core.Position;
import trinity.core.Source;
import trinity.core.Spanned;
import trinity.core.Wording;
import trinity.lexer.Token;

/**
 * The listings of the text format. Each line starts with the place in the source that it is about.
 */
final class TextListing {
  /** Deeper levels are counted instead of drawn, or a long chain would take quadratic space. */
  private static final int DEEPEST_DRAWN = 40;

  private static final int LEVEL_WIDTH = 3;

  private final Source source;
  private final Printer out;
  private final Palette colours;
  private final int lineWidth;
  private final StringBuilder rails = new StringBuilder();

  TextListing(Source source, Printer out) {
    this.source = source;
    this.out = out;
    this.colours = out.palette();
    this.lineWidth =
        Integer.toString(source.position(Math.max(0, source.text().length() - 1)).line()).length();
  }

  void tokens(List<Token> tokens) {
    int kindWidth = 0;
    for (Token token : tokens) {
      kindWidth = Math.max(kindWidth, token.kind().name().length());
    }
    for (Token token : tokens) {
      row(
          token,
          "",
          colours.strong(Printer.padRight(token.kind().name(), kindWidth))
              + "  "
              + Wording.visible(token.text()));
    }
  }

  void tree(Outline root) {
    OutlineWalk.walk(root, this::enter, this::leave);
  }

  private void enter(OutlineWalk.Place place) {
    if (place.parent == null) {
      node("", "", place.node);
      return;
    }
    // A role is named only where it helps to tell children apart.
    boolean isObvious = place.parent.node.branches().size() == 1 || place.role.equals("body");
    node(descend(place.isLastChild()), isObvious ? "" : place.role + ": ", place.node);
  }

  private void leave(OutlineWalk.Place place) {
    if (place.parent != null) {
      ascend();
    }
  }

  private void node(String lead, String role, Outline node) {
    StringBuilder text = new StringBuilder(colours.faint(role)).append(colours.strong(node.kind()));
    for (String value : node.attributes().values()) {
      text.append(' ').append(Wording.visible(value));
    }
    if (node.type() != null) {
      text.append(colours.type(" : " + node.type()));
    }
    row(node, lead, text.toString());
  }

  void scopes(Scope<?> root) {
    scope("", root);
  }

  private void scope(String lead, Scope<?> scope) {
    row(scope, lead, colours.strong(("Scope " + scope.kind() + " " + scope.name()).strip()));
    int nameWidth = 0;
    int kindWidth = 0;
    for (Symbol<?> symbol : scope.symbols()) {
      nameWidth = Math.max(nameWidth, Math.min(symbol.name().length(), 32));
      kindWidth = Math.max(kindWidth, symbol.kind().toString().length());
    }
    int remaining = scope.symbols().size() + scope.children().size();
    for (Symbol<?> symbol : scope.symbols()) {
      row(
          symbol.declaration(),
          descend(--remaining == 0),
          Printer.padRight(symbol.name(), nameWidth)
              + "  "
              + Printer.padRight(symbol.kind().toString(), kindWidth)
              + "  "
              + colours.type(symbol.type().toString()));
      ascend();
    }
    for (Scope<?> child : scope.children()) {
      scope(descend(--remaining == 0), child);
      ascend();
    }
  }

  /** Lowered code, beside the numbers of the lines that it comes from. */
  void code(List<CodeLine> lines) {
    for (CodeLine line : lines) {
      String number = line.origin() == null ? "" : Integer.toString(source.line(line.origin()));
      out.line(
          (colours.faint(Printer.padLeft(number, lineWidth)) + "  " + Wording.visible(line.text()))
              .stripTrailing());
    }
  }

  /** Goes down to a child, and gives the lines that lead to it. */
  private String descend(boolean isLast) {
    int undrawn = rails.length() / LEVEL_WIDTH / DEEPEST_DRAWN * DEEPEST_DRAWN;
    // Joining allocates the line once, where `+` would grow a builder and then copy it.
    String lead =
        String.join(
            "",
            undrawn == 0 ? "" : "[+" + undrawn + "] ",
            rails.substring(undrawn * LEVEL_WIDTH),
            isLast ? "└─ " : "├─ ");
    rails.append(isLast ? "   " : "│  ");
    return colours.faint(lead);
  }

  private void ascend() {
    rails.setLength(rails.length() - LEVEL_WIDTH);
  }

  private void row(Spanned place, String lead, String text) {
    Position position = source.position(place);
    String line = Printer.padLeft(Integer.toString(position.line()), lineWidth);
    out.print(
        colours.faint(line + ":" + Printer.padRight(Integer.toString(position.column()), 3)) + " ");
    out.print(lead);
    out.line(text);
  }
}
