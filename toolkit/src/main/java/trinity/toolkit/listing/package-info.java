/** Shows the stages: as text, JSON, dot, or a course's listing. */
@NullMarked
package trinity.toolkit.listing;

import org.jspecify.annotations.NullMarked;
