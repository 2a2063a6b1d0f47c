/** Puts GCL's stages together, with its course's listings. */
@NullMarked
package trinity.toolkit.gcl;

import org.jspecify.annotations.NullMarked;
