/** Lanscii's tree. The grammar is in {@code src/main/cup/lanscii.cup}. */
@NullMarked
package trinity.parser.lanscii;

import org.jspecify.annotations.NullMarked;
