package trinity.translator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.CodeLine;
import trinity.core.Span;

/** Writes a term in the definition's λ notation, with each instruction starting a line. */
public final class LambdaNotation implements Term.Visitor {
  private static final int DEEPEST_INDENT = 30;

  private final List<CodeLine> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private @Nullable Span origin;
  private int depth;
  private long characters;

  private LambdaNotation() {}

  public static List<CodeLine> write(Translation translation) {
    LambdaNotation notation = new LambdaNotation();
    notation.write(translation.program(), Infix.APPLICATION);
    notation.startLine(null);
    notation.write(translation.initialState(), Infix.ATOM);
    notation.startLine(null);
    return notation.lines;
  }

  /** Writes a term, in parentheses if it binds less tightly than {@code least}. */
  private void write(Term term, int least) {
    if (term instanceof Term.Instruction instruction) {
      startLine(instruction.origin());
      depth++;
      write(instruction.term(), least);
      depth--;
    } else if (term.precedence() < least) {
      line.append('(');
      term.accept(this);
      line.append(')');
    } else {
      term.accept(this);
    }
  }

  private void startLine(@Nullable Span next) {
    // An opening parenthesis stays with what it opens.
    String opening = line.toString().endsWith(" (") ? "(" : "";
    line.setLength(line.length() - opening.length());
    if (!line.toString().isBlank()) {
      String text = line.toString().stripTrailing();
      characters += text.length() + 1;
      TooLarge.checkCharacters(characters);
      lines.add(new CodeLine(origin, text));
    }
    origin = next;
    line.setLength(0);
    line.append(
            lines.isEmpty() || next == null ? "" : "  ".repeat(Math.min(depth + 1, DEEPEST_INDENT)))
        .append(opening);
  }

  @Override
  public void variable(Term.Variable variable) {
    line.append('x').append(variable.number());
  }

  @Override
  public void constant(Term.Constant constant) {
    line.append(constant.text());
  }

  @Override
  public void lambda(Term.Lambda lambda) {
    line.append("λx").append(lambda.parameter().number());
    Term body = lambda.body();
    while (body instanceof Term.Lambda inner) {
      line.append(",x").append(inner.parameter().number());
      body = inner.body();
    }
    line.append(". ");
    write(body, Infix.LAMBDA);
  }

  @Override
  public void application(Term.Application application) {
    write(application.function(), Infix.APPLICATION);
    line.append(' ');
    write(application.argument(), Infix.ATOM);
  }

  @Override
  public void conditional(Term.Conditional conditional) {
    write(conditional.then(), Infix.ATOM);
    line.append(" if ");
    write(conditional.condition(), Infix.ATOM);
    line.append(" else ");
    write(conditional.otherwise(), Infix.ATOM);
  }

  @Override
  public void operation(Term.Operation operation) {
    // A chain such as a + b + c is as deep as it is long, so it is written in a loop.
    Deque<Term.Operation> chain = new ArrayDeque<>(List.of(operation));
    while (chain.element().left() instanceof Term.Operation inner
        && inner.precedence() >= chain.element().operator().leftPrecedence()) {
      chain.push(inner);
    }
    write(chain.element().left(), chain.element().operator().leftPrecedence());
    for (Term.Operation link : chain) {
      line.append(' ').append(link.operator().symbol).append(' ');
      write(link.right(), link.operator().precedence + 1);
    }
  }

  @Override
  public void negation(Term.Negation negation) {
    line.append(negation.isLogical() ? "not " : "-");
    write(negation.operand(), negation.precedence());
  }

  @Override
  public void items(Term.Items list) {
    line.append('[');
    for (int i = 0; i < list.items().size(); i++) {
      line.append(i == 0 ? "" : ", ");
      write(list.items().get(i), Infix.LAMBDA);
    }
    line.append(']');
  }

  @Override
  public void subscript(Term.Subscript subscript) {
    write(subscript.list(), Infix.ATOM);
    line.append('[');
    write(subscript.index(), Infix.LAMBDA);
    line.append(']');
  }

  @Override
  public void instruction(Term.Instruction instruction) {
    write(instruction, Infix.LAMBDA);
  }
}
