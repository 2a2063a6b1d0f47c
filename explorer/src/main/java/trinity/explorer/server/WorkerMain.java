package trinity.explorer.server;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import trinity.core.text.MessageLocale;
import trinity.explorer.exercise.Exercise;
import trinity.explorer.recording.Json;
import trinity.explorer.recording.Phases;
import trinity.explorer.recording.Program;
import trinity.explorer.recording.RunRecorder;
import trinity.interpreter.runtime.Input;
import trinity.toolkit.LanguageFile;
import trinity.toolkit.Stage;
import trinity.toolkit.pipeline.Compilation;
import trinity.toolkit.pipeline.DeepStack;

/**
 * The process behind a {@link Worker}. Its argument is the locale, and its first line of input has
 * the texts of the languages' files. For each later line, which holds a task and its JSON, it
 * writes one line.
 */
final class WorkerMain {
  /** What a worker does with what it is sent. */
  enum Task {
    PHASES,
    RUN,
    SOLVE
  }

  private WorkerMain() {}

  public static void main(String[] arguments) throws IOException, LanguageFile.Mistake {
    ProcessHandle.current().parent().ifPresent(WorkerMain::haltWith);
    MessageLocale locale = MessageLocale.orEnglish(arguments[0]);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, US_ASCII));
    List<LanguageFile> loaded = new ArrayList<>();
    for (String text : Json.read(requireNonNullElse(requests.readLine(), "[]"), String[].class)) {
      loaded.add(LanguageFile.ofText("language.toml", text));
    }
    for (String line = requests.readLine(); line != null; line = requests.readLine()) {
      String[] parts = line.split(" ", 2);
      Task task = Task.valueOf(parts[0]);
      if (task == Task.SOLVE) {
        Exercise exercise = Json.read(parts[1], Exercise.class);
        System.out.println(DeepStack.call(() -> Json.write(exercise.solve(locale), locale)));
      } else {
        Program program = Json.readProgram(parts[1], loaded);
        System.out.println(DeepStack.call(() -> answer(task, program, locale)));
      }
    }
  }

  /** An idle worker sees its input close; a busy one would outlive a server that was killed. */
  @SuppressWarnings("FutureReturnValueIgnored")
  private static void haltWith(ProcessHandle server) {
    server.onExit().thenRun(() -> Runtime.getRuntime().halt(0));
  }

  private static String answer(Task task, Program program, MessageLocale locale) {
    Compilation<?, ?> compilation = program.newCompilation();
    if (task == Task.PHASES) {
      return Json.write(Phases.of(compilation, program.language()), locale);
    } else if (!program.language().has(Stage.RUN) || !compilation.advanceTo(Stage.RUN)) {
      return "null";
    }
    return Json.write(
        RunRecorder.record(compilation, Input.of(program.input()), RunRecorder.LIMITS), locale);
  }
}
