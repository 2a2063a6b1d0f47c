/** Lowers GCL to the core form, with its integers and functions. */
@NullMarked
package trinity.interpreter.gcl;

import org.jspecify.annotations.NullMarked;
