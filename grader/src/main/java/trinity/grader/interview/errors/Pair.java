package trinity.grader.interview.errors;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Sample;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.reference.Twins;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/** The answers to a program that fails, and to its valid twin. */
record Pair(Sample mistaken, Sample twin) {
  /** For a lexer that lacks numbers or strings, and so complains of the script's twins too. */
  private static final Script.Family PLAIN_TOKENS =
      new Script.Family(
          "zqa + zqb\n  (zqc)", List.of("zqa + zqb $\n  (zqc)", "zqa + zqb\n` (zqc)"));

  /** Whether the mistake is stray characters alone, so that the twin lacks no token. */
  boolean hasTheSameTokens() {
    return mistaken.right().failed() == Stage.LEX && textsOf(mistaken).equals(textsOf(twin));
  }

  private static List<String> textsOf(Sample sample) {
    return sample.right().tokens().stream().map(Token::text).toList();
  }

  /** Puts the script's mistakes to the team, and adds the twins that the suite has. */
  static List<Pair> gather(Interview interview) throws IOException, InterruptedException {
    List<Pair> pairs = amongCases(interview.samples());
    List<Script.Family> families = new ArrayList<>(interview.script().families());
    families.addAll(interview.stage() == Stage.LEX ? List.of(PLAIN_TOKENS) : List.of());
    for (Script.Family family : families) {
      RightAnswer valid = interview.rightAnswer(family.valid(), "");
      Sample twin = valid.failed() == null ? interview.ask(valid) : null;
      for (String program : twin == null ? List.<String>of() : family.mistaken()) {
        RightAnswer right = interview.rightAnswer(program, "");
        Sample mistaken = failsInTheTeam(right, interview.stage()) ? interview.ask(right) : null;
        if (mistaken != null) {
          pairs.add(new Pair(mistaken, requireNonNull(twin)));
        }
      }
    }
    return pairs;
  }

  private static List<Pair> amongCases(List<Sample> cases) {
    IdentityHashMap<RightAnswer, Sample> answers = new IdentityHashMap<>();
    cases.forEach(sample -> answers.put(sample.right(), sample));
    List<RightAnswer> valid = cases.stream().filter(Sample::isValid).map(Sample::right).toList();
    List<Pair> pairs = new ArrayList<>();
    for (Sample sample : cases) {
      Sample twin = sample.isValid() ? null : answers.get(Twins.among(sample.right(), valid));
      if (twin != null) {
        pairs.add(new Pair(sample, twin));
      }
    }
    return pairs;
  }

  /** A translator does not run the program, so its aborts are asked of the translation. */
  static boolean failsInTheTeam(RightAnswer right, Stage stage) {
    return right.failed() != null && (right.failed() != Stage.RUN || stage != Stage.TRANSLATE);
  }
}
