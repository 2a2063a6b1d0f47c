package trinity.interpreter.jvm;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import trinity.core.CodeLine;
import trinity.core.Span;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Routine;
import trinity.interpreter.runtime.Input;
import trinity.interpreter.runtime.Limits;
import trinity.interpreter.runtime.Machine;
import trinity.interpreter.walk.Walker;

/**
 * Lists the JVM code that a program compiles to, by reading back the class files that the engine
 * makes.
 */
public final class BytecodeListing {
  private final List<CodeLine> lines = new ArrayList<>();
  private final Walker walker =
      new Walker(
          new Machine(Input.of(""), Writer.nullWriter(), Writer.nullWriter(), Limits.DEFAULT));

  private BytecodeListing() {}

  /** The code as it is under the default limits. */
  public static List<CodeLine> of(CoreProgram program) {
    BytecodeListing listing = new BytecodeListing();
    for (Routine function : program.functions()) {
      if (Footprint.fits(function)) {
        Unit unit = new Unit(listing.walker);
        unit.addFunction(function);
        listing.list("function " + function.name(), unit);
      } else {
        listing.pieces("part of function " + function.name(), function.body());
      }
    }
    if (Footprint.of(program.main().body()).fits()) {
      listing.region("program", program.main().body(), true);
    } else {
      listing.pieces("part of the program", program.main().body());
    }
    return listing.lines;
  }

  private void pieces(String heading, List<Command> commands) {
    Span origin = null;
    for (Piece piece : Piece.cut(commands)) {
      Command last = piece.commands().get(piece.commands().size() - 1);
      if (piece.fits()) {
        if (piece.isWorthCompiling()) {
          region(heading, piece.commands(), false);
        }
        origin = last instanceof Command.Mark mark ? mark.span() : null;
      } else if (last instanceof Command.While loop) {
        heading(
            loop.site().span(),
            "a loop too large for one method; the walker runs it, and its body is in parts");
        pieces(heading, loop.body());
      } else if (last instanceof Command.If choice) {
        heading(
            origin,
            "a conditional too large for one method; the walker runs it, and its branches are in parts");
        pieces(heading, choice.then());
        pieces(heading, choice.otherwise());
      } else {
        heading(origin, "an instruction too large for one method; the walker runs it");
      }
    }
  }

  private void region(String heading, List<Command> commands, boolean isWholeProgram) {
    Unit unit = new Unit(walker);
    unit.addRegion(commands, isWholeProgram);
    list(heading, unit);
  }

  private void list(String heading, Unit unit) {
    new ClassReader(unit.classFile())
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  @Nullable String signature,
                  String @Nullable [] exceptions) {
                heading(null, heading + "  " + Disassembler.shorten(descriptor));
                return new Disassembler(unit, lines);
              }
            },
            ClassReader.SKIP_FRAMES);
  }

  private void heading(@Nullable Span origin, String text) {
    if (!lines.isEmpty()) {
      lines.add(new CodeLine(null, ""));
    }
    lines.add(new CodeLine(origin, text));
  }
}
