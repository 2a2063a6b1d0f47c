/** Trinity's tokens. The rules are in {@code src/main/jflex/trinity.flex}. */
@NullMarked
package trinity.lexer.trinity;

import org.jspecify.annotations.NullMarked;
