/** Runs a term by rewriting it, one redex at a time, and lays terms out to be read. */
@NullMarked
package trinity.translator.reduction;

import org.jspecify.annotations.NullMarked;
