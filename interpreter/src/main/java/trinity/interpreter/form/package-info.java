/** The one small typed form that every language lowers to, and that both engines run. */
@NullMarked
package trinity.interpreter.form;

import org.jspecify.annotations.NullMarked;
