package trinity.grader.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import trinity.grader.io.Folders;
import trinity.grader.io.Json;
import trinity.grader.io.TextFiles;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.suite.Visibility;
import trinity.grader.verdict.Texts;

/** One submission's results, in the form that Gradescope reads. */
public final class GradescopeResults {
  private static final int LONGEST_OUTPUT = 20_000;

  private GradescopeResults() {}

  /** Writes the first submission's results, with {@code ofHidden} for each hidden case. */
  public static void write(Results results, Visibility ofHidden, Path file) {
    SubmissionResult team = results.submissions().get(0);
    Phrasebook book = results.feedbackFor(team);
    List<String> overview = new ArrayList<>(team.notes().stream().map(book::say).toList());
    overview.addAll(team.footnotes(book));
    team.findings().forEach(each -> overview.add(each.account(book)));
    overview.addAll(
        team.repair() == null ? List.of() : List.of(book.quote(team.repair().difference())));
    overview.addAll(team.problem() == null ? List.of() : List.of(book.say(team.problem())));
    overview.addAll(team.log() == null ? List.of() : List.of(book.quote(team.log())));
    ObjectNode root = Json.MAPPER.createObjectNode();
    root.put("score", team.score());
    root.put(
        "execution_time",
        (long) Math.ceil(team.cases().stream().mapToDouble(CaseResult::seconds).sum()));
    describe(root, book, String.join("\n\n", overview), Visibility.VISIBLE);
    root.put("stdout_visibility", "hidden");
    ArrayNode tests = root.putArray("tests");
    for (Attempt attempt : results.attempts(team)) {
      ObjectNode test = tests.addObject();
      test.put("name", Texts.printable(attempt.info().name()));
      test.put("score", attempt.result().score());
      test.put("max_score", attempt.info().weight());
      test.put("status", attempt.result().passed() ? "passed" : "failed");
      describe(
          test,
          book,
          attempt.result().passed() ? "" : attempt.account(book),
          attempt.info().hidden() ? ofHidden : Visibility.VISIBLE);
    }
    TextFiles.write(Folders.real(file), Json.write(root));
  }

  /** Gradescope would otherwise show a student's output as HTML. */
  private static void describe(
      ObjectNode node, Phrasebook book, String output, Visibility visibility) {
    node.put("output", Texts.printable(book.quote(Texts.abridge(output, LONGEST_OUTPUT))));
    node.put("output_format", "text");
    node.put("visibility", visibility.toString());
  }
}
