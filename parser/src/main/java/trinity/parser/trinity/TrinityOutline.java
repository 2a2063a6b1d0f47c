package trinity.parser.trinity;

import java.util.function.Function;
import trinity.core.ChainedPass;
import trinity.core.Outline;
import trinity.core.Outline.Category;
import trinity.core.Span;
import trinity.core.Spanned;

/** Describes a Trinity tree as an {@link Outline}. */
public final class TrinityOutline extends ChainedPass<Expression, Outline>
    implements Expression.Visitor<Outline> {
  private final Outline.Decorations decorations;

  // Named once, since the JVM is slow to link each method reference that it meets.
  private final Function<Statement, Outline> ofStatement = this::statement;
  private final Function<Expression, Outline> ofExpression = this::expression;

  private TrinityOutline(Outline.Decorations decorations) {
    this.decorations = decorations;
  }

  public static Outline of(Program program, Outline.Decorations decorations) {
    TrinityOutline outline = new TrinityOutline(decorations);
    return outline
        .node("Program", program)
        .children("function", program.functions(), outline::function)
        .children("body", program.body(), outline.ofStatement);
  }

  private Outline function(Program.Function function) {
    return node("Function", function)
        .as(Category.SECTION)
        .with("name", function.name().text())
        .mark("name", function.name())
        .mark("end", function.end())
        .children("parameter", function.parameters(), this::declaration)
        .child("result", type(function.result()))
        .children("body", function.body(), ofStatement);
  }

  private Outline declaration(Declaration declaration) {
    Outline outline =
        node("Declaration", declaration)
            .as(Category.DECLARATION)
            .with("type", declaration.type().text())
            .with("name", declaration.name().text())
            .markAll("dimension", declaration.type().dimensions())
            .mark("name", declaration.name());
    Expression value = declaration.initialValue();
    return value == null ? outline : outline.child("value", expression(value));
  }

  private Outline type(TypeName type) {
    return node("Type", type)
        .as(Category.FREELY_WORDED)
        .with("name", type.text())
        .markAll("dimension", type.dimensions());
  }

  private Outline statement(Statement statement) {
    if (statement instanceof Statement.Discard discard) {
      return node("Discard", discard).child("value", expression(discard.value()));
    } else if (statement instanceof Statement.Print print) {
      return node("Print", print).children("item", print.items(), ofExpression);
    } else if (statement instanceof Statement.Read read) {
      return node("Read", read).child("target", expression(read.target()));
    } else if (statement instanceof Statement.Assign assign) {
      return node("Assign", assign)
          .child("target", expression(assign.target()))
          .child("value", expression(assign.value()));
    } else if (statement instanceof Statement.Return result) {
      return node("Return", result).child("value", expression(result.value()));
    } else if (statement instanceof Statement.If choice) {
      return node("If", choice)
          .child("condition", expression(choice.condition()))
          .children("then", choice.then(), ofStatement)
          .children("else", choice.otherwise(), ofStatement);
    } else if (statement instanceof Statement.For loop) {
      return node("For", loop)
          .with("name", loop.variable().text())
          .mark("name", loop.variable())
          .child("matrix", expression(loop.matrix()))
          .children("body", loop.body(), ofStatement);
    } else if (statement instanceof Statement.While loop) {
      return node("While", loop)
          .child("condition", expression(loop.condition()))
          .children("body", loop.body(), ofStatement);
    }
    Statement.Block block = (Statement.Block) statement;
    return node("Block", block)
        .as(Category.BLOCK)
        .children("use", block.declarations(), this::declaration)
        .children("body", block.body(), ofStatement);
  }

  @Override
  public Outline numeral(Expression.Numeral numeral) {
    return node("Number", numeral).with("value", numeral.token().text());
  }

  @Override
  public Outline truth(Expression.Truth truth) {
    return node("Boolean", truth).with("value", truth.value());
  }

  @Override
  public Outline text(Expression.Text text) {
    return node("String", text).as(Category.STRING).with("value", text.token().text());
  }

  @Override
  public Outline variable(Expression.Variable variable) {
    return node("Variable", variable).with("name", variable.name().text());
  }

  @Override
  public Outline call(Expression.Call call) {
    return node("Call", call)
        .with("name", call.name().text())
        .children("argument", call.arguments(), ofExpression);
  }

  @Override
  public Outline group(Expression.Group group) {
    return expression(group.inner()).inParentheses(group);
  }

  @Override
  public Outline grid(Expression.Grid grid) {
    return node("Matrix", grid)
        .children(
            "row",
            grid.rows(),
            row -> node("Row", Span.of(row)).children("cell", row, ofExpression));
  }

  @Override
  public Outline index(Expression.Index index) {
    return node("Index", index)
        .as(Category.SELECTION)
        .child("matrix", expression(index.matrix()))
        .children("index", index.indices(), ofExpression);
  }

  @Override
  public Outline unary(Expression.Unary unary) {
    return Outline.unary(unary, unary.symbol().text(), expression(unary.operand()), decorations)
        .mark("operator", unary.symbol());
  }

  @Override
  public Outline binary(Expression.Binary binary) {
    return Outline.binary(
            binary,
            binary.symbol().text(),
            expression(binary.left()),
            expression(binary.right()),
            decorations)
        .mark("operator", binary.symbol());
  }

  private Outline expression(Expression expression) {
    return visit(expression);
  }

  @Override
  protected Outline resultOf(Expression expression) {
    return expression.accept(this);
  }

  private Outline node(String kind, Spanned node) {
    return new Outline(kind, node, decorations);
  }
}
