/** Trinity's tree. The grammar is in {@code src/main/cup/trinity.cup}. */
@NullMarked
package trinity.parser.trinity;

import org.jspecify.annotations.NullMarked;
