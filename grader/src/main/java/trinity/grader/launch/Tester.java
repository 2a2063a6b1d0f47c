package trinity.grader.launch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.host.Crashes;
import trinity.grader.host.Diagnosis;
import trinity.grader.host.Shell;
import trinity.grader.host.Sources;
import trinity.grader.launch.Trial.Outcome;
import trinity.grader.run.Execution;
import trinity.grader.run.Workspaces;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Texts;
import trinity.toolkit.Stage;

/**
 * Finds out how a built program takes its input. Teams word their answers freely, so the sign that
 * one reads the program is that it answers two programs differently.
 */
final class Tester {
  /** No language's program, nor even its tokens. */
  private static final String JUNK = "x ) 1 @ ? $ ~ `\n";

  private static final Pattern EXTENSION = Pattern.compile("(?<=[\\s'\"`*(>])\\.[A-Za-z]{1,12}\\b");
  private static final Pattern PAUSE = Pattern.compile("(?i)\\b(?:enter|intro|any key|tecla)\\b");
  private static final Pattern WORD = Pattern.compile("\\p{L}++");
  private static final Crashes CRASHES = new Crashes(List.of(), Set.of());
  private static final int MOST_EXTENSIONS = 5;
  private static final int MOST_BARE_NAMES = 3;

  /** Some translators must be told where to write. */
  private static final String TRANSLATION = "out.py";

  private final Commands commands;
  private final TinyProgram program;
  private final Workspaces workspaces;
  private final Sources sources;
  private final String file;

  Tester(Commands commands, TinyProgram program, Workspaces workspaces, String file)
      throws IOException {
    this.commands = commands;
    this.program = program;
    this.workspaces = workspaces;
    this.sources = new Sources(workspaces.template());
    this.file = file;
  }

  /** The best way to give the program to a command that lacks its arguments. */
  Trial test(String start) throws IOException, InterruptedException {
    String direct = start + " {}";
    Execution first = run(direct, program.extensions().get(0), program.text());
    Diagnosis known = Diagnosis.of(first.answer().both(), sources);
    if (known != null && first.answer().exitCode() != 0) {
      return broken(direct, known, first.answer());
    }
    Trial best = withEnter(withEveryExtension(direct, first));
    for (String command : otherForms(start, first.answer().both() + " " + sources.text(file))) {
      if (best.outcome() == Outcome.ACCEPTS || best.outcome() == Outcome.STOPPED) {
        break;
      }
      Trial plain = judge(command);
      Trial trial = plain.readsTheProgram() ? withEnter(plain) : plain;
      if (trial.readsTheProgram() && trial.outcome().compareTo(best.outcome()) < 0) {
        best = trial;
      }
    }
    return best;
  }

  /** Some programs end with "press Enter", and crash or wait for ever if there is no input left. */
  private Trial withEnter(Trial trial) throws IOException, InterruptedException {
    boolean mayBePaused =
        switch (trial.outcome()) {
          case READS, BROKEN -> true;
          // A second hang would cost another time limit, so it takes a sign of a pause.
          case STOPPED -> sources.has(file, PAUSE);
          default -> false;
        };
    if (!mayBePaused) {
      return trial;
    }
    Trial answered = judge("{ cat; printf '\\n\\n'; } | (" + trial.command() + ")");
    return answered.readsTheProgram() && answered.outcome().compareTo(trial.outcome()) < 0
        ? answered
        : trial;
  }

  /** How a whole command does. */
  Trial judge(String command) throws IOException, InterruptedException {
    return judge(command, program.extensions().get(0), null);
  }

  /** A suite may mix extensions, of which a team knows only one. */
  private Trial withEveryExtension(String command, Execution first)
      throws IOException, InterruptedException {
    Trial trial = judge(command, program.extensions().get(0), first);
    for (String extension : program.extensions().subList(1, program.extensions().size())) {
      if (trial.readsTheProgram() && !judge(command, extension, null).readsTheProgram()) {
        return new Trial(command, Outcome.IGNORES);
      }
    }
    return trial;
  }

  /** Takes a text in which the team may name the extension that it wants. */
  private List<String> otherForms(String start, String hints) {
    Set<String> extensions = new LinkedHashSet<>(program.otherExtensions());
    extensions.addAll(program.extensions());
    EXTENSION.matcher(hints).results().map(MatchResult::group).forEach(extensions::add);
    if (program.extensions().size() == 1) {
      extensions.removeAll(program.extensions());
    }
    List<String> forms = new ArrayList<>();
    List<String> byBareName = new ArrayList<>(List.of(start + " " + bareName("{}")));
    for (String extension : extensions.stream().limit(MOST_EXTENSIONS).toList()) {
      String copy = "f={}; f=${f%.*}" + Shell.word(extension) + "; [ -e \"$f\" ] || cp {} \"$f\"; ";
      forms.add(copy + start + " \"$f\"");
      byBareName.add(copy + start + " " + bareName("\"$f\""));
    }
    forms.addAll(byBareName.stream().limit(MOST_BARE_NAMES).toList());
    if (commands.settings().stage() == Stage.TRANSLATE) {
      forms.addAll(forms.stream().map(form -> form + " " + TRANSLATION).toList());
      forms.add(0, start + " {} " + TRANSLATION);
    }
    // Before the next, as one that asks for a file would take the program's text for a name.
    forms.add("{ printf '%s\\n' {}; cat; } | (" + start + ")");
    forms.add(start + " < {}");
    return forms;
  }

  /** For a program that refuses a path, or puts its own folder before the name. */
  private static String bareName(String path) {
    return "\"$(ln -sf " + path + " . && basename " + path + ")\"";
  }

  /** Takes the run on the valid program, if that has been made. */
  private Trial judge(String command, String extension, @Nullable Execution made)
      throws IOException, InterruptedException {
    Execution run = made != null ? made : run(command, extension, program.text());
    if (run.breach() != null) {
      return new Trial(command, Outcome.STOPPED);
    }
    Answer valid = run.answer();
    Answer scrambled =
        program.text().isEmpty() ? valid : run(command, extension, program.scrambled()).answer();
    Crashes.Crash crash = CRASHES.find(valid, "");
    if (differ(valid, scrambled) || differ(valid, run(command, extension, JUNK).answer())) {
      Outcome outcome = valid.exitCode() == 0 && crash == null ? Outcome.ACCEPTS : Outcome.READS;
      return new Trial(command, outcome, null, listsTokens(valid, scrambled));
    }
    Diagnosis known = Diagnosis.of(valid.both(), sources);
    if (known != null) {
      return broken(command, known, valid);
    } else if (crash != null) {
      // A crash does not show whether the team's code or the version of a library is to blame.
      Text remedy =
          Text.of("it may need another version of its tools, or a `command` under [submissions]");
      return broken(command, new Diagnosis(crash.cause(), remedy, true), valid);
    }
    boolean isSilent = valid.exitCode() == 0 && valid.both().isBlank();
    return new Trial(command, isSilent ? Outcome.SILENT : Outcome.IGNORES);
  }

  private Execution run(String command, String extension, String text)
      throws IOException, InterruptedException {
    return commands.run(workspaces, command, extension, text);
  }

  private Trial broken(String command, Diagnosis first, Answer answer)
      throws IOException, InterruptedException {
    Diagnosis cause = first.inFull(sources, commands.tools());
    return new Trial(
        command,
        cause.missesFileOf(sources) ? Outcome.MISPLACED : Outcome.BROKEN,
        new Launch.Failed(
            Text.of("%s cannot start: %s", Wording.quote(file), cause.text()),
            Texts.shown("$ " + command + "\n" + answer.both()),
            cause.mayBeTheMachine()),
        false);
  }

  /** But for addresses in memory, which differ from run to run. */
  private static boolean differ(Answer one, Answer other) {
    String address = "0x\\p{XDigit}++";
    return one.exitCode() != other.exitCode()
        || !one.both().replaceAll(address, "").equals(other.both().replaceAll(address, ""));
  }

  /** Given more of the same tokens in the wrong order, a lexer says more and nothing new. */
  private static boolean listsTokens(Answer valid, Answer scrambled) {
    List<String> before = words(valid);
    List<String> after = words(scrambled);
    return valid.exitCode() == scrambled.exitCode()
        && after.size() > before.size()
        && Set.copyOf(before).containsAll(after);
  }

  private static List<String> words(Answer answer) {
    return WORD.matcher(answer.both()).results().map(MatchResult::group).toList();
  }
}
