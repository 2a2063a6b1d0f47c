package trinity.generator.shrink;

import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import trinity.generator.Layout;
import trinity.generator.Profile;
import trinity.generator.Program;
import trinity.generator.Reading;
import trinity.lexer.Token;
import trinity.toolkit.Stage;

/**
 * Makes a failing program as small as it can, largest cut first. The reference is asked before the
 * implementation, which sees only programs that end as the original does. It needs a deep stack.
 */
public final class Shrinker {
  /** The cuts of a longer program would not fit in memory. */
  public static final int LONGEST = 5_000;

  private final Profile profile;
  private final Stage stage;
  private final Predicate<Program> fails;
  private final BooleanSupplier mustStop;

  /** A program that passed once is not tried again, whichever program it was cut from. */
  private final Set<Program> passed = new HashSet<>();

  public Shrinker(
      Profile profile, Stage stage, Predicate<Program> fails, BooleanSupplier mustStop) {
    this.profile = profile;
    this.stage = stage;
    this.fails = fails;
    this.mustStop = mustStop;
  }

  /** The smallest program that it found. That fails too, and may be the one given. */
  public Program shrink(Program failing) {
    Reading original = read(failing);
    boolean hasOneMistake =
        original.failedStage() == Stage.PARSE && Repair.of(profile, original) != null;
    Predicate<Program> serves =
        program -> {
          Reading reading = read(program);
          return Traits.endingOf(reading).equals(Traits.endingOf(original))
              && reading.errors().size() <= original.errors().size()
              && (!hasOneMistake || Repair.of(profile, reading) != null)
              && !profile.isUntested(program.text(), stage)
              && stillFails(program);
        };
    Program smallest = failing;
    for (Program last = null; !smallest.equals(last); ) {
      last = smallest;
      smallest = cut(smallest, serves);
    }
    Program tidy = smallest.withText(tidied(smallest));
    smallest = tidy.equals(smallest) || serves.test(tidy) ? tidy : smallest;
    Program unfed = new Program(smallest.text(), "");
    return unfed.equals(smallest) || serves.test(unfed) ? unfed : smallest;
  }

  /**
   * One pass. After a cut it goes on with cuts no larger, since the larger ones have just failed.
   */
  private Program cut(Program start, Predicate<Program> serves) {
    Program current = start;
    int largest = Integer.MAX_VALUE;
    for (Program last = null; !current.equals(last); ) {
      last = current;
      for (String text : Reductions.of(profile, read(last), stage)) {
        int size = last.text().length() - text.length();
        if (mustStop.getAsBoolean()) {
          return current;
        } else if (size <= largest && serves.test(last.withText(text))) {
          current = last.withText(text);
          largest = size;
          break;
        }
      }
    }
    return current;
  }

  private boolean stillFails(Program program) {
    boolean failed = !passed.contains(program) && !mustStop.getAsBoolean() && fails.test(program);
    if (!failed) {
      passed.add(program);
    }
    return failed;
  }

  /** Cuts leave ragged blanks. To a lexer those matter, so there they stay. */
  private String tidied(Program program) {
    Reading reading = read(program);
    if (stage == Stage.LEX || reading.failedStage() == Stage.LEX) {
      return program.text().stripTrailing() + "\n";
    }
    StringBuilder line = new StringBuilder();
    int end = 0;
    for (Token token : reading.tokens()) {
      boolean isApart = token.start() > end && !token.text().matches("[;,)]");
      line.append(isApart ? " " : "").append(token.text());
      end = token.end();
    }
    return Layout.of(profile, line.toString());
  }

  private Reading read(Program program) {
    return Reading.of(profile.language(), program, stage);
  }
}
