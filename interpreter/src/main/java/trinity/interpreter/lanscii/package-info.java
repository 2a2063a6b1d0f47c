/** Lowers Lanscii to the core form, with its integers and canvases. */
@NullMarked
package trinity.interpreter.lanscii;

import org.jspecify.annotations.NullMarked;
