/** Typical faults, each a whole implementation that is built around the reference's stages. */
@NullMarked
package trinity.generator.fault;

import org.jspecify.annotations.NullMarked;
