/** The definition's rules for translating GCL to the lambda calculus. */
@NullMarked
package trinity.translator.gcl;

import org.jspecify.annotations.NullMarked;
