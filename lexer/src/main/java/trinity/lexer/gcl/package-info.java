/** GCL's tokens. The rules are in {@code src/main/jflex/gcl.flex}. */
@NullMarked
package trinity.lexer.gcl;

import org.jspecify.annotations.NullMarked;
