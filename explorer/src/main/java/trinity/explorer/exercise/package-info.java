/** What the page shows of a user's own grammar or regular expressions. */
@NullMarked
package trinity.explorer.exercise;

import org.jspecify.annotations.NullMarked;
