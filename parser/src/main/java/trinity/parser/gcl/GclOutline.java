package trinity.parser.gcl;

import trinity.core.ChainedPass;
import trinity.core.Outline;
import trinity.core.Outline.Category;
import trinity.core.Spanned;
import trinity.lexer.Token;
import trinity.parser.Lists;

/** Describes a GCL tree as an {@link Outline}. */
public final class GclOutline extends ChainedPass<Expression, Outline>
    implements Expression.Visitor<Outline> {
  private final Outline.Decorations decorations;

  private GclOutline(Outline.Decorations decorations) {
    this.decorations = decorations;
  }

  public static Outline of(Statement.Block program, Outline.Decorations decorations) {
    return new GclOutline(decorations).statement(program);
  }

  private Outline statement(Statement statement) {
    if (statement instanceof Statement.Skip) {
      return node("Skip", statement);
    } else if (statement instanceof Statement.Print print) {
      return node("Print", print).child("value", expression(print.value()));
    } else if (statement instanceof Statement.Assign assign) {
      return node("Assign", assign)
          .mark("operator", assign.symbol())
          .child("target", expression(assign.target()))
          .child("value", expression(assign.value()));
    } else if (statement instanceof Statement.While loop) {
      return guarded(node("While", loop), loop.guard());
    } else if (statement instanceof Statement.If choice) {
      return node("If", choice)
          .children(
              "guard",
              choice.guards(),
              guard -> guarded(node("Guard", guard).as(Category.ALTERNATIVE), guard));
    }
    Statement.Block block = (Statement.Block) statement;
    return node("Block", block)
        .as(Category.BLOCK)
        .children("declare", block.declarations(), this::declaration)
        .children("body", block.body(), this::statement);
  }

  private Outline declaration(Declaration declaration) {
    String names = String.join(", ", Lists.map(declaration.names(), Token::text));
    Outline outline =
        node("Declaration", declaration)
            .as(Category.DECLARATION)
            .with("type", declaration.type().text())
            .with("names", names)
            .markAll("name", declaration.names());
    TypeName.Bound bound = declaration.type().bound();
    return bound == null ? outline : outline.mark("dots", bound.dots());
  }

  private Outline guarded(Outline outline, Guard guard) {
    return outline
        .mark("arrow", guard.arrow())
        .child("condition", expression(guard.condition()))
        .children("body", guard.body(), this::statement);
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
  public Outline text(Expression.Text text) {
    return node("String", text).as(Category.STRING).with("value", text.token().text());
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
  public Outline items(Expression.Items list) {
    return node("List", list)
        .as(Category.INFIX)
        .markAll("comma", list.commas())
        .children("item", list.items(), this::expression);
  }

  @Override
  public Outline apply(Expression.Apply apply) {
    return node("Apply", apply)
        .as(Category.SELECTION)
        .child("function", expression(apply.function()))
        .child("index", expression(apply.index()));
  }

  @Override
  public Outline update(Expression.Update update) {
    return node("Update", update)
        .as(Category.SELECTION)
        .child("function", expression(update.function()))
        .child("index", expression(update.index()))
        .child("value", expression(update.value()));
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
