package trinity.grader.launch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import trinity.core.Wording;
import trinity.core.text.Text;
import trinity.grader.host.EntryPoint;
import trinity.grader.host.EntryPoint.Kind;
import trinity.grader.host.HostLanguage;
import trinity.grader.host.Shell;
import trinity.grader.host.Sources;
import trinity.grader.host.Start;
import trinity.grader.host.Tools;
import trinity.grader.launch.Trial.Outcome;
import trinity.grader.run.Workspaces;
import trinity.grader.suite.Recipes.Recipe;
import trinity.grader.unpack.FileKinds;

/** Works out how one submission is built and started, by trying its likeliest entry points. */
final class Finder {
  private static final int MOST_ENTRY_POINTS = 12;

  /** Each costs a whole time limit. */
  private static final int MOST_STOPPED = 2;

  /** The files after a build, unless it failed. */
  private record Built(Workspaces workspaces, Launch.@Nullable Failed failure) {}

  /** How an entry point did, after a build of its own. */
  private record Attempt(EntryPoint entry, Start start, Workspaces workspaces, Trial trial) {
    Outcome outcome() {
      return trial.outcome();
    }
  }

  private final Commands commands;
  private final Tools tools;
  private final TinyProgram program;
  private final Workspaces workspaces;
  private final Map<String, Built> builds = new HashMap<>();
  private final List<Attempt> attempts = new ArrayList<>();
  private final List<Text> notes = new ArrayList<>();

  /** What has been run on the workspaces, before any entry point's own build. */
  private String commonBuild = "";

  private boolean isBuildGiven;
  private Launch.@Nullable Failed ownBuildFailure;

  Finder(Commands commands, TinyProgram program, Workspaces workspaces) {
    this.commands = commands;
    this.tools = commands.tools();
    this.program = program;
    this.workspaces = workspaces;
  }

  /**
   * Afterwards the workspaces start from what the chosen build left.
   *
   * @param givenBuild the suite's build, which has been run; empty if it gives none
   */
  Launch find(String givenBuild) throws IOException, InterruptedException {
    commonBuild = givenBuild;
    isBuildGiven = !givenBuild.isEmpty();
    Launch.Failed failure = isBuildGiven ? null : runOwnBuild();
    if (failure != null) {
      return failure;
    }
    Sources sources = new Sources(workspaces.template());
    List<EntryPoint> entries = entryPoints(sources);
    Ranking ranking =
        new Ranking(commands.settings().stage(), program.language(), entries, sources);
    for (EntryPoint entry : ranking.sorted().stream().limit(MOST_ENTRY_POINTS).toList()) {
      Attempt attempt = attempt(entry);
      if (attempt.trial().readsTheProgram() && ranking.fits(entry, attempt.trial().listsTokens())) {
        return choose(attempt);
      }
      attempts.add(attempt);
      if (attempts.stream().filter(each -> each.outcome() == Outcome.STOPPED).count()
          == MOST_STOPPED) {
        break;
      }
    }
    return settle(sources);
  }

  /** A team's build that fails is passed over, since the sources may be built another way. */
  private Launch.@Nullable Failed runOwnBuild() throws IOException, InterruptedException {
    Sources sources = new Sources(workspaces.template());
    String own = OwnBuild.of(sources, tools);
    if (!own.isEmpty() || HostLanguage.all().stream().anyMatch(host -> host.compiles(sources))) {
      commonBuild = OwnBuild.clearing(sources);
    } else if (sources.all().stream().anyMatch(sources::isBinary)) {
      notes.add(
          Text.of("There is no build, so compiled programs are taken as they were handed in."));
    }
    List<String> generated = OwnBuild.generated(sources, tools);
    if (!generated.isEmpty()) {
      commonBuild = Shell.steps(commonBuild, "rm -f " + Shell.paths(generated));
    }
    Launch.Failed failure = commands.build(commonBuild, workspaces);
    if (failure == null) {
      Workspaces branch = workspaces.branch();
      ownBuildFailure = commands.build(own, branch);
      if (ownBuildFailure == null) {
        workspaces.adopt(branch);
        commonBuild = Shell.steps(commonBuild, own);
      } else {
        notes.add(Text.of("`%s` was passed over, as %s.", own, ownBuildFailure.problem()));
      }
    }
    return failure;
  }

  /** Compiled programs come first, so that what a Makefile made is not built a second time. */
  private List<EntryPoint> entryPoints(Sources sources) throws IOException, InterruptedException {
    List<EntryPoint> ofHosts = new ArrayList<>();
    for (HostLanguage host : HostLanguage.all()) {
      ofHosts.addAll(host.entryPoints(sources, tools));
    }
    Set<String> taken = ofHosts.stream().map(EntryPoint::file).collect(Collectors.toSet());
    List<EntryPoint> entries = new ArrayList<>(Scripts.entryPoints(sources, tools, taken));
    entries.addAll(ofHosts);
    return entries;
  }

  /** The first start that accepts the program; else the first that reads it; else the first. */
  private Attempt attempt(EntryPoint entry) throws IOException, InterruptedException {
    Attempt best = attempt(entry, entry.starts().get(0), null);
    for (Start start : entry.starts().subList(1, entry.starts().size())) {
      if (best.trial().isFinal()) {
        break;
      }
      Attempt next = attempt(entry, start, null);
      if (next.outcome().compareTo(best.outcome()) < 0
          && (next.trial().failure() == null || best.outcome() == Outcome.MISPLACED)) {
        best = next;
      }
    }
    return best.trial().isFinal() ? best : withOtherVersions(best);
  }

  /** Another version counts only if it works: its complaints are not about the team's mistake. */
  private Attempt withOtherVersions(Attempt usual) throws IOException, InterruptedException {
    Attempt best = usual;
    for (Start start : usual.entry().otherVersions().starts()) {
      Attempt next = attempt(usual.entry(), start, usual.trial().readsTheProgram() ? usual : null);
      if (next.trial().readsTheProgram() && next.outcome().compareTo(best.outcome()) < 0) {
        best = next;
      }
      if (best.outcome() == Outcome.ACCEPTS) {
        break;
      }
    }
    return best;
  }

  /** Takes the attempt that has shown how the program is given, if there is one. */
  private Attempt attempt(EntryPoint entry, Start start, @Nullable Attempt model)
      throws IOException, InterruptedException {
    Built built = builds.get(start.build());
    if (built == null) {
      Workspaces branch = workspaces.branch();
      built = new Built(branch, commands.build(start.build(), branch));
      builds.put(start.build(), built);
    }
    Launch.Failed failure = built.failure();
    Trial trial = new Trial(start.command(), Outcome.BROKEN, failure, false);
    if (failure == null) {
      Tester tester = new Tester(commands, program, built.workspaces(), entry.file());
      trial =
          model == null
              ? tester.test(start.command())
              : tester.judge(
                  model.trial().command().replace(model.start().command(), start.command()));
    }
    return new Attempt(entry, start, built.workspaces(), trial);
  }

  /**
   * With nothing confirmed, the likeliest entry point that did anything decides. So a parser that
   * does not compile is reported, and the lexer beside it is not graded in its place.
   */
  private Launch settle(Sources sources) throws IOException {
    attempts.removeAll(attempts.stream().filter(each -> isPartOfAnother(each, sources)).toList());
    List<Attempt> active =
        attempts.stream().filter(attempt -> attempt.outcome() != Outcome.SILENT).toList();
    Attempt likeliest = (active.isEmpty() ? attempts : active).stream().findFirst().orElse(null);
    if (likeliest == null) {
      return ownBuildFailure != null ? ownBuildFailure : nothingFound(sources);
    }
    Launch.Failed failure = likeliest.trial().failure();
    if (failure != null) {
      return realCause(likeliest, failure);
    } else if (ownBuildFailure != null && !likeliest.trial().readsTheProgram()) {
      return ownBuildFailure;
    } else if (active.isEmpty()
        && attempts.stream().allMatch(each -> each.entry().kind() == Kind.MODULE)) {
      return new Launch.Failed(
          Text.of(
              "it has no main program: %s reads no argument and no input, and prints nothing",
              Wording.quote(likeliest.entry().file())),
          null,
          attempts.size() == MOST_ENTRY_POINTS);
    }
    String file = Wording.quote(likeliest.entry().file());
    Text doubt =
        switch (likeliest.outcome()) {
          case STOPPED -> Text.of("%s passes a limit on a tiny program", file);
          case IGNORES, SILENT ->
              Text.of("%s gives the same answer to a valid and an invalid program", file);
          default -> Text.of("%s may be for another stage", file);
        };
    notes.add(Text.of("The command is a guess: %s, and nothing else did better.", doubt));
    return choose(likeliest);
  }

  /** A file that fails alone does no harm, if a program that works loads it. */
  private boolean isPartOfAnother(Attempt part, Sources sources) {
    String stem = Pattern.quote(Sources.stem(part.entry().file()));
    Pattern load = Pattern.compile("(?m)^(?:import|from|require|load).{0,200}\\b" + stem + "\\b");
    return !part.trial().readsTheProgram()
        && attempts.stream()
            .filter(whole -> whole.outcome() == Outcome.ACCEPTS && !whole.trial().listsTokens())
            .anyMatch(whole -> sources.has(whole.entry().file(), load));
  }

  /** A wrapper says only that what it calls is missing, where the build says why. */
  private Launch.Failed realCause(Attempt likeliest, Launch.Failed failure) {
    Launch.Failed cause = failure;
    if (Set.of(Kind.WRAPPER, Kind.MODULE).contains(likeliest.entry().kind())) {
      cause = ownBuildFailure != null ? ownBuildFailure : failure;
      for (Attempt attempt : attempts) {
        if (attempt.entry().kind() == Kind.PROGRAM && attempt.trial().failure() != null) {
          cause = attempt.trial().failure();
          break;
        }
      }
    }
    boolean lacksTool = ownBuildFailure != null && ownBuildFailure.mayBeTheMachine();
    return new Launch.Failed(cause.problem(), cause.log(), cause.mayBeTheMachine() || lacksTool);
  }

  private static Launch.Failed nothingFound(Sources sources) throws IOException {
    Text found =
        sources.all().isEmpty()
            ? Text.of("it has no files")
            : Text.of(
                "it has no `run`, and no main program in Python, Ruby, Haskell, Java, C or C++");
    // Code in another language may be fine.
    boolean hasCode = false;
    for (String file : sources.all()) {
      hasCode |= FileKinds.isCode(sources.path(file));
    }
    return new Launch.Failed(
        Text.of("no command was found: %s; give its `command` under [submissions]", found),
        null,
        hasCode);
  }

  private Launch choose(Attempt chosen) {
    for (Attempt earlier : attempts) {
      Launch.Failed failure = earlier.trial().failure();
      if (failure != null && earlier.entry().kind() != Kind.MODULE) {
        notes.add(Text.of("Another entry point was passed over, as %s.", failure.problem()));
      }
    }
    if (!chosen.start().note().isEmpty()) {
      notes.add(chosen.start().note());
    }
    workspaces.adopt(chosen.workspaces());
    // The suite's build is any script: it may change its folder, or end in a comment.
    String first =
        isBuildGiven && !chosen.start().build().isEmpty()
            ? "sh -c " + Shell.word(commonBuild)
            : commonBuild;
    String command = chosen.trial().command();
    return new Launch.Ready(
        command,
        new Recipe(command, Shell.steps(first, chosen.start().build())),
        List.copyOf(notes));
  }
}
