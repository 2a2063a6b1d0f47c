/** Lowers Trinity to the core form. */
@NullMarked
package trinity.interpreter.trinity;

import org.jspecify.annotations.NullMarked;
