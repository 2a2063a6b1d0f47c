package trinity.explorer.recording;

import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.core.Span;
import trinity.core.text.Text;
import trinity.toolkit.trace.RunStep;

/**
 * A recorded run. Steps have most of their state in common, so they refer to it by index.
 *
 * @param inner the first steps inside expressions
 * @param innerCut whether there were more of those
 * @param rows the rows of all grids
 * @param cut why steps are missing; null if none are
 * @param problems the abort, if there was one
 * @param lacksInput whether that is because the input has ended
 * @param reduction the same run by the program's term, if it has one that can be shown
 */
public record Trace(
    List<Step> steps,
    List<InnerStep> inner,
    boolean innerCut,
    List<Frame> frames,
    List<Variable> variables,
    List<Datum> values,
    List<List<Text>> rows,
    String output,
    @Nullable Text cut,
    List<Problem> problems,
    boolean lacksInput,
    @Nullable Reduction reduction) {

  /**
   * A {@link RunStep}, whose span is its frame's.
   *
   * @param printed how much of the output precedes it
   */
  public record Step(
      RunStep.Kind kind, int frame, int printed, List<Change> changes, @Nullable Integer result) {}

  /** A step inside an expression, which comes after so many ordinary ones. */
  public record InnerStep(
      RunStep.Kind kind, int frame, int printed, Span span, @Nullable Integer result, int after) {}

  /** A variable that was set, and its earlier value if it had one. */
  public record Change(int variable, @Nullable Integer before) {}

  /** A call in progress; {@code values} runs parallel to {@code variables}. */
  public record Frame(
      String name,
      Span at,
      int depth,
      List<Integer> variables,
      List<Integer> values,
      @Nullable Integer caller) {}

  /**
   * A declared variable.
   *
   * @param hides the declaration that it hides within {@code scope}
   */
  public record Variable(String name, Text type, Span span, Span scope, @Nullable Span hides) {}

  /** A value. */
  public sealed interface Datum {}

  /** A number or a truth value. */
  public record Scalar(Text text) implements Datum {}

  /** A grid, and the rows of its top left corner. The cells of a picture are characters. */
  public record Grid(int rows, int columns, boolean picture, List<Integer> corner)
      implements Datum {}
}
