/** Matrices of numbers, and their operations. */
@NullMarked
package trinity.interpreter.matrix;

import org.jspecify.annotations.NullMarked;
