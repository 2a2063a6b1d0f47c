package trinity.core;

/** Anything that stands somewhere in the source: a token, a node of a tree, or a span itself. */
public interface Spanned {
  Span span();
}
