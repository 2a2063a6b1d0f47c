package trinity.interpreter.vectorinox;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.checker.Analysis;
import trinity.checker.Symbol;
import trinity.checker.vectorinox.Type;
import trinity.core.Span;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.LoweringListener;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.matrix.Matrix;
import trinity.interpreter.matrix.MatrixOperation;
import trinity.interpreter.operation.TextOperation;
import trinity.interpreter.runtime.Site;
import trinity.lexer.Token;
import trinity.parser.vectorinox.Declaration;
import trinity.parser.vectorinox.Expression;
import trinity.parser.vectorinox.Program;
import trinity.parser.vectorinox.Statement;

/** Lowers the instructions of one checked Vectorinox routine. */
public final class VectorinoxLowering implements Statement.Visitor {
  private final Analysis<Type> analysis;
  private final RoutineBuilder out;
  private final ExpressionLowering expressions;

  private VectorinoxLowering(
      Analysis<Type> analysis, Map<Symbol<Type>, Routine> functions, RoutineBuilder out) {
    this.analysis = analysis;
    this.out = out;
    this.expressions = new ExpressionLowering(analysis, functions, out);
  }

  public static CoreProgram lower(
      Program program, Analysis<Type> analysis, @Nullable LoweringListener listener) {
    Map<Symbol<Type>, Routine> functions = new LinkedHashMap<>();
    for (Program.Function function : program.functions()) {
      Symbol<Type> symbol = analysis.symbolOf(function.name());
      functions.put(
          symbol,
          new Routine(symbol.name(), sortOf(((Type.Function) symbol.type()).signature().result())));
    }
    for (Program.Function function : program.functions()) {
      RoutineBuilder builder =
          new RoutineBuilder(
              requireNonNull(functions.get(analysis.symbolOf(function.name()))), listener);
      VectorinoxLowering lowering = new VectorinoxLowering(analysis, functions, builder);
      for (Declaration parameter : function.parameters()) {
        lowering.declare(parameter.names().get(0));
      }
      function.body().accept(lowering);
      builder.finishFunction(function.name());
    }
    RoutineBuilder main = new RoutineBuilder(listener);
    program.main().accept(new VectorinoxLowering(analysis, functions, main));
    return new CoreProgram(List.copyOf(functions.values()), main.finish());
  }

  private static Sort sortOf(Type type) {
    return type.hasCells() ? Matrix.SORT : Sort.NUMBER;
  }

  private Variable declare(Token name) {
    return out.declare(analysis.symbolOf(name), sortOf(analysis.typeOf(name)));
  }

  @Override
  public void block(Statement.Block block) {
    for (Declaration declaration : block.declarations()) {
      out.mark(declaration);
      for (Token name : declaration.names()) {
        out.assign(
            declare(name),
            analysis.typeOf(name).hasCells() ? VectorOperation.EMPTY.of() : Formula.number(0));
      }
    }
    for (Statement statement : block.body()) {
      statement.accept(this);
    }
  }

  @Override
  public void assign(Statement.Assign assign) {
    out.mark(assign);
    if (assign.target() instanceof Expression.Select part && part.isSlice()) {
      Formula replaced =
          SliceOperation.REPLACE.at(
              Site.of(assign.value(), part),
              expressions.slice(part),
              expressions.lower(assign.value()));
      out.assign(expressions.variableOf(part.whole()), replaced);
    } else {
      store(assign.target(), expressions.lower(assign.value()));
    }
  }

  @Override
  public void read(Statement.Read read) {
    Expression target = read.target();
    Site site = Site.of(read, target);
    out.mark(read);
    if (!analysis.typeOf(target).hasCells()) {
      store(target, VectorinoxOperation.READ_NUMBER.at(site));
    } else if (target instanceof Expression.Select part) {
      out.assign(
          expressions.variableOf(part.whole()),
          SliceOperation.READ.at(site, expressions.slice(part)));
    } else {
      store(
          target, SliceOperation.READ.at(site, SliceOperation.WHOLE.of(expressions.lower(target))));
    }
  }

  /** Sets a variable, or one cell of it. */
  private void store(Expression target, Formula value) {
    if (target instanceof Expression.Select cell) {
      Operation setter =
          cell.selectors().size() == 1 ? SliceOperation.SET_ELEMENT : SliceOperation.SET_CELL;
      out.assign(expressions.variableOf(cell.whole()), expressions.selecting(setter, cell, value));
    } else {
      out.assign(expressions.variableOf(target), value);
    }
  }

  /** Items are a space apart, but a vector or matrix takes whole lines. */
  @Override
  public void write(Statement.Write write) {
    List<Formula> texts = new ArrayList<>();
    boolean atLineStart = true;
    String separator = "";
    for (Expression item : write.items()) {
      Formula value = expressions.lower(item);
      boolean takesLines = value.sort() == Matrix.SORT;
      String before = takesLines ? (atLineStart ? "" : "\n") : separator;
      if (!before.isEmpty()) {
        texts.add(Formula.text(before));
      }
      texts.add(
          takesLines
              ? VectorinoxOperation.SHOW_MATRIX.at(Site.of(item), value)
              : TextOperation.show(value));
      separator = takesLines ? "\n" : " ";
      atLineStart =
          value instanceof Formula.Constant constant
              && constant.object() instanceof String text
              && text.endsWith("\n");
    }
    texts.add(Formula.text("\n"));
    out.mark(write);
    out.evaluate(TextOperation.printAll(texts));
  }

  @Override
  public void ifElse(Statement.If choice) {
    out.mark(choice.condition());
    out.ifElse(
        expressions.lower(choice.condition()),
        () -> choice.then().accept(this),
        () -> {
          if (choice.otherwise() != null) {
            choice.otherwise().accept(this);
          }
        });
  }

  @Override
  public void whileLoop(Statement.While loop) {
    out.loop(loop.condition(), expressions.lower(loop.condition()), () -> loop.body().accept(this));
  }

  @Override
  public void foreach(Statement.Foreach loop) {
    boolean byRows = analysis.typeOf(loop.walked()) == Type.Basic.MAT;
    out.mark(loop.walked());
    Formula walked = out.keep("walked", expressions.lower(loop.walked()));
    Formula count =
        (byRows ? SliceOperation.ROW_COUNT : SliceOperation.ELEMENT_COUNT)
            .at(Site.of(loop.walked()), walked);
    Operation item = byRows ? SliceOperation.ROW_AT : MatrixOperation.ELEMENT;
    out.repeat(
        Span.of(loop.variable(), loop.walked()),
        count,
        index -> out.assign(declare(loop.variable()), item.of(walked, index)),
        () -> loop.body().accept(this));
  }

  @Override
  public void returnValue(Statement.Return statement) {
    out.mark(statement);
    out.returnValue(expressions.lower(statement.value()));
  }
}
