/** Puts Lanscii's stages together, with its course's listings. */
@NullMarked
package trinity.toolkit.lanscii;

import org.jspecify.annotations.NullMarked;
