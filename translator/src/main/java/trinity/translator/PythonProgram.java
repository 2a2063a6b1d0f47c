package trinity.translator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import trinity.core.ChainedPass;
import trinity.core.CodeLine;

/**
 * Writes a term as a Python 3 program.
 *
 * <p>CPython refuses an expression that nests deeply, as the term for a few hundred variables or a
 * long sum does. So a subterm that grows too deep is lifted out: it becomes a function {@code
 * partN} of its free variables, and a call takes its place. The order of evaluation stays the same.
 *
 * <p>Each part of a state of many variables would list them all again. So a long nest of lambdas or
 * of applications is written flat instead, with a helper that nests it again.
 */
public final class PythonProgram implements Term.Visitor {
  /** Well inside what every CPython 3 parses, counting 1 for an operator. */
  private static final int DEEPEST = 300;

  private static final int BRACKET_DEPTH = 4;

  /** CPython refuses a decimal literal of more than 4,300 digits, but not a hexadecimal one. */
  private static final int LONGEST_DECIMAL = 4000;

  private static final String CURRIED =
      "curried = lambda n, f, *got: (lambda x: curried(n - 1, f, *got, x)) if n else f(*got)";
  private static final String NESTED =
      "nested = lambda *terms: reduce(lambda x, f: f(x), reversed(terms))";

  private final Set<String> helpers = new TreeSet<>();
  private final List<String> parts = new ArrayList<>();
  private final ChainedPass<Term, Fragment> pass =
      new ChainedPass<>() {
        @Override
        protected Fragment resultOf(Term term) {
          return fragmentOrCall(term);
        }
      };
  private Fragment fragment = new Fragment();
  private long charactersOfParts;

  /** The Python of one subterm. */
  private static final class Fragment {
    final StringBuilder text = new StringBuilder();
    final BitSet freeVariables = new BitSet(0);
    int depth;
  }

  private PythonProgram() {}

  public static List<CodeLine> write(Translation translation) {
    PythonProgram python = new PythonProgram();
    String program = "program = " + python.fragmentOf(translation.program()).text;
    String result = "result = program(" + python.fragmentOf(translation.initialState()).text + ")";
    StringJoiner names = new StringJoiner(", ", "print(variables([", "], result))");
    translation.variables().forEach(name -> names.add("'" + name + "'"));

    List<String> lines = new ArrayList<>(prelude().lines().toList());
    lines.add("");
    lines.addAll(python.helpers);
    lines.addAll(python.parts);
    lines.addAll(List.of(program, result, names.toString()));
    TooLarge.checkCharacters(lines.stream().mapToLong(line -> line.length() + 1).sum());
    return lines.stream().map(line -> new CodeLine(null, line)).toList();
  }

  private static String prelude() {
    try (InputStream stream =
        requireNonNull(PythonProgram.class.getResourceAsStream("prelude.py"))) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }

  private Fragment fragmentOf(Term term) {
    return pass.visit(term);
  }

  private Fragment fragmentOrCall(Term term) {
    Fragment outer = fragment;
    Fragment inner = new Fragment();
    fragment = inner;
    term.accept(this);
    fragment = outer;
    TooLarge.checkCharacters(charactersOfParts + inner.text.length());
    return inner.depth < DEEPEST ? inner : lift(inner);
  }

  private Fragment lift(Fragment deep) {
    String name = "part" + (parts.size() + 1);
    String parameters =
        deep.freeVariables.stream()
            .mapToObj(number -> "x" + number)
            .collect(Collectors.joining(", "));
    String part = name + " = " + ("lambda " + parameters).strip() + ": " + deep.text;
    parts.add(part);
    charactersOfParts += part.length();
    Fragment call = new Fragment();
    call.text.append(name).append('(').append(parameters).append(')');
    call.freeVariables.or(deep.freeVariables);
    return call;
  }

  /** Writes a term, in parentheses if it binds less tightly than {@code least}. */
  private void write(Term term, int least) {
    if (term.precedence() < least) {
      enclose("(", term, ")");
    } else {
      append(fragmentOf(term), 1);
    }
  }

  private void enclose(String open, Term term, String close) {
    fragment.text.append(open);
    append(fragmentOf(term), BRACKET_DEPTH);
    fragment.text.append(close);
  }

  private void append(Fragment inner, int extraDepth) {
    fragment.text.append(inner.text);
    fragment.freeVariables.or(inner.freeVariables);
    fragment.depth = Math.max(fragment.depth, inner.depth + extraDepth);
  }

  @Override
  public void variable(Term.Variable variable) {
    fragment.text.append('x').append(variable.number());
    fragment.freeVariables.set(variable.number());
  }

  @Override
  public void constant(Term.Constant constant) {
    String text = constant.text();
    boolean isLongDecimal = text.length() > LONGEST_DECIMAL && Character.isDigit(text.charAt(0));
    fragment.text.append(
        isLongDecimal ? "0x" + NumberInput.parseBigInteger(text, true).toString(16) : text);
  }

  @Override
  public void lambda(Term.Lambda lambda) {
    List<Term.Lambda> nest = new ArrayList<>();
    for (Term next = lambda; next instanceof Term.Lambda inner; next = inner.body()) {
      nest.add(inner);
    }
    if (nest.size() >= DEEPEST) {
      curried(nest);
      return;
    }
    fragment.text.append("lambda x").append(lambda.parameter().number()).append(": ");
    write(lambda.body(), Infix.LAMBDA);
    fragment.freeVariables.clear(lambda.parameter().number());
  }

  /** λx₂. λx₁. body becomes {@code curried(2, lambda x2, x1: body)}. */
  private void curried(List<Term.Lambda> nest) {
    helpers.add(CURRIED);
    StringJoiner start = new StringJoiner(", ", "curried(" + nest.size() + ", lambda ", ": ");
    nest.forEach(lambda -> start.add("x" + lambda.parameter().number()));
    enclose(start.toString(), nest.get(nest.size() - 1).body(), ")");
    nest.forEach(lambda -> fragment.freeVariables.clear(lambda.parameter().number()));
  }

  /** f (g x) becomes {@code nested(f, g, x)}. */
  private void nested(List<Term.Application> nest) {
    helpers.addAll(List.of("from functools import reduce", NESTED));
    fragment.text.append("nested(");
    nest.forEach(application -> enclose("", application.function(), ", "));
    enclose("", nest.get(nest.size() - 1).argument(), ")");
  }

  @Override
  public void application(Term.Application application) {
    List<Term.Application> nest = new ArrayList<>();
    for (Term next = application; next instanceof Term.Application inner; next = inner.argument()) {
      nest.add(inner);
    }
    if (nest.size() >= DEEPEST) {
      nested(nest);
      return;
    }
    write(application.function(), Infix.APPLICATION);
    enclose("(", application.argument(), ")");
  }

  @Override
  public void conditional(Term.Conditional conditional) {
    write(conditional.then(), Infix.CONDITIONAL + 1);
    fragment.text.append(" if ");
    write(conditional.condition(), Infix.CONDITIONAL + 1);
    fragment.text.append(" else ");
    write(conditional.otherwise(), Infix.CONDITIONAL);
  }

  @Override
  public void operation(Term.Operation operation) {
    write(operation.left(), operation.operator().leftPrecedence());
    fragment.text.append(' ').append(operation.operator().symbol).append(' ');
    write(operation.right(), operation.operator().precedence + 1);
  }

  @Override
  public void negation(Term.Negation negation) {
    fragment.text.append(negation.isLogical() ? "not " : "-");
    write(negation.operand(), negation.precedence());
  }

  @Override
  public void items(Term.Items list) {
    for (int i = 0; i < list.items().size(); i++) {
      enclose(i == 0 ? "[" : ", ", list.items().get(i), "");
    }
    fragment.text.append(']');
  }

  @Override
  public void subscript(Term.Subscript subscript) {
    write(subscript.list(), Infix.APPLICATION);
    enclose("[", subscript.index(), "]");
  }

  @Override
  public void instruction(Term.Instruction instruction) {
    instruction.term().accept(this);
  }
}
