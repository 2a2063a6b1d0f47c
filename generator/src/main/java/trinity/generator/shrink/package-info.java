/** Searches for programs on which an implementation fails, and makes them small. */
@NullMarked
package trinity.generator.shrink;

import org.jspecify.annotations.NullMarked;
