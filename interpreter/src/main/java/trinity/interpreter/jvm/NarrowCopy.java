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
import trinity.interpreter.runtime.Aggregate;

/**
 * The copy of a loop that holds the variables of a {@link NarrowLoop} in ints, which the JVM
 * divides, unrolls and checks as indices far sooner than doubles or unbounded integers. It also
 * sets cells without assigning their matrix again, so that the JVM sees it as the same in every
 * turn.
 *
 * <p>Each general turn starts by asking whether this copy can run the rest of the loop. Should a
 * result then not fit, the command that computed it has changed nothing yet, and the general turn
 * starts that command again.
 */
final class NarrowCopy {
  /** Remembers that the guess was wrong, so that a loop pays for that only once. */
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
  private final Label misfit = new Label();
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
    // A general turn will copy what is shared, and this copy can take over after it.
    for (Variable aggregate : loop.changedInPlace()) {
      locals.load(aggregate);
      code.invoke(Aggregate.class, "isExclusive");
      code.jump(Opcodes.IFEQ, general);
    }
    for (Variable variable : loop.variables()) {
      locals.narrow(variable, misfit);
    }
  }

  boolean keepsInPlace(Command.Assign assign) {
    return loop.keepsInPlace(assign);
  }

  /** Compiled code calls this before it sets a cell. */
  static void requireExclusive(Aggregate changed) {
    Ints.require(changed.isExclusive());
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
    if (loop.mayFail(command)) {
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

  /** Ends the copy with the code that gives it up, which runs on into the general turn. */
  void writeHandlers() {
    for (Retry retry : retries) {
      code.place(retry.handler());
      code.op(Opcodes.POP);
      blowFuse();
      leave();
      code.jump(Opcodes.GOTO, retry.again());
    }
    locals.forgetInts();
    code.place(misfit);
    blowFuse();
  }

  private void blowFuse() {
    code.pushObject(fuse);
    code.invoke(Fuse.class, "blow");
  }

  /** For each command that may overflow, the label that must stand before its general code. */
  IdentityHashMap<Command, Label> restarts() {
    return restarts;
  }
}
