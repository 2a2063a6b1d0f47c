/** Lanscii's tokens. The rules are in {@code src/main/jflex/lanscii.flex}. */
@NullMarked
package trinity.lexer.lanscii;

import org.jspecify.annotations.NullMarked;
