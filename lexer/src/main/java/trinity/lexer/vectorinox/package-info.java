/** Vectorinox's tokens. The rules are in {@code src/main/jflex/vectorinox.flex}. */
@NullMarked
package trinity.lexer.vectorinox;

import org.jspecify.annotations.NullMarked;
