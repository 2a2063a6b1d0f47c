/**
 * Turns a team's failed cases into its faults. A parser that lacks {@code print} fails ninety
 * cases, and has one fault:
 *
 * <ol>
 *   <li><b>Suspect.</b> The trait {@code Print} is in failed cases and in no passed one. Raselimo
 *       and Fischer (SLE 2019) find the faulty rules of a grammar so.
 *   <li><b>Confirm.</b> The smallest such case is shrunk, on the submission, while its symptom
 *       stays the same. That leaves {@code program print 1; end;}.
 *   <li><b>Explain.</b> The finding takes every failed case that holds what is left and shows that
 *       symptom. The rest are then treated alike.
 * </ol>
 */
@NullMarked
package trinity.grader.findings;

import org.jspecify.annotations.NullMarked;
