package trinity.automata.document;

import java.util.List;
import trinity.core.text.MessageLocale;
import trinity.core.text.Text;

/**
 * One part of a document. Its texts are in the reader's language already, and plain: each format
 * escapes them in its own way.
 */
public sealed interface Block {
  /** Starts a section. */
  record Heading(String heading) implements Block {
    public Heading(Text heading, MessageLocale locale) {
      this(heading.in(locale));
    }
  }

  /** Prose, in which backquotes mark symbols and code. */
  record Paragraph(String prose) implements Block {
    public Paragraph(Text prose, MessageLocale locale) {
      this(prose.in(locale));
    }
  }

  /** A list, each of whose points is prose. */
  record Points(List<String> points) implements Block {}

  /** Lines whose layout matters, such as rules. */
  record Verbatim(List<String> lines) implements Block {}

  /** Every row has a cell for each column of the header. Cells hold symbols, and not prose. */
  record Table(List<String> header, List<List<String>> rows) implements Block {
    public Table(List<Text> header, List<List<String>> rows, MessageLocale locale) {
      this(header.stream().map(heading -> heading.in(locale)).toList(), rows);
    }
  }

  /** A node and all that is below it. */
  record Tree(String label, List<Tree> children) implements Block {}

  /** An automaton, which starts at its first node. Edges name nodes by their index. */
  record Graph(String title, List<Node> nodes, List<Edge> edges) implements Block {}

  /**
   * A state of a drawing.
   *
   * @param details lines under its name, such as its items; a node with none is a circle
   */
  record Node(String name, boolean accepts, List<String> details) {}

  /** A transition of a drawing. */
  record Edge(int from, int to, String label) {}
}
