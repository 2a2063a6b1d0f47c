/** Lowers Vectorinox to the core form, with the checks that its dynamic sizes need. */
@NullMarked
package trinity.interpreter.vectorinox;

import org.jspecify.annotations.NullMarked;
