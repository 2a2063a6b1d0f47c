package trinity.grader.reference;

/**
 * What is known of the right answer to a case.
 *
 * @param golden the golden file
 * @param printed what the reference prints on standard output, up to the abort if there is one
 * @param vocabulary what the program could go on to print after an abort
 */
public record Expectation(Fate fate, String golden, Printout printed, Vocabulary vocabulary) {}
