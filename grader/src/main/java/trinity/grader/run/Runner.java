package trinity.grader.run;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import trinity.core.text.Text;
import trinity.grader.io.GradingException;
import trinity.grader.io.ScratchFolder;
import trinity.grader.verdict.Answer;
import trinity.grader.verdict.Judgement;

/** Runs commands in workspaces, any number at once. Closing it ends them and deletes the files. */
public final class Runner implements AutoCloseable {
  private static final Limits PROBE_LIMITS = new Limits(1L << 30, 1L << 20, 1L << 20, 100);
  private static final Duration PROBE_TIMEOUT = Duration.ofMinutes(1);

  /** The exit code after a signal is this and its number. */
  private static final int SIGNALLED = 128;

  private static final int INTERRUPTED = SIGNALLED + 2;

  private static final int SHUTDOWN_GRACE_MILLIS = 200;

  /**
   * A leak check ends a program before its output is flushed, and Python 3.12 warns of escapes that
   * earlier versions took in silence.
   */
  private static final Map<String, String> QUIET_TOOLS =
      Map.of(
          "ASAN_OPTIONS", "detect_leaks=0",
          "LSAN_OPTIONS", "detect_leaks=0",
          "PYTHONWARNINGS", "ignore::SyntaxWarning");

  /**
   * A command, and what it is given.
   *
   * @param fileName the name under which {@code {}} finds the program; empty for a build
   * @param beside the text of each other file in the program's folder, by name
   */
  public record Task(
      String command,
      String fileName,
      String program,
      Map<String, String> beside,
      String input,
      Limits limits,
      Duration timeout) {
    /** A command that is given no program. */
    public Task(String command, Limits limits, Duration timeout) {
      this(command, "", "", Map.of(), "", limits, timeout);
    }
  }

  private final Containment containment;
  private final Map<String, String> variables;
  private final Map<Path, Path> userLibraries;
  private final @Nullable Path setsid;
  private final @Nullable Account account;
  private final ScratchFolder scratchFolder;
  private final Path scratch;
  private final Set<ProcessTree> running = ConcurrentHashMap.newKeySet();
  private final ExecutorService readers = Executors.newCachedThreadPool(Runner::daemon);
  private @Nullable Sandbox sandbox;
  private volatile boolean closed;

  /** Makes the scratch folder. Nothing is contained before {@link #contain} is called. */
  public Runner(Containment containment, Machine machine) throws InterruptedException {
    this.containment = containment;
    variables = machine.passedOn();
    userLibraries = Libraries.ofUser(machine);
    setsid = machine.find("setsid");
    account = containment.user() == null ? null : Account.of(containment.user(), machine);
    Path temporary =
        Path.of(machine.variables().getOrDefault("TMPDIR", System.getProperty("java.io.tmpdir")));
    try {
      scratchFolder = ScratchFolder.in(temporary, "grade");
      scratch = Workspace.asPassage(scratchFolder.path());
    } catch (IOException e) {
      throw new GradingException("make a folder in", temporary, e);
    }
  }

  /** Sets the sandbox up, and tries it: many containers and some distributions forbid one. */
  public void contain(Machine machine, Consumer<Text> warnings)
      throws IOException, InterruptedException {
    if (account != null) {
      String failure = containment.mode() == SandboxMode.REQUIRE ? "it has no sandbox" : probe();
      if (failure != null) {
        throw new GradingException("`--run-as` cannot be used: " + failure);
      }
    } else if (containment.mode() != SandboxMode.OFF) {
      Text failure = trySandbox(machine, warnings);
      if (failure != null && containment.mode() == SandboxMode.REQUIRE) {
        throw new GradingException("a sandbox is required, but " + failure);
      } else if (failure != null) {
        sandbox = null;
        warnings.accept(
            Text.of(
                "no sandbox, since %s. Until then, submissions can use the network, and read and change your files",
                failure));
      }
    }
  }

  private @Nullable Text trySandbox(Machine machine, Consumer<Text> warnings)
      throws IOException, InterruptedException {
    Path bubblewrap = machine.find("bwrap");
    if (bubblewrap == null) {
      return Text.of(
          "bubblewrap (`bwrap`) is not on PATH. On Linux, install the package `bubblewrap`");
    }
    List<Path> secrets = new ArrayList<>(containment.secrets());
    secrets.add(scratch);
    secrets.addAll(machine.homes());
    List<Path> toolchains = Toolchains.of(machine, scratch, containment, warnings);
    for (Toolkit toolkit : Toolkit.all(machine, toolchains)) {
      if (!toolkit.isNamedIn(containment, machine)) {
        secrets.addAll(toolkit.parts());
      }
    }
    sandbox =
        new Sandbox(bubblewrap, toolchains, secrets, Files.createDirectory(scratch.resolve("etc")));
    String failure = probe();
    return failure == null
        ? null
        : Text.of(
            "bubblewrap does not work here (%s). %s",
            failure, SandboxAdvice.of(failure, Path.of("/")));
  }

  /** Why a command that does nothing fails; null if it runs. */
  private @Nullable String probe() throws InterruptedException {
    try {
      Answer answer =
          run(newWorkspace(scratch), new Task(":", PROBE_LIMITS, PROBE_TIMEOUT)).answer();
      return answer.exitCode() == 0
          ? null
          : answer.both().lines().findFirst().orElse("exit code " + answer.exitCode());
    } catch (IOException e) {
      return GradingException.reason(e).toString();
    }
  }

  public boolean isSandboxed() {
    return sandbox != null;
  }

  /** The folders that the teacher named. */
  public List<Path> toolchains() {
    return containment.toolchains();
  }

  /** A new folder for one submission's files. */
  public Path newFolder() throws IOException {
    return Workspace.passage(scratch, "team");
  }

  /** A new workspace inside such a folder. */
  public Workspace newWorkspace(Path folder) throws IOException {
    return new Workspace(folder, account == null ? null : account.user());
  }

  /**
   * Runs a command to its end or its limit, and then ends all that it started.
   *
   * @throws InterruptedException also if the runner was closed, since that run proves nothing
   */
  public Execution run(Workspace workspace, Task task) throws IOException, InterruptedException {
    String folder = sandbox == null ? workspace.program().toString() : Sandbox.PROGRAM_FOLDER;
    if (!task.fileName().isEmpty()) {
      workspace.write(workspace.program().resolve(task.fileName()), task.program());
    }
    for (Map.Entry<String, String> file : task.beside().entrySet()) {
      workspace.write(workspace.program().resolve(file.getKey()), file.getValue());
    }
    if (!task.input().isEmpty()) {
      workspace.write(workspace.input(), task.input());
    }
    workspace.linkInHome(userLibraries);
    ProcessBuilder builder = builder(workspace, task, folder + "/" + task.fileName());
    long start = System.nanoTime();
    ProcessTree tree = new ProcessTree(builder);
    running.add(tree);
    Process process = tree.process();
    try {
      requireOpen();
      Capture out = new Capture(process.getInputStream(), task.limits().output());
      Capture err = new Capture(process.getErrorStream(), task.limits().output());
      readers.execute(out);
      readers.execute(err);
      Watchdog watchdog = new Watchdog(tree, List.of(out, err), workspace, task.limits());
      Judgement breach = watchdog.watch(task.timeout());
      Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
      // A sandbox that ends by itself has taken all its processes with it.
      if (sandbox == null || breach != null || process.exitValue() > SIGNALLED) {
        tree.end();
      }
      Answer answer =
          new Answer(process.waitFor(), clean(out.text(), folder), clean(err.text(), folder));
      if (setsid == null && answer.exitCode() == INTERRUPTED) {
        // With no session of its own the command hears Ctrl-C too, and may do so first.
        Thread.sleep(SHUTDOWN_GRACE_MILLIS);
      }
      requireOpen();
      return new Execution(answer, breach == null ? watchdog.flood() : breach, elapsed);
    } catch (IOException | InterruptedException | RuntimeException e) {
      tree.end();
      throw e;
    } finally {
      running.remove(tree);
      // Closes the pipes, on another thread in case an escaped process keeps a reader blocked.
      readers.execute(process::destroyForcibly);
    }
  }

  private ProcessBuilder builder(Workspace workspace, Task task, String program) {
    Map<String, String> environment = environment(workspace, task);
    List<String> line = new ArrayList<>();
    if (setsid != null) {
      line.add(setsid.toString());
    }
    line.addAll(account == null ? List.of() : account.prefix());
    if (sandbox != null) {
      // Set on the inside, since loading a locale is much of what `setsid` would do.
      String locale = requireNonNull(environment.remove("LC_ALL"));
      line.addAll(sandbox.prefix(workspace, setsid != null, locale));
    }
    line.addAll(List.of("/bin/sh", "-c", ShellScript.of(task), "sh", program));
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(workspace.submission().toFile())
            .redirectInput(
                task.input().isEmpty() ? new File("/dev/null") : workspace.input().toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder;
  }

  private Map<String, String> environment(Workspace workspace, Task task) {
    String home = sandbox == null ? workspace.temporary().toString() : Sandbox.TEMPORARY_FOLDER;
    Map<String, String> environment = new HashMap<>(variables);
    environment.putAll(Map.of("HOME", home, "TMPDIR", home));
    environment.putAll(QUIET_TOOLS);
    environment.putAll(containment.environment());
    // A JVM sizes its heap by the machine, and would pass the limit with garbage alone. It takes
    // its folders from the account, whatever the variables say.
    String options =
        ("-XX:MaxRAM=" + task.limits().memory() + " -XX:MaxRAMPercentage=60")
            + javaProperty("user.home", environment.getOrDefault("HOME", home))
            + javaProperty("java.io.tmpdir", environment.getOrDefault("TMPDIR", home));
    environment.merge("JAVA_TOOL_OPTIONS", options, (suites, own) -> own + " " + suites);
    return environment;
  }

  private static String javaProperty(String name, String value) {
    return " -D" + name + "='" + value.replace("'", "'\"'\"'") + "'";
  }

  /** Takes out what the grader itself caused: the program's folder, and the JVM's notice. */
  private static String clean(String output, String programFolder) {
    String text = output.replace(programFolder + "/", "");
    String notice = "Picked up JAVA_TOOL_OPTIONS: ";
    return text.contains(notice) ? text.replaceAll("(?m)^" + notice + ".*\n?", "") : text;
  }

  private void requireOpen() throws InterruptedException {
    if (closed) {
      throw new InterruptedException("the run was stopped");
    }
  }

  public boolean isClosed() {
    return closed;
  }

  /** May be called twice, and from a shutdown hook. */
  @Override
  public synchronized void close() {
    closed = true;
    try {
      for (ProcessTree tree : running) {
        tree.end();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    scratchFolder.close();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "pipe reader");
    thread.setDaemon(true);
    return thread;
  }
}
