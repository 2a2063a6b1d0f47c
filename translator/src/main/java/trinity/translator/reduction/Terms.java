package trinity.translator.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import trinity.translator.Term;

/** What all kinds of term have in common: their parts, in the order of evaluation. */
public final class Terms {
  private Terms() {}

  /**
   * The number of a term's nodes; empty past so many nodes or levels, where it looks no further.
   */
  public static OptionalInt sizeWithin(Term term, int mostNodes, int mostLevels) {
    List<Term> level = List.of(term);
    int nodes = 0;
    for (int depth = 0; !level.isEmpty(); depth++) {
      nodes += level.size();
      if (nodes > mostNodes || depth == mostLevels) {
        return OptionalInt.empty();
      }
      level = level.stream().flatMap(node -> partsOf(node).stream()).toList();
    }
    return OptionalInt.of(nodes);
  }

  static List<Term> partsOf(Term term) {
    if (term instanceof Term.Lambda lambda) {
      return List.of(lambda.body());
    } else if (term instanceof Term.Application application) {
      return List.of(application.function(), application.argument());
    } else if (term instanceof Term.Conditional choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (term instanceof Term.Operation operation) {
      return List.of(operation.left(), operation.right());
    } else if (term instanceof Term.Negation negation) {
      return List.of(negation.operand());
    } else if (term instanceof Term.Subscript subscript) {
      return List.of(subscript.list(), subscript.index());
    } else if (term instanceof Term.Instruction instruction) {
      return List.of(instruction.term());
    }
    return term instanceof Term.Items list ? list.items() : List.of();
  }

  /** A new term of the same kind, with other parts. */
  static Term withParts(Term term, List<Term> parts) {
    if (term instanceof Term.Lambda lambda) {
      return new Term.Lambda(lambda.parameter(), parts.get(0));
    } else if (term instanceof Term.Application) {
      return new Term.Application(parts.get(0), parts.get(1));
    } else if (term instanceof Term.Conditional) {
      return new Term.Conditional(parts.get(1), parts.get(0), parts.get(2));
    } else if (term instanceof Term.Operation operation) {
      return new Term.Operation(parts.get(0), operation.operator(), parts.get(1));
    } else if (term instanceof Term.Negation negation) {
      return new Term.Negation(negation.isLogical(), parts.get(0));
    } else if (term instanceof Term.Subscript) {
      return new Term.Subscript(parts.get(0), parts.get(1));
    } else if (term instanceof Term.Instruction instruction) {
      return new Term.Instruction(instruction.origin(), parts.get(0));
    }
    return new Term.Items(parts);
  }

  static Term withPart(Term term, int index, Term part) {
    List<Term> parts = new ArrayList<>(partsOf(term));
    parts.set(index, part);
    return withParts(term, parts);
  }

  /** {@code f a b} as the list of {@code f}, {@code a} and {@code b}. */
  static List<Term> spineOf(Term term) {
    List<Term> spine = new ArrayList<>();
    Term head = term;
    while (head instanceof Term.Application application) {
      spine.add(0, application.argument());
      head = application.function();
    }
    spine.add(0, head);
    return spine;
  }

  /**
   * Puts a value in place of a variable. Values and instructions have no free variables, so nothing
   * is captured, and an instruction need not be searched.
   */
  @SuppressWarnings("ReferenceEquality") // A part that stays is shared, not copied.
  static Term substitute(Term term, Term.Variable variable, Term value) {
    if (term instanceof Term.Variable use) {
      return use.number() == variable.number() ? value : use;
    } else if (term instanceof Term.Instruction
        || (term instanceof Term.Lambda lambda
            && lambda.parameter().number() == variable.number())) {
      return term;
    }
    List<Term> parts = new ArrayList<>();
    boolean changed = false;
    for (Term part : partsOf(term)) {
      Term substituted = substitute(part, variable, value);
      changed |= substituted != part;
      parts.add(substituted);
    }
    return changed ? withParts(term, parts) : term;
  }
}
