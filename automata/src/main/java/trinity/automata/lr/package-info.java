/** Bottom-up parsing: sets of items, their tables, and the parser that follows them. */
@NullMarked
package trinity.automata.lr;

import org.jspecify.annotations.NullMarked;
