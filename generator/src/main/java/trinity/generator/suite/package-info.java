/** Makes the cases of a suite from a seed: systematic ones first, then random ones. */
@NullMarked
package trinity.generator.suite;

import org.jspecify.annotations.NullMarked;
