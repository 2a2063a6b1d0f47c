/** Puts Vectorinox's stages together, with its course's listings. */
@NullMarked
package trinity.toolkit.vectorinox;

import org.jspecify.annotations.NullMarked;
