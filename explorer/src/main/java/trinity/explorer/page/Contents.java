package trinity.explorer.page;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import trinity.explorer.recording.Phases;
import trinity.explorer.recording.Program;
import trinity.explorer.recording.Trace;
import trinity.toolkit.Language;
import trinity.toolkit.Stage;

/**
 * What a page starts with.
 *
 * @param editable whether a server stands behind it
 * @param stage whose pane is open at first
 * @param entries the menu of programs; the first is open
 */
public record Contents(
    boolean editable, Stage stage, List<Dialect> languages, List<Entry> entries) {
  public Contents(boolean editable, Stage stage, List<Entry> entries) {
    this(editable, stage, Arrays.stream(Language.values()).map(Dialect::new).toList(), entries);
  }

  /** What the page must know of a language. */
  public record Dialect(Language name, String extension, boolean translates) {
    Dialect(Language language) {
      this(language, language.extensions().get(0), language.has(Stage.TRANSLATE));
    }
  }

  /** A program of the menu. In an exported page it comes with its recordings. */
  public record Entry(
      Program program, boolean example, @Nullable Phases phases, @Nullable Trace trace) {}
}
