package trinity.translator.reduction;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.translator.Infix;
import trinity.translator.Term;
import trinity.translator.reduction.Shape.Kind;

/** Writes terms for reading: the state is σ, and each variable has the program's name for it. */
public final class Shapes implements Term.Visitor {
  /** Instructions stay the same from step to step, and are most of the term. */
  private final IdentityHashMap<Term, Shape> instructions = new IdentityHashMap<>();

  private @Nullable Term redex;
  private Shape made = word("");

  /** The shape of a term, in which {@code marked} stands out. */
  public Shape of(Term term, @Nullable Term marked) {
    redex = marked;
    return shape(term, Infix.LAMBDA);
  }

  /** In parentheses if it binds less tightly than {@code least}. */
  @SuppressWarnings("ReferenceEquality") // An equal term elsewhere is not the redex.
  private Shape shape(Term term, int least) {
    if (Reducer.isClosedInstruction(term)) {
      return waiting((Term.Instruction) term);
    }
    term.accept(this);
    Shape bare = term == redex ? new Shape(Kind.REDEX, "", List.of(made), "", null) : made;
    boolean isNegative = term instanceof Term.Constant constant && constant.text().startsWith("-");
    int precedence = isNegative ? Infix.NEGATION : term.precedence();
    return precedence < least ? Shape.of("(", List.of(bare), ")") : bare;
  }

  /** It is always applied or passed, so it keeps its parentheses inside, where they fold away. */
  private Shape waiting(Term.Instruction instruction) {
    Shape known = instructions.get(instruction);
    if (known == null) {
      List<Shape> inner = List.of(shape(instruction.term(), Infix.ATOM));
      known = new Shape(Kind.INSTRUCTION, "", inner, "", instruction.origin());
      instructions.put(instruction, known);
    }
    return known;
  }

  private static Shape word(String text) {
    return Shape.of(text, List.of(), "");
  }

  private Shape after(String text, Term term, int least) {
    return Shape.of(text, List.of(shape(term, least)), "");
  }

  private static Shape row(List<Shape> parts) {
    return Shape.of("", parts, "");
  }

  @Override
  public void variable(Term.Variable variable) {
    made = word(variable.name());
  }

  @Override
  public void constant(Term.Constant constant) {
    Kind kind = Combinator.of(constant) == null ? Kind.PLAIN : Kind.COMBINATOR;
    made = new Shape(kind, constant.text(), List.of(), "", null);
  }

  @Override
  public void lambda(Term.Lambda lambda) {
    List<String> names = new ArrayList<>();
    Term body = lambda;
    while (body instanceof Term.Lambda inner) {
      names.add(inner.parameter().name());
      body = inner.body();
    }
    made = row(List.of(word("λ" + String.join(",", names) + "."), shape(body, Infix.LAMBDA)));
  }

  @Override
  public void application(Term.Application application) {
    made = row(Terms.spineOf(application).stream().map(part -> shape(part, Infix.ATOM)).toList());
  }

  @Override
  public void conditional(Term.Conditional choice) {
    made =
        row(
            List.of(
                shape(choice.then(), Infix.ATOM),
                after("if ", choice.condition(), Infix.ATOM),
                after("else ", choice.otherwise(), Infix.CONDITIONAL)));
  }

  @Override
  public void operation(Term.Operation operation) {
    Infix operator = operation.operator();
    made =
        row(
            List.of(
                shape(operation.left(), operator.leftPrecedence()),
                after(operator.symbol + " ", operation.right(), operator.precedence + 1)));
  }

  @Override
  public void negation(Term.Negation negation) {
    made =
        after(negation.isLogical() ? "not " : "-", negation.operand(), negation.precedence() + 1);
  }

  @Override
  public void items(Term.Items list) {
    List<Shape> items = new ArrayList<>();
    for (Term item : list.items()) {
      Shape shape = shape(item, Infix.LAMBDA);
      items.add(
          items.size() + 1 == list.items().size() ? shape : Shape.of("", List.of(shape), ","));
    }
    made = Shape.of("[", items, "]");
  }

  @Override
  public void subscript(Term.Subscript subscript) {
    Shape list = shape(subscript.list(), Infix.ATOM);
    List<Shape> index = List.of(shape(subscript.index(), Infix.LAMBDA));
    made = row(List.of(list, new Shape(Kind.SUBSCRIPT, "[", index, "]", null)));
  }

  /** One that is running shows only its work. */
  @Override
  public void instruction(Term.Instruction running) {
    made = shape(running.term(), Infix.LAMBDA);
  }
}
