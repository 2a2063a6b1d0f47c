package trinity.grader.suite;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Stage;

/**
 * The stages whose result a submission is handed, so that a team whose parser failed can still
 * write a checker. All of them come before the stage under test.
 */
public record GivenStages(List<Stage> stages) {
  private static final String KEY = "given";
  private static final Object[] CHOICES = {Stage.LEX, Stage.PARSE, Stage.CHECK, "none"};

  static GivenStages read(Table root, Stage tested, @Nullable AnyLanguage language) {
    if (!(root.choice(KEY, CHOICES) instanceof Stage last)) {
      return new GivenStages(List.of());
    } else if (root.has("reference") && language == null) {
      throw root.mistake(KEY, "needs `lang`, since the suite has a `reference` of its own");
    } else if (language != null && !language.has(last)) {
      throw root.mistake(KEY, "names the stage `" + last + "`, which " + language + " lacks");
    }
    // `--stage` may put a suite's programs to an earlier stage than its file has in mind.
    if (last.compareTo(tested) >= 0 && (root.isFlag(KEY) || !root.isFlag("stage"))) {
      throw root.mistake(
          KEY, "must be a stage before `" + tested + "`, or it would give the answer away");
    }
    return new GivenStages(
        Stream.of(Stage.values())
            .filter(stage -> stage.compareTo(last) <= 0 && stage.compareTo(tested) < 0)
            .toList());
  }

  /** Each stage's JSON for a program, by the name of its file. */
  Map<String, String> files(AnyLanguage language, String fileName, String program) {
    Map<String, String> files = new HashMap<>();
    for (Stage stage : stages) {
      Job job = Job.ofText(fileName, program).language(language).stage(stage).format(Format.JSON);
      files.put(fileName + "." + stage + ".json", job.capture("").output());
    }
    return files;
  }
}
