/** Sentences that are written in English, and translated when they are printed. */
@NullMarked
package trinity.core.text;

import org.jspecify.annotations.NullMarked;
