/**
 * Learns how one team words its answers, as a person would: by trying programs whose answer is
 * obvious, and by reading its answers to the suite. Wording is learnt, and never meaning.
 *
 * <p>This package holds what the readers share. Each subpackage is one reader, and states its
 * method with an example.
 */
@NullMarked
package trinity.grader.interview;

import org.jspecify.annotations.NullMarked;
