/**
 * What the page is told of a program. These records become JSON, which model.js describes again and
 * which is private to the page. Places are offsets in UTF-16 units, as in JavaScript.
 */
@NullMarked
package trinity.explorer.recording;

import org.jspecify.annotations.NullMarked;
