package trinity.explorer.recording;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import trinity.checker.Symbol;
import trinity.checker.TypeInWords;
import trinity.core.CommonCode;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.interpreter.form.Variable;
import trinity.toolkit.trace.RunStep;
import trinity.toolkit.trace.Value;

/** Packs steps into a {@link Trace}, and keeps count of its size. */
final class TraceBuilder {
  /** About how many characters of JSON an index takes. */
  private static final int INDEX_SIZE = 5;

  private final List<Trace.Step> steps = new ArrayList<>();
  private final List<Trace.InnerStep> inner = new ArrayList<>();
  private final Pool<Trace.Frame> frames = new Pool<>();
  private final Pool<Trace.Variable> variables = new Pool<>();
  private final Pool<Trace.Datum> values = new Pool<>();
  private final Pool<List<Text>> rows = new Pool<>();
  private final IdentityHashMap<Variable, Integer> variableIndices = new IdentityHashMap<>();

  /** The last value of each variable, which most steps still have. */
  private final IdentityHashMap<Variable, Packed<Value>> lastValues = new IdentityHashMap<>();

  /** The frames that wait for the last step's, outermost first. */
  private final List<Packed<RunStep.Frame>> callers = new ArrayList<>();

  private long size;
  private long innerSize;

  private record Packed<T>(T original, int index) {
    /** By identity, since comparing the contents is the work to be saved. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(T other) {
      return original == other;
    }
  }

  int stepCount() {
    return steps.size();
  }

  /** About how many characters the variables take as JSON. */
  long size() {
    return size;
  }

  int innerCount() {
    return inner.size();
  }

  /** The same for the steps inside expressions, which must not cost the others their room. */
  long innerSize() {
    return innerSize;
  }

  void addInner(RunStep step, int printed) {
    long before = size;
    packCallers(step.frame());
    Integer result = step.result() == null ? null : pack(step.result());
    inner.add(
        new Trace.InnerStep(
            step.kind(), pack(step.frame()), printed, step.span(), result, steps.size()));
    innerSize += size - before + step.frame().bindings().size();
    size = before;
  }

  void add(RunStep step, int printed) {
    List<Trace.Change> changes = new ArrayList<>();
    for (RunStep.Change change : step.changes()) {
      Variable variable = change.binding().variable();
      Value before = change.before();
      changes.add(new Trace.Change(pack(variable), before == null ? null : pack(variable, before)));
    }
    packCallers(step.frame());
    Integer result = step.result() == null ? null : pack(step.result());
    steps.add(new Trace.Step(step.kind(), pack(step.frame()), printed, changes, result));
  }

  Trace build(
      String output,
      boolean innerCut,
      @Nullable Text cut,
      List<Diagnostic> aborts,
      @Nullable Reduction reduction) {
    return new Trace(
        steps,
        inner,
        innerCut,
        frames.items(),
        variables.items(),
        values.items(),
        rows.items(),
        output,
        cut,
        Problem.of(aborts),
        aborts.stream().anyMatch(abort -> abort.code().equals(CommonCode.END_OF_INPUT)),
        reduction);
  }

  private void packCallers(RunStep.Frame frame) {
    Deque<RunStep.Frame> unpacked = new ArrayDeque<>();
    RunStep.Frame caller = frame.caller();
    while (caller != null && !isPacked(caller)) {
      unpacked.push(caller);
      caller = caller.caller();
    }
    callers.subList(frame.depth() - unpacked.size(), callers.size()).clear();
    for (RunStep.Frame outermostFirst : unpacked) {
      callers.add(new Packed<>(outermostFirst, pack(outermostFirst)));
    }
  }

  private boolean isPacked(RunStep.Frame caller) {
    return caller.depth() < callers.size() && callers.get(caller.depth()).isOf(caller);
  }

  private int pack(RunStep.Frame frame) {
    List<Integer> names = new ArrayList<>();
    List<Integer> contents = new ArrayList<>();
    for (RunStep.Binding binding : frame.bindings()) {
      names.add(pack(binding.variable()));
      contents.add(pack(binding.variable(), binding.value()));
    }
    Integer caller = frame.caller() == null ? null : callers.get(frame.depth() - 1).index();
    return intern(
        frames,
        new Trace.Frame(frame.name(), frame.at(), frame.depth(), names, contents, caller),
        () -> frame.name().length() + 2 * INDEX_SIZE * names.size());
  }

  private int pack(Variable variable) {
    return variableIndices.computeIfAbsent(
        variable,
        key -> {
          Symbol<?> symbol = requireNonNull(key.symbol());
          Symbol<?> hidden = symbol.hidden();
          return variables.intern(
              new Trace.Variable(
                  key.name(),
                  TypeInWords.name(symbol.type()),
                  symbol.declaration(),
                  symbol.scope().span(),
                  hidden == null ? null : hidden.declaration()));
        });
  }

  private int pack(Variable holder, Value value) {
    Packed<Value> last = lastValues.get(holder);
    if (last == null || !last.isOf(value)) {
      last = new Packed<>(value, pack(value));
      lastValues.put(holder, last);
    }
    return last.index();
  }

  private int pack(Value value) {
    if (!(value instanceof Value.Cells grid)) {
      Text text = ((Value.Scalar) value).text();
      return intern(values, new Trace.Scalar(text), () -> text.toString().length());
    }
    List<Integer> corner = new ArrayList<>();
    for (List<Text> row : grid.corner()) {
      corner.add(intern(rows, row, () -> Text.join("\",\"", row).toString().length()));
    }
    return intern(
        values,
        new Trace.Grid(grid.rows(), grid.columns(), grid.isPicture(), corner),
        () -> INDEX_SIZE * corner.size());
  }

  private <T> int intern(Pool<T> pool, T item, IntSupplier cost) {
    int known = pool.items().size();
    int index = pool.intern(item);
    size += index == known ? cost.getAsInt() : 0;
    return index;
  }
}
