package trinity.toolkit.listing;

import org.jspecify.annotations.Nullable;
import trinity.core.Span;

/**
 * A line of lowered code.
 *
 * @param origin the piece of source that it comes from; null for a heading or a blank line
 */
public record CodeLine(@Nullable Span origin, String text) {}
