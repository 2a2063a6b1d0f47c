/** Vectorinox's types and static rules. */
@NullMarked
package trinity.checker.vectorinox;

import org.jspecify.annotations.NullMarked;
