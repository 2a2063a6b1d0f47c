package trinity.checker;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import trinity.core.Spanned;
import trinity.core.Wording;
import trinity.core.text.Text;

/** The types that a function takes and gives. */
public record Signature<T>(List<T> parameters, T result) {
  /**
   * Reports the arguments of a call that do not match the parameters.
   *
   * @param fits whether an argument's type, the first, will do for a parameter's
   */
  public void check(
      Context<T> context,
      Symbol<T> function,
      Spanned call,
      List<? extends Spanned> arguments,
      List<T> types,
      BiPredicate<T, T> fits) {
    Text declared = Text.of("declared as %s", Wording.quote(this));
    if (types.size() != parameters.size()) {
      context.report(
          StaticErrors.argumentCount(call, function.name(), parameters.size(), types.size())
              .label(function.declaration(), declared));
      return;
    }
    for (int i = 0; i < types.size(); i++) {
      if (!fits.test(types.get(i), parameters.get(i))) {

        context.report(
            StaticErrors.wrongArgument(
                    function, i + 1, arguments.get(i), types.get(i), parameters.get(i))
                .label(function.declaration(), declared));
      }
    }
  }

  @Override
  public String toString() {
    StringJoiner list = new StringJoiner(", ", "(", ") -> " + result);
    for (T parameter : parameters) {
      list.add(parameter.toString());
    }
    return list.toString();
  }
}
