/** GCL's tree. The grammar is in {@code src/main/cup/gcl.cup}. */
@NullMarked
package trinity.parser.gcl;

import org.jspecify.annotations.NullMarked;
