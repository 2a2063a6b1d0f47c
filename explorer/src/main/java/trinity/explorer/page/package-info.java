/** Puts the page together from its styles, modules and libraries. */
@NullMarked
package trinity.explorer.page;

import org.jspecify.annotations.NullMarked;
