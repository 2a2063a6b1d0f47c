package trinity.toolkit.listing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Outline;

/**
 * A walk through an outline that enters each node before its children, and leaves it after them. It
 * does not recurse, since a chain such as {@code a + b + c} is as deep as it is long.
 */
final class OutlineWalk {
  private OutlineWalk() {}

  /**
   * What a listing does on the way.
   *
   * @param <E> what its writer throws
   */
  interface Visitor<E extends Exception> {
    void visit(Place place) throws E;
  }

  /** A node, and where it hangs. */
  static final class Place {
    final Outline node;
    final @Nullable Place parent;

    /** Its role in its parent; empty for the root. */
    final String role;

    // Where its next child is.
    private int branch;
    private int child;

    private Place(Outline node, @Nullable Place parent, String role) {
      this.node = node;
      this.parent = parent;
      this.role = role;
    }

    boolean isLastChild() {
      return parent == null || !parent.hasNextChild();
    }

    private boolean hasNextChild() {
      List<Outline.Branch> branches = node.branches();
      while (branch < branches.size() && child == branches.get(branch).nodes().size()) {
        branch++;
        child = 0;
      }
      return branch < branches.size();
    }

    private Place nextChild() {
      Outline.Branch next = node.branches().get(branch);
      return new Place(next.nodes().get(child++), this, next.role());
    }
  }

  static <E extends Exception> void walk(Outline root, Visitor<E> enter, Visitor<E> leave)
      throws E {
    Place place = new Place(root, null, "");
    enter.visit(place);
    while (place != null) {
      if (place.hasNextChild()) {
        place = place.nextChild();
        enter.visit(place);
      } else {
        leave.visit(place);
        place = place.parent;
      }
    }
  }
}
