package trinity.explorer;

import java.util.ArrayList;
import java.util.List;
import trinity.explorer.exercise.Exercise;
import trinity.explorer.page.Contents;
import trinity.explorer.recording.Program;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Stage;

/** The programs that a served page offers. */
public final class Menu {
  private Menu() {}

  /** The lecturer's own files, and then the examples, starting with those in {@code first}. */
  public static Contents of(List<Program> named, List<Exercise> exercises, AnyLanguage first) {
    List<Program> examples = Examples.all();
    List<Contents.Entry> entries = new ArrayList<>();
    for (Program program : named) {
      entries.add(new Contents.Entry(withExampleInput(program, examples), false, null, null));
    }
    examples.stream()
        .sorted((a, b) -> Boolean.compare(b.language() == first, a.language() == first))
        .forEach(example -> entries.add(new Contents.Entry(example, true, null, null)));
    List<Contents.ExerciseEntry> others = new ArrayList<>();
    exercises.forEach(own -> others.add(new Contents.ExerciseEntry(own, false, null)));
    Examples.exercises().forEach(each -> others.add(new Contents.ExerciseEntry(each, true, null)));
    return new Contents(true, Stage.LEX, entries, others);
  }

  /** A file that is one of the examples gets its input, though no other file is read from disk. */
  private static Program withExampleInput(Program program, List<Program> examples) {
    for (Program example : examples) {
      if (program.input().isEmpty() && example.text().equals(program.text())) {
        return program.withInput(example.input());
      }
    }
    return program;
  }
}
