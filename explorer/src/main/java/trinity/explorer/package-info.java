/** The explorer's two forms: a page that is served, and a page in one file. */
@NullMarked
package trinity.explorer;

import org.jspecify.annotations.NullMarked;
