/** The engine that walks the core form. */
@NullMarked
package trinity.interpreter.walk;

import org.jspecify.annotations.NullMarked;
