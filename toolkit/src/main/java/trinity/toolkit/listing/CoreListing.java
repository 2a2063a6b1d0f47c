package trinity.toolkit.listing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import trinity.core.CodeLine;
import trinity.core.Span;
import trinity.core.Wording;
import trinity.interpreter.form.Command;
import trinity.interpreter.form.CoreProgram;
import trinity.interpreter.form.Formula;
import trinity.interpreter.form.Operation;
import trinity.interpreter.form.Routine;
import trinity.interpreter.form.Sort;
import trinity.interpreter.form.Variable;
import trinity.interpreter.operation.ControlOperation;
import trinity.interpreter.runtime.Numbers;

/** Writes the core form as text. A variable is its name and its slot, as in {@code total@2}. */
public final class CoreListing implements Command.Visitor, Formula.Visitor {
  private static final int DEEPEST_INDENT = 40;

  private final List<CodeLine> lines = new ArrayList<>();
  private final StringBuilder line = new StringBuilder();

  /** The formulas and texts that the line still lacks. Recursion would be slow on a long chain. */
  private final Deque<Object> unwritten = new ArrayDeque<>();

  private @Nullable Span origin;
  private int depth;

  private CoreListing() {}

  public static List<CodeLine> of(CoreProgram program) {
    CoreListing listing = new CoreListing();
    for (Routine function : program.functions()) {
      StringJoiner parameters = new StringJoiner(", ", "(", ")");
      function.parameters().forEach(parameter -> parameters.add(declaration(parameter)));
      listing.routine(
          "function " + function.name() + parameters + ": " + function.result(), function);
      listing.lines.add(new CodeLine(null, ""));
    }
    listing.routine("program", program.main());
    return listing.lines;
  }

  private void routine(String heading, Routine routine) {
    lines.add(new CodeLine(null, heading));
    for (Variable local :
        routine.variables().subList(routine.parameters().size(), routine.variables().size())) {
      lines.add(
          new CodeLine(
              local.symbol() == null ? null : local.symbol().declaration(),
              "  slot " + declaration(local)));
    }
    origin = null;
    indented(routine.body());
  }

  private static String declaration(Variable variable) {
    return name(variable) + ": " + variable.sort();
  }

  private static String name(Variable variable) {
    return variable.name() + "@" + variable.slot();
  }

  private void indented(List<Command> commands) {
    Span owner = origin;
    depth++;
    commands.forEach(command -> command.accept(this));
    depth--;
    origin = owner;
  }

  private void emit(String start, @Nullable Formula formula) {
    line.setLength(0);
    line.append("  ".repeat(Math.min(depth, DEEPEST_INDENT))).append(start);
    if (formula != null) {
      unwritten.push(formula);
    }
    while (!unwritten.isEmpty()) {
      Object next = unwritten.pop();
      if (next instanceof Formula part) {
        part.accept(this);
      } else {
        line.append(next);
      }
    }
    lines.add(new CodeLine(origin, line.toString()));
  }

  @Override
  public void mark(Command.Mark mark) {
    origin = mark.span();
  }

  @Override
  public void assign(Command.Assign assign) {
    emit(name(assign.target()) + " = ", assign.value());
  }

  @Override
  public void evaluate(Command.Evaluate evaluate) {
    if (evaluate.formula() instanceof Formula.Apply apply
        && apply.operation() == ControlOperation.MISSING_RETURN) {
      origin = apply.site().span();
    }
    emit("", evaluate.formula());
  }

  @Override
  public void ifElse(Command.If choice) {
    emit("if ", choice.condition());
    indented(choice.then());
    if (!choice.otherwise().isEmpty()) {
      emit("else", null);
      indented(choice.otherwise());
    }
  }

  @Override
  public void loop(Command.While loop) {
    origin = loop.site().span();
    emit("while ", loop.condition());
    indented(loop.body());
  }

  @Override
  public void returnValue(Command.Return command) {
    emit("return ", command.value());
  }

  @Override
  public void constant(Formula.Constant constant) {
    Object object = constant.object();
    if (object instanceof String text) {
      line.append(Wording.literal(text));
    } else if (object != null) {
      line.append(object instanceof Operation operation ? operation.label() : object);
    } else if (constant.sort() == Sort.NUMBER) {
      line.append(Numbers.show(Double.longBitsToDouble(constant.bits())));
    } else {
      line.append(
          constant.sort() == Sort.BOOLEAN
              ? Boolean.toString(constant.bits() != 0)
              : Long.toString(constant.bits()));
    }
  }

  @Override
  public void load(Formula.Load load) {
    String use =
        switch (load.use()) {
          case READ, RETURN -> "";
          case SHARE -> "share ";
          case LEND -> "lend ";
        };
    line.append(use).append(name(load.variable()));
  }

  @Override
  public void save(Formula.Save save) {
    list("(" + name(save.target()) + " = ", List.of(save.value()), ")");
  }

  @Override
  public void apply(Formula.Apply apply) {
    list(apply.operation().label() + "(", apply.operands(), ")");
  }

  @Override
  public void call(Formula.Call call) {
    list("call " + call.callee().name() + "(", call.arguments(), ")");
  }

  @Override
  public void choice(Formula.Choice choice) {
    writeNext(
        List.of("(", choice.condition(), " ? ", choice.then(), " : ", choice.otherwise(), ")"));
  }

  @Override
  public void pack(Formula.Pack pack) {
    list("[", pack.items(), "]");
  }

  private void list(String open, List<Formula> items, String close) {
    List<Object> parts = new ArrayList<>(List.of(open));
    for (int i = 0; i < items.size(); i++) {
      parts.add(i == 0 ? "" : ", ");
      parts.add(items.get(i));
    }
    parts.add(close);
    writeNext(parts);
  }

  private void writeNext(List<Object> parts) {
    for (int i = parts.size() - 1; i >= 0; i--) {
      unwritten.push(parts.get(i));
    }
  }
}
