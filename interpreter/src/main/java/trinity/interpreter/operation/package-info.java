/** The operations on scalars and text that languages share. */
@NullMarked
package trinity.interpreter.operation;

import org.jspecify.annotations.NullMarked;
