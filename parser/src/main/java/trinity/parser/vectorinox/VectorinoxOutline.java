package trinity.parser.vectorinox;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.ChainedPass;
import trinity.core.Outline;
import trinity.core.Outline.Category;
import trinity.core.Span;
import trinity.core.Spanned;
import trinity.lexer.Token;
import trinity.parser.Lists;

/** Describes a Vectorinox tree as an {@link Outline}. */
public final class VectorinoxOutline extends ChainedPass<Expression, Outline>
    implements Expression.Visitor<Outline> {
  private final Outline.Decorations decorations;

  private VectorinoxOutline(Outline.Decorations decorations) {
    this.decorations = decorations;
  }

  public static Outline of(Program program, Outline.Decorations decorations) {
    VectorinoxOutline outline = new VectorinoxOutline(decorations);
    return outline
        .node("Program", program)
        .children("function", program.functions(), outline::function)
        .child("body", outline.statement(program.main()));
  }

  private Outline function(Program.Function function) {
    return node("Function", function)
        .as(Category.SECTION)
        .with("name", function.name().text())
        .mark("name", function.name())
        .children("parameter", function.parameters(), this::declaration)
        .child(
            "result",
            node("Type", function.result())
                .as(Category.FREELY_WORDED)
                .with("name", function.result().text()))
        .child("body", statement(function.body()));
  }

  private Outline declaration(Declaration declaration) {
    return node("Declaration", declaration)
        .as(Category.DECLARATION)
        .with("type", declaration.type().text())
        .with("names", String.join(", ", Lists.map(declaration.names(), Token::text)))
        .markAll("name", declaration.names());
  }

  private Outline statement(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return node("Assign", assign)
          .child("target", expression(assign.target()))
          .child("value", expression(assign.value()));
    } else if (statement instanceof Statement.If choice) {
      Outline outline =
          node("If", choice)
              .child("condition", expression(choice.condition()))
              .child("then", statement(choice.then()));
      return choice.otherwise() == null
          ? outline
          : outline.child("else", statement(choice.otherwise()));
    } else if (statement instanceof Statement.While loop) {
      return node("While", loop)
          .child("condition", expression(loop.condition()))
          .child("body", statement(loop.body()));
    } else if (statement instanceof Statement.Foreach loop) {
      return node("Foreach", loop)
          .with("name", loop.variable().text())
          .mark("name", loop.variable())
          .child("in", expression(loop.walked()))
          .child("body", statement(loop.body()));
    } else if (statement instanceof Statement.Read read) {
      return node("Read", read).child("target", expression(read.target()));
    } else if (statement instanceof Statement.Write write) {
      return node("Write", write).children("item", write.items(), this::expression);
    } else if (statement instanceof Statement.Return result) {
      return node("Return", result).child("value", expression(result.value()));
    }
    Statement.Block block = (Statement.Block) statement;
    return node("Block", block)
        .as(Category.BLOCK)
        .children("vars", block.declarations(), this::declaration)
        .children("body", block.body(), this::statement);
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
        .children("argument", call.arguments(), this::expression);
  }

  @Override
  public Outline builtin(Expression.Builtin call) {
    return node("Builtin", call)
        .with("name", call.name().text())
        .children("argument", call.arguments(), this::expression);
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
            row -> node("Row", Span.of(row)).children("cell", row, this::expression));
  }

  @Override
  public Outline select(Expression.Select select) {
    return node(select.isSlice() ? "Slice" : "Index", select)
        .as(Category.SELECTION)
        .child("matrix", expression(select.whole()))
        .children("index", select.selectors(), this::selector);
  }

  private Outline selector(Selector selector) {
    if (!(selector instanceof Selector.Range range)) {
      return expression(((Selector.Index) selector).position());
    }
    return node("Range", range)
        .children("from", present(range.start()), this::expression)
        .children("to", present(range.stop()), this::expression);
  }

  private static List<Expression> present(@Nullable Expression bound) {
    return bound == null ? List.of() : List.of(bound);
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

  @Override
  public Outline comparison(Expression.Comparison chain) {
    return node("Comparison", chain)
        .as(Category.INFIX)
        .with("operators", String.join(" ", Lists.map(chain.symbols(), Token::text)))
        .markAll("operator", chain.symbols())
        .children("operand", chain.operands(), this::expression);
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
