package trinity.explorer.exercise;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import trinity.automata.listing.Slides;
import trinity.automata.ll.LlParser;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.lr.ParseStep;
import trinity.automata.regex.Dfa;
import trinity.automata.regex.LexMatch;
import trinity.core.Diagnostic;
import trinity.core.text.Text;
import trinity.explorer.recording.Phases;
import trinity.explorer.recording.Problem;

/**
 * All that the page shows of one version of an exercise.
 *
 * @param summary for the status line
 * @param sheets by name, the {@link Figures} of each view that has no steps
 * @param parser without states if there are too many, or the method has none
 */
public record Solution(
    List<Problem> problems,
    Text summary,
    Map<String, List<Object>> sheets,
    Map<String, Slideshow> slideshows,
    @Nullable LrAutomaton parser,
    @Nullable Dfa lexer,
    Trial trial) {

  /** {@link Slides}, with a place for each node. */
  public record Slideshow(Object drawing, @Nullable Object table, List<Slides.Slide> steps) {}

  /**
   * What became of the exercise's input. Only one of the three lists of steps has any.
   *
   * @param obstacle why none has; otherwise empty
   */
  public record Trial(
      Text obstacle,
      List<Problem> problems,
      List<Phases.Lexeme> tokens,
      List<LexMatch> lexer,
      List<ParseStep> parser,
      List<Prediction> predictions) {

    static Trial blocked(Text obstacle, List<Diagnostic> mistakes) {
      return new Trial(obstacle, Problem.of(mistakes), List.of(), List.of(), List.of(), List.of());
    }
  }

  /**
   * A move of the LL(1) parser.
   *
   * @param symbol the top of the stack
   * @param symbols the body of the rule that is predicted
   * @param next the index of the first unread token
   */
  public record Prediction(LlParser.Action action, String symbol, List<String> symbols, int next) {}

  static Solution blocked(Text obstacle, List<Diagnostic> mistakes) {
    return new Solution(
        Problem.of(mistakes),
        Text.EMPTY,
        Map.of(),
        Map.of(),
        null,
        null,
        Trial.blocked(obstacle, List.of()));
  }
}
