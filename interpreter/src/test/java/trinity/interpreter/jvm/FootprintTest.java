package trinity.interpreter.jvm;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import trinity.core.Span;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.RoutineBuilder;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.gcl.IntegerOperation;
import trinity.interpreter.operation.NumberOperation;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.runtime.Site;
import trinity.interpreter.walk.Walker;

class FootprintTest {
  private static final Site SITE = Site.of(Span.at(0));

  /** A method that outgrew the estimate would still run, but HotSpot would never compile it. */
  @ParameterizedTest
  @ValueSource(
      strings = {"numbers", "integers", "calls", "conditions", "narrow loops", "narrow integers"})
  void largestPieceStaysWithinWhatHotSpotCompiles(String kind) {
    RoutineBuilder callee = new RoutineBuilder(new Routine("f", Sort.NUMBER), null);
    callee.returnValue(Formula.number(1));
    Routine function = callee.finish();
    RoutineBuilder out = new RoutineBuilder(null);
    for (int i = 0; i < 2000; i++) {
      Variable x = out.temporary("x", kind.endsWith("integers") ? Sort.INTEGER : Sort.NUMBER);
      Formula value = Formula.load(x);
      switch (kind) {
        case "numbers" -> out.assign(x, NumberOperation.DIVIDE.at(SITE, value, Formula.number(i)));
        case "integers" -> out.assign(x, IntegerOperation.ADD.at(SITE, value, value));
        case "calls" -> out.evaluate(RoutineBuilder.call(function, List.of(), SITE));
        case "conditions" ->
            out.ifElse(
                Formula.or(Formula.truth(false), Formula.truth(true)),
                () -> {},
                () -> out.evaluate(Formula.truth(true)));
        case "narrow integers" -> {
          Formula next =
              IntegerOperation.ADD.at(SITE, value, new Formula.Constant(Sort.INTEGER, 1, null));
          out.loop(
              SITE,
              IntegerOperation.LESS.of(value, next),
              () -> IntStream.range(0, 5).forEach(turn -> out.assign(x, next)));
        }
        default ->
            out.loop(
                SITE,
                NumberOperation.LESS.of(value, Formula.number(9)),
                () -> out.assign(x, NumberOperation.ADD.of(value, Formula.number(1))));
      }
    }
    Unit unit =
        new Unit(
            new Walker(
                new Machine(
                    Input.of(""),
                    Writer.nullWriter(),
                    Writer.nullWriter(),
                    new Limits(100_000, 1, 1))));
    MethodVisitor method =
        new ClassWriter(ClassWriter.COMPUTE_MAXS).visitMethod(0, "run", "(I)Z", null, null);
    new MethodCompiler(unit, method)
        .region(Piece.cut(out.finish().body()).get(0).commands(), false);
    Label end = new Label();
    method.visitLabel(end);
    assertTrue(2000 < end.getOffset() && end.getOffset() <= 8000, end.getOffset() + " bytes");
  }
}
