/** What every stage shares: source text, spans, diagnostics and outlines. Knows no language. */
@NullMarked
package trinity.core;

import org.jspecify.annotations.NullMarked;
