/** Terms of the lambda calculus, and how they are written: in λ notation, and in Python. */
@NullMarked
package trinity.translator;

import org.jspecify.annotations.NullMarked;
