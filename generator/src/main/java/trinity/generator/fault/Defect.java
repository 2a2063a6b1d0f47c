package trinity.generator.fault;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import trinity.core.Diagnostic;
import trinity.generator.Reading;
import trinity.interpreter.form.Formula;

/**
 * What a fault does between the reference's stages. Each list holds changes that are made in order,
 * so a defect with nothing in it leaves the reference as it is.
 */
final class Defect {
  /** Each gives the text that the program is mistaken for. */
  final List<Function<Reading, String>> misreadings = new ArrayList<>();

  /** Each gives errors that are reported of a program that has none. */
  final List<Function<Reading, List<Diagnostic>>> falseErrors = new ArrayList<>();

  /** Each says whether an error of a program goes unreported. */
  final List<BiPredicate<String, Diagnostic>> missedErrors = new ArrayList<>();

  final List<UnaryOperator<List<Diagnostic>>> errors = new ArrayList<>();
  final List<UnaryOperator<String>> input = new ArrayList<>();
  final List<UnaryOperator<String>> output = new ArrayList<>();
  final List<UnaryOperator<Formula.Apply>> operations = new ArrayList<>();
  final Set<EngineSlip> slips = EnumSet.noneOf(EngineSlip.class);

  Defect and(Defect other) {
    Defect both = new Defect();
    for (Defect each : List.of(this, other)) {
      both.misreadings.addAll(each.misreadings);
      both.falseErrors.addAll(each.falseErrors);
      both.missedErrors.addAll(each.missedErrors);
      both.errors.addAll(each.errors);
      both.input.addAll(each.input);
      both.output.addAll(each.output);
      both.operations.addAll(each.operations);
      both.slips.addAll(each.slips);
    }
    return both;
  }

  static <T> T applyAll(List<UnaryOperator<T>> changes, T value) {
    T changed = value;
    for (UnaryOperator<T> change : changes) {
      changed = change.apply(changed);
    }
    return changed;
  }
}
