package trinity.core;

import java.util.List;

/** A range of offsets into {@link Source#text()}; {@code end} is exclusive. */
public record Span(int start, int end) implements Spanned {
  /** The range from the start of {@code first} to the end of {@code last}. */
  public static Span of(Spanned first, Spanned last) {
    return new Span(first.span().start, last.span().end);
  }

  /** The range that covers a list of parts, which must not be empty. */
  public static Span of(List<? extends Spanned> parts) {
    return of(parts.get(0), parts.get(parts.size() - 1));
  }

  /** The empty range at an offset, for something that is missing there. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  @Override
  public Span span() {
    return this;
  }
}
