package trinity.parser.lanscii;

import trinity.core.ChainedPass;
import trinity.core.Outline;
import trinity.core.Outline.Category;
import trinity.core.Spanned;
import trinity.lexer.Token;
import trinity.parser.Lists;

/** Describes a Lanscii tree as an {@link Outline}. */
public final class LansciiOutline extends ChainedPass<Expression, Outline>
    implements Expression.Visitor<Outline> {
  private final Outline.Decorations decorations;

  private LansciiOutline(Outline.Decorations decorations) {
    this.decorations = decorations;
  }

  public static Outline of(Statement.Block program, Outline.Decorations decorations) {
    return new LansciiOutline(decorations).statement(program);
  }

  private Outline statement(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return node("Assign", assign)
          .child("target", expression(assign.target()))
          .child("value", expression(assign.value()));
    } else if (statement instanceof Statement.Read read) {
      return node("Read", read).child("target", expression(read.target()));
    } else if (statement instanceof Statement.Write write) {
      return node("Write", write).child("value", expression(write.canvas()));
    } else if (statement instanceof Statement.If choice) {
      return node("If", choice)
          .child("condition", expression(choice.condition()))
          .children("then", choice.then(), this::statement)
          .children("else", choice.otherwise(), this::statement);
    } else if (statement instanceof Statement.While loop) {
      return node("While", loop)
          .child("condition", expression(loop.condition()))
          .children("body", loop.body(), this::statement);
    } else if (statement instanceof Statement.For loop) {
      Outline header =
          loop.counter() == null
              ? node("For", loop)
              : node("For", loop).with("name", loop.counter().text()).mark("name", loop.counter());
      return header
          .child("from", expression(loop.first()))
          .child("to", expression(loop.last()))
          .children("body", loop.body(), this::statement);
    }
    Statement.Block block = (Statement.Block) statement;
    return node("Block", block)
        .as(Category.BLOCK)
        .children("declare", block.declarations(), this::declaration)
        .children("body", block.body(), this::statement);
  }

  private Outline declaration(Declaration declaration) {
    return node("Declaration", declaration)
        .as(Category.DECLARATION)
        .with("type", declaration.type().text())
        .with("names", String.join(", ", Lists.map(declaration.names(), Token::text)))
        .markAll("name", declaration.names());
  }

  @Override
  public Outline numeral(Expression.Numeral numeral) {
    return node("Number", numeral).with("value", numeral.token().digits());
  }

  @Override
  public Outline truth(Expression.Truth truth) {
    return node("Boolean", truth).with("value", truth.value());
  }

  @Override
  public Outline stroke(Expression.Stroke stroke) {
    return node("Canvas", stroke).with("value", stroke.token().text());
  }

  @Override
  public Outline variable(Expression.Variable variable) {
    return node("Variable", variable).with("name", variable.name().text());
  }

  @Override
  public Outline group(Expression.Group group) {
    return expression(group.inner()).inParentheses(group);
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
