package trinity.generator.fault;

import java.util.ArrayList;
import java.util.List;
import trinity.generator.Node;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.ExitCode;
import trinity.toolkit.Format;
import trinity.toolkit.Job;
import trinity.toolkit.Stage;
import trinity.toolkit.Transcript;

/**
 * A faulty translator of GCL. Where its fault leaves a run as it was, it gives the reference's
 * translation. Elsewhere it gives Python that does what the faulty run does. So no fault is caught
 * by the mere text of a translation that works.
 */
final class Mistranslation {
  private static final String STATE = "\n(state)";

  private Mistranslation() {}

  static Reply reply(
      Fault fault, AnyLanguage language, String file, Program program, Format format) {
    Reply wrong = run(fault, language, file, program);
    Reply right = run(Fault.none(language, Stage.RUN), language, file, program);
    if (wrong.exitCode() == right.exitCode() && wrong.out().equals(right.out())) {
      Transcript reference =
          Job.ofText(file, program.text())
              .language(language)
              .stage(Stage.TRANSLATE)
              .format(format)
              .capture("");
      return new Reply(reference.outcome().exitCode(), reference.output(), reference.errors());
    } else if (wrong.exitCode() >= ExitCode.LEXICAL_ERROR
        && wrong.exitCode() <= ExitCode.STATIC_ERROR) {
      return fault.reply(file, fault.misread(program), Stage.RUN, format);
    }
    return new Reply(ExitCode.SUCCESS, python(wrong), "");
  }

  private static Reply run(Fault fault, AnyLanguage language, String file, Program program) {
    Program misread = fault.misread(program);
    Program telling = misread.withText(tellingItsState(language, misread.text()));
    return fault.reply(file, telling, Stage.RUN, Format.TEXT);
  }

  /** The program, with one more instruction that prints the variables of its outermost block. */
  private static String tellingItsState(AnyLanguage language, String text) {
    Reading reading = Reading.of(language, text, Stage.CHECK);
    Node block = reading.tree();
    if (block == null || !reading.isValid()) {
      return text;
    }
    List<String> items = new ArrayList<>();
    for (Node child : block.children()) {
      if (child.role().equals("declare")) {
        for (String name : child.outline().attribute("names").split(", ", -1)) {
          items.add("'" + name + "': \" + " + name + " + \"");
        }
      }
    }
    String print =
        "; print \"" + STATE.replace("\n", "\\n") + "{" + String.join(", ", items) + "}\"";
    return new StringBuilder(text).insert(block.span().end() - 1, print).toString();
  }

  private static String python(Reply run) {
    int state = run.out().lastIndexOf(STATE);
    String printed = state < 0 ? run.out() : run.out().substring(0, state);
    if (state >= 0) {
      String dict = run.out().substring(state + STATE.length()).strip();
      printed += printed.isEmpty() || printed.endsWith("\n") ? "" : "\n";
      printed += dict.replace(": true", ": True").replace(": false", ": False") + "\n";
    }
    String literal = printed.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    return ("import sys\nsys.stdout.write(\"" + literal + "\")\n")
        + (run.exitCode() == ExitCode.SUCCESS ? "" : "sys.exit(\"error: the program aborted\")\n");
  }
}
