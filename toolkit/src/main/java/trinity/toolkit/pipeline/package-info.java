/** Joins the stages of any language into one pipeline. */
@NullMarked
package trinity.toolkit.pipeline;

import org.jspecify.annotations.NullMarked;
