/** Puts Trinity's stages together, with its course's listings. */
@NullMarked
package trinity.toolkit.trinity;

import org.jspecify.annotations.NullMarked;
