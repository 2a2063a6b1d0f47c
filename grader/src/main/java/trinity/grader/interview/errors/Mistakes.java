package trinity.grader.interview.errors;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.toolkit.Stage;

/** The part of an interview that puts each kind of mistake to a team, beside a valid twin. */
public final class Mistakes {
  /** A valid program and its mistaken twins, as answered. */
  public record Family(Sample valid, List<Sample> mistaken) {}

  private Mistakes() {}

  public static List<Family> ask(Interview interview) throws IOException, InterruptedException {
    List<Family> families = new ArrayList<>();
    for (Script.Family family : interview.script().families()) {
      Sample valid = interview.ask(interview.rightAnswer(family.valid(), ""));
      if (valid != null && valid.reply().failure() == null) {
        families.add(new Family(valid, answers(interview, family.mistaken())));
      }
    }
    return families;
  }

  private static List<Sample> answers(Interview interview, List<String> programs)
      throws IOException, InterruptedException {
    List<Sample> samples = new ArrayList<>();
    for (String program : programs) {
      RightAnswer right = interview.rightAnswer(program, "");
      Stage phase = right.failed();
      // A translator does not run the program, so its aborts are asked of the translation.
      if (phase == null || (phase == Stage.RUN && interview.stage() == Stage.TRANSLATE)) {
        continue;
      }
      Optional.ofNullable(interview.ask(right)).ifPresent(samples::add);
      if (phase == interview.stage() && phase.compareTo(Stage.CHECK) < 0 && !isAtEnd(right)) {
        // On one line, even a team that never counts lines shows how it writes a place.
        RightAnswer flat = interview.rightAnswer(program.replace('\n', ' '), "");
        Optional.ofNullable(interview.ask(flat)).ifPresent(samples::add);
      }
    }
    return samples;
  }

  /** Whether the mistake is that the file ends too soon, which has no token to point at. */
  public static boolean isAtEnd(RightAnswer right) {
    return right.failed() == Stage.PARSE && right.errors().get(0).fact("kind").isEmpty();
  }

  /** For instance {@code a syntax error}. */
  public static String name(Stage phase) {
    return switch (phase) {
      case LEX -> "a lexical error";
      case PARSE -> "a syntax error";
      case CHECK -> "a static error";
      default -> "an abort";
    };
  }
}
