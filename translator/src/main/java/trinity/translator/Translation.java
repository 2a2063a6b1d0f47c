package trinity.translator;

import java.util.List;

/**
 * A translated program: a function on states, and the state to apply it to.
 *
 * @param variables the names of the state's variables, in order of declaration
 */
public record Translation(Term program, Term initialState, List<String> variables) {}
