package trinity.grader.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.StampedLock;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command and every process that came from it. The JDK follows parents only, and so loses an
 * orphan. On Linux a process also belongs if it has the command's session, or its mark in the
 * environment.
 */
final class ProcessTree {
  private static final String MARK = "TRINITY_RUN";
  private static final AtomicLong RUNS = new AtomicLong();
  private static final StampedLock STARTS = new StampedLock();
  private static final File PROC = new File("/proc");
  private static final boolean HAS_PROC = new File(PROC, "self/stat").exists();
  private static final Pattern OWN_MEMORY = Pattern.compile("\nRss(?:Anon|Shmem):\\s*([0-9]+)");
  private static final Pattern ALL_MEMORY = Pattern.compile("\nVmRSS:\\s*([0-9]+)");

  // The fields of /proc/PID/stat, counted from the one after the name.
  private static final int PARENT = 1;
  private static final int SESSION = 3;
  private static final int FLAGS = 6;
  private static final int THREADS = 17;

  /** The kernel's flag for a process that will never run its own code again. */
  private static final long EXITING = 0x4;

  private static final int SWEEPS_BEFORE_GROUP_KILL = 3;
  private static final int MOST_SWEEPS = 2000;

  private final Process process;
  private final String mark;

  /** Processes that are older than the command, and need no second look. */
  private final Set<String> older = new HashSet<>(List.of(processIds()));

  /** A handle knows its process's start, so an id that is used again is never mistaken for it. */
  private final Set<ProcessHandle> known = new HashSet<>();

  ProcessTree(ProcessBuilder builder) throws IOException {
    String value = ProcessHandle.current().pid() + "-" + RUNS.incrementAndGet();
    mark = MARK + "=" + value + "\0";
    builder.environment().put(MARK, value);
    long stamp = STARTS.readLock();
    try {
      process = builder.start();
    } finally {
      STARTS.unlockRead(stamp);
    }
    known.add(process.toHandle());
  }

  /**
   * Waits for the commands that are being started. Until then each holds every file that any thread
   * had open, and a program just copied would refuse to run with "Text file busy".
   */
  static void awaitStarts() {
    STARTS.unlockWrite(STARTS.writeLock());
  }

  Process process() {
    return process;
  }

  /** The processes that are running now. */
  synchronized List<ProcessHandle> members() {
    if (!HAS_PROC) {
      process.descendants().forEach(known::add);
      return known.stream().filter(ProcessHandle::isAlive).toList();
    }
    List<ProcessHandle> members = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    String session = Long.toString(process.pid());
    for (String id : processIds()) {
      if (older.contains(id) || !Character.isDigit(id.charAt(0))) {
        continue;
      }
      String stat = read(id, "stat");
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", THREADS + 2);
      ProcessHandle handle = ProcessHandle.of(Long.parseLong(id)).orElse(null);
      if (handle != null
          && fields.length > THREADS
          && (known.contains(handle)
              || fields[SESSION].equals(session)
              || ids.contains(fields[PARENT])
              || read(id, "environ").contains(mark))) {
        known.add(handle);
        ids.add(id);
        if (isRunning(fields)) {
          members.add(handle);
        }
      }
    }
    return members;
  }

  /** Taking a sandbox down is slow, and need not be waited for. Other threads may live on. */
  private static boolean isRunning(String[] fields) {
    return (Long.parseLong(fields[FLAGS]) & EXITING) == 0 || Long.parseLong(fields[THREADS]) > 1;
  }

  /** The bytes of memory that some processes hold, less the files that they map; 0 off Linux. */
  static long memoryOf(List<ProcessHandle> processes) {
    long kibibytes = 0;
    for (ProcessHandle each : processes) {
      String status = read(Long.toString(each.pid()), "status");
      Matcher amount = (status.contains("\nRssAnon:") ? OWN_MEMORY : ALL_MEMORY).matcher(status);
      while (amount.find()) {
        kibibytes += Long.parseLong(amount.group(1));
      }
    }
    return kibibytes << 10;
  }

  /** Kills every member, again and again until none is left to fork. */
  void end() throws InterruptedException {
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      List<ProcessHandle> members = members();
      if (members.isEmpty()) {
        return;
      }
      members.forEach(ProcessHandle::destroyForcibly);
      if (sweep == SWEEPS_BEFORE_GROUP_KILL) {
        killGroup();
      }
      Thread.sleep(1);
    }
  }

  /** One signal to the whole group wins the race against processes that fork as they are killed. */
  private void killGroup() throws InterruptedException {
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + process.pid())
          .redirectError(Redirect.DISCARD)
          .start()
          .waitFor();
    } catch (IOException cannotFork) {
      // The sweeps go on.
    }
  }

  private static String[] processIds() {
    return requireNonNullElse(HAS_PROC ? PROC.list() : null, new String[0]);
  }

  /** Empty if the process has ended, or is somebody else's. */
  private static String read(String id, String file) {
    try (InputStream stream = new FileInputStream(new File(PROC, id + "/" + file))) {
      return new String(stream.readAllBytes(), ISO_8859_1);
    } catch (IOException gone) {
      return "";
    }
  }
}
