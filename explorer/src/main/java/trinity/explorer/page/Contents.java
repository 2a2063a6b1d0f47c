package trinity.explorer.page;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import trinity.explorer.exercise.Exercise;
import trinity.explorer.exercise.Solution;
import trinity.explorer.recording.Phases;
import trinity.explorer.recording.Program;
import trinity.explorer.recording.Trace;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;

/**
 * What a page starts with.
 *
 * @param editable whether a server stands behind it
 * @param stage whose pane is open at first
 * @param entries the menu of programs
 */
public record Contents(
    boolean editable,
    Stage stage,
    List<LanguageFacts> languages,
    List<Entry> entries,
    List<ExerciseEntry> exercises) {

  public Contents(
      boolean editable, Stage stage, List<Entry> entries, List<ExerciseEntry> exercises) {
    this(editable, stage, languagesFor(editable, entries), entries, exercises);
  }

  /** Automata are large, so a page that cannot be edited has only those of its programs. */
  private static List<LanguageFacts> languagesFor(boolean editable, List<Entry> entries) {
    Set<AnyLanguage> used = new LinkedHashSet<>();
    entries.forEach(entry -> used.add(entry.program().language()));
    return Stream.concat(
            used.stream().filter(LanguageFile.class::isInstance),
            Stream.of(Language.values()).filter(language -> editable || used.contains(language)))
        .map(LanguageFacts::of)
        .toList();
  }

  /** A program of the menu. In an exported page it comes with its recordings. */
  public record Entry(
      Program program, boolean example, @Nullable Phases phases, @Nullable Trace trace) {}

  /** A grammar or expressions of the menu. In an exported page they come solved. */
  public record ExerciseEntry(Exercise program, boolean example, @Nullable Solution solution) {}
}
