package trinity.explorer.recording;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.translator.Term;
import trinity.translator.reduction.Shape;
import trinity.translator.reduction.Shapes;
import trinity.translator.reduction.Terms;

/** The shapes of terms. One step changes little of a term, so equal parts are kept once. */
public final class ShapePool {
  private static final int MOST_NODES = 20_000;
  private static final int MOST_LEVELS = 500;

  private final Shapes shapes = new Shapes();
  private final Pool<Packed> pool = new Pool<>();
  private final IdentityHashMap<Shape, Integer> instructions = new IdentityHashMap<>();
  private long size;

  /** A {@link Shape} whose parts are indices. What is plain or empty is left out. */
  public record Packed(
      Shape.@Nullable Kind kind,
      @Nullable String before,
      List<Integer> parts,
      @Nullable String after,
      @Nullable Span origin) {}

  /** Whether a browser can lay a term out. */
  static boolean canShow(Term term) {
    return nodesOf(term).isPresent();
  }

  /** Empty for a term that cannot be shown. */
  static OptionalInt nodesOf(Term term) {
    return Terms.sizeWithin(term, MOST_NODES, MOST_LEVELS);
  }

  /** Gives the index of a term's shape. It comes after those of its parts. */
  int add(Term term, @Nullable Term redex) {
    return add(shapes.of(term, redex));
  }

  List<Packed> items() {
    return pool.items();
  }

  /** About how many characters they take as JSON. */
  long size() {
    return size;
  }

  private int add(Shape shape) {
    Integer known = instructions.get(shape);
    if (known != null) {
      return known;
    }
    List<Integer> parts = shape.parts().stream().map(this::add).toList();
    int count = pool.items().size();
    int index =
        pool.intern(
            new Packed(
                shape.kind() == Shape.Kind.PLAIN ? null : shape.kind(),
                shape.before().isEmpty() ? null : shape.before(),
                parts,
                shape.after().isEmpty() ? null : shape.after(),
                shape.origin()));
    size += index == count ? 25 + shape.before().length() + 6L * parts.size() : 0;
    if (shape.kind() == Shape.Kind.INSTRUCTION) {
      instructions.put(shape, index);
    }
    return index;
  }
}
