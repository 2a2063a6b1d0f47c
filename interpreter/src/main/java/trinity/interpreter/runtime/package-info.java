/** What a running program has around it: input, output, limits and aborts. */
@NullMarked
package trinity.interpreter.runtime;

import org.jspecify.annotations.NullMarked;
