package trinity.core;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node of any language's tree, described neutrally. Each language says once how its nodes look as
 * outlines; the text, JSON, dot and HTML views know nothing else.
 */
public final class Outline implements Spanned {
  private final String kind;
  private final Span span;
  private final @Nullable String type;
  private final @Nullable Span declaration;
  private Category category = Category.OTHER;
  private List<String> namesAndValues = List.of();
  private List<Branch> branches = List.of();
  private List<Mark> marks = List.of();

  /** What a node is, for the tools that must not know a language's kinds of node by name. */
  public enum Category {
    /** An operator between operands; there may be more than two, as in {@code a < b < c}. */
    INFIX,
    /** An operator before or after its one operand. */
    UNARY,
    /** An operand with brackets or the like after it, as in {@code a[i]}. */
    SELECTION,
    /** A declaration, which teams word too freely to be read in order. */
    DECLARATION,
    /** What a team may show in any way, or leave out of its tree with all that is in it. */
    FREELY_WORDED,
    /** Instructions with a scope of their own. */
    BLOCK,
    /** What stands on a line of its own, though it is no instruction: a function. */
    SECTION,
    /** One of a choice's alternatives, with its condition. */
    ALTERNATIVE,
    STRING,
    OTHER;

    /** Whether it is subject to precedence. */
    public boolean isOperation() {
      return this == INFIX || this == UNARY || this == SELECTION;
    }
  }

  /** A token of a node's own, such as its operator, at which a later stage may place an error. */
  public record Mark(String role, Span span) {}

  /** The children that play one role. */
  public record Branch(String role, List<Outline> nodes) {}

  /** What the checker found out about the nodes of a tree. */
  public interface Decorations {
    /** The decorations of a tree that has not been checked. */
    Decorations NONE = new Decorations() {};

    default @Nullable String typeNameOf(Spanned node) {
      return null;
    }

    /** Where the name that {@code node} uses was declared. */
    default @Nullable Span declarationOf(Spanned node) {
      return null;
    }
  }

  public Outline(String kind, Spanned node, Decorations decorations) {
    this.kind = kind;
    this.span = node.span();
    this.type = decorations.typeNameOf(node);
    this.declaration = decorations.declarationOf(node);
  }

  /** An operator with one operand, which looks the same in every language. */
  public static Outline unary(
      Spanned node, String operator, Outline operand, Decorations decorations) {
    return new Outline("Unary", node, decorations)
        .as(Category.UNARY)
        .with("operator", operator)
        .child("operand", operand);
  }

  /** An operator between two operands, which looks the same in every language. */
  public static Outline binary(
      Spanned node, String operator, Outline left, Outline right, Decorations decorations) {
    return new Outline("Binary", node, decorations)
        .as(Category.INFIX)
        .with("operator", operator)
        .child("left", left)
        .child("right", right);
  }

  public Outline as(Category value) {
    category = value;
    return this;
  }

  public Outline with(String attribute, Object value) {
    namesAndValues = plus(plus(namesAndValues, attribute), value.toString());
    return this;
  }

  public Outline mark(String role, Spanned token) {
    marks = plus(marks, new Mark(role, token.span()));
    return this;
  }

  public Outline markAll(String role, List<? extends Spanned> tokens) {
    for (Spanned token : tokens) {
      mark(role, token);
    }
    return this;
  }

  /** Parentheses leave no node, since the shape of the tree says what they did. */
  public Outline inParentheses(Spanned group) {
    int start = group.span().start();
    return mark("parenthesis", new Span(start, start + 1));
  }

  public Outline child(String role, Outline node) {
    branches = plus(branches, new Branch(role, List.of(node)));
    return this;
  }

  /** The items are described on demand, so that listing a long program holds little at a time. */
  public <T> Outline children(String role, List<T> items, Function<? super T, Outline> describe) {
    List<Outline> nodes =
        new AbstractList<>() {
          @Override
          public Outline get(int index) {
            return describe.apply(items.get(index));
          }

          @Override
          public int size() {
            return items.size();
          }
        };
    branches = plus(branches, new Branch(role, nodes));
    return this;
  }

  /** A long chain holds all its nodes at once, so short lists take the least room that they can. */
  private static <T> List<T> plus(List<T> list, T item) {
    if (list.size() < 2) {
      return list.isEmpty() ? List.of(item) : List.of(list.get(0), item);
    }
    List<T> longer = list.size() == 2 ? new ArrayList<>(list) : list;
    longer.add(item);
    return longer;
  }

  public String kind() {
    return kind;
  }

  public Category category() {
    return category;
  }

  @Override
  public Span span() {
    return span;
  }

  public @Nullable String type() {
    return type;
  }

  public @Nullable Span declaration() {
    return declaration;
  }

  public Map<String, String> attributes() {
    Map<String, String> attributes = new LinkedHashMap<>(4);
    for (int i = 0; i < namesAndValues.size(); i += 2) {
      attributes.put(namesAndValues.get(i), namesAndValues.get(i + 1));
    }
    return Collections.unmodifiableMap(attributes);
  }

  /** The value of an attribute, or the empty string if the node has none of that name. */
  public String attribute(String name) {
    for (int i = namesAndValues.size() - 2; i >= 0; i -= 2) {
      if (namesAndValues.get(i).equals(name)) {
        return namesAndValues.get(i + 1);
      }
    }
    return "";
  }

  /** In the order of the source. */
  public List<Mark> marks() {
    List<Mark> sorted = new ArrayList<>(marks);
    sorted.sort(Comparator.comparingInt(mark -> mark.span().start()));
    return sorted;
  }

  public List<Branch> branches() {
    return Collections.unmodifiableList(branches);
  }

  /** The children in a role; none if the node has no such role. */
  public List<Outline> nodes(String role) {
    for (Branch branch : branches) {
      if (branch.role().equals(role)) {
        return branch.nodes();
      }
    }
    return List.of();
  }

  /** The one child in a role. */
  public Outline node(String role) {
    return nodes(role).get(0);
  }
}
