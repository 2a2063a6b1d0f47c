/** Vectorinox's tree. The grammar is in {@code src/main/cup/vectorinox.cup}. */
@NullMarked
package trinity.parser.vectorinox;

import org.jspecify.annotations.NullMarked;
