package trinity.interpreter.jvm;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.Variable;

/**
 * The copy of a loop that holds the variables of a {@link NarrowLoop} in ints, which the JVM
 * divides, unrolls and checks as indices far sooner than doubles or unbounded integers.
 *
 * <p>It runs if those variables fit ints when the loop starts. Should a result then not fit, the
 * command that computed it has changed nothing yet: general code starts that command again, ends
 * the turn, and goes on with the general loop. That last part of a turn is a third copy, since a
 * jump into the middle of a loop keeps the JVM from optimising it.
 */
final class NarrowCopy {
  /** Remembers an overflow, so that a loop which starts many times pays for only one. */
  static final class Fuse {
    private boolean isBlown;

    boolean isBlown() {
      return isBlown;
    }

    void blow() {
      isBlown = true;
    }
  }

  /** Where a command's overflow is caught, and where general code starts that command again. */
  private record Retry(Label handler, Label again) {}

  private final Assembler code;
  private final Locals locals;
  private final IntCompiler ints;
  private final NarrowLoop loop;
  private final Fuse fuse = new Fuse();
  private final List<Retry> retries = new ArrayList<>();
  private final IdentityHashMap<Command, Label> restarts = new IdentityHashMap<>();
  private @Nullable Label guardEnd;

  NarrowCopy(Assembler code, Locals locals, IntCompiler ints, NarrowLoop loop) {
    this.code = code;
    this.locals = locals;
    this.ints = ints;
    this.loop = loop;
  }

  /** Moves the variables into ints, or jumps to {@code general} if that cannot be. */
  void enter(Label general) {
    code.pushObject(fuse);
    code.invoke(Fuse.class, "isBlown");
    code.jump(Opcodes.IFNE, general);
    for (Variable variable : loop.variables()) {
      locals.narrow(variable, general);
    }
  }

  /** Moves the variables back, on the way out. */
  void leave() {
    for (Variable variable : loop.variables()) {
      if (loop.assigns(variable)) {
        locals.widen(variable);
      }
    }
  }

  /** Comes before the code of a command's own formula. */
  void guard(Command command) {
    if (loop.mayOverflow(command)) {
      Retry retry = new Retry(new Label(), new Label());
      retries.add(retry);
      restarts.put(command, retry.again());
      Label start = new Label();
      guardEnd = new Label();
      code.method()
          .visitTryCatchBlock(
              start, guardEnd, retry.handler(), Type.getInternalName(ArithmeticException.class));
      code.place(start);
      ints.allowOverflow(true);
    }
  }

  /** Comes after that code. */
  void endGuard() {
    if (guardEnd != null) {
      code.place(guardEnd);
      guardEnd = null;
      ints.allowOverflow(false);
    }
  }

  /** Ends the copy with the code that catches its overflows. */
  void writeHandlers() {
    for (Retry retry : retries) {
      code.place(retry.handler());
      code.op(Opcodes.POP);
      code.pushObject(fuse);
      code.invoke(Fuse.class, "blow");
      leave();
      code.jump(Opcodes.GOTO, retry.again());
    }
    locals.forgetInts();
  }

  /** For each command that may overflow, the label that must stand before its general code. */
  IdentityHashMap<Command, Label> restarts() {
    return restarts;
  }

  /** A loop's body, from the first command that may have to be started again. */
  List<Command> restOfTurn(List<Command> body) {
    int first = 0;
    while (first < body.size() && !loop.holdsOverflow(body.get(first))) {
      first++;
    }
    // Its mark goes with it, for the listing.
    boolean isMarked =
        0 < first && first < body.size() && body.get(first - 1) instanceof Command.Mark;
    return body.subList(isMarked ? first - 1 : first, body.size());
  }
}
