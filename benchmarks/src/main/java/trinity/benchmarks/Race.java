package trinity.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** Times whole processes in turns, so that a slow moment of the machine falls on all alike. */
final class Race {

  private static final int WATCH_INTERVAL_MILLIS = 5;

  private Race() {}

  /**
   * What one process did.
   *
   * @param answer a checksum of its output
   */
  record Lap(double seconds, long answer) {}

  /** The median lap of each command. */
  static List<Lap> run(int rounds, List<List<String>> commands)
      throws IOException, InterruptedException {
    List<List<Lap>> laps = commands.stream().<List<Lap>>map(command -> new ArrayList<>()).toList();
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < commands.size(); i++) {
        laps.get(i).add(lap(commands.get(i)));
      }
    }
    for (int i = 0; i < commands.size(); i++) {
      require(
          laps.get(i).stream().map(Lap::answer).distinct().count() == 1,
          "the answer varies",
          commands.get(i));
    }
    return laps.stream()
        .map(
            all ->
                all.stream()
                    .sorted(Comparator.comparingDouble(Lap::seconds))
                    .toList()
                    .get(rounds / 2))
        .toList();
  }

  private static Lap lap(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = start(command);
    try (CheckedInputStream output =
        new CheckedInputStream(process.getInputStream(), new CRC32())) {
      output.transferTo(OutputStream.nullOutputStream());
      require(process.waitFor() == 0, "it failed", command);
      return new Lap((System.nanoTime() - start) / 1e9, output.getChecksum().getValue());
    }
  }

  /** The most memory that a command held, in MiB, as Linux reports it; NaN elsewhere. */
  static double peakMemory(List<String> command, int exitCode)
      throws IOException, InterruptedException {
    Process process = start(command);
    double peak = Double.NaN;
    while (!process.waitFor(WATCH_INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
      try {
        Matcher line =
            Pattern.compile("VmHWM:\\s*(\\d+)")
                .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
        peak = line.find() ? Long.parseLong(line.group(1)) / 1024.0 : peak;
      } catch (IOException endedOrNotLinux) {
        // The last reading stands.
      }
    }
    require(process.exitValue() == exitCode, "it failed", command);
    return peak;
  }

  /** What a command prints, or null if it cannot be started or fails. */
  static @Nullable String ask(String... command) throws InterruptedException {
    try {
      Process process = start(List.of(command));
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return process.waitFor() == 0 ? output.strip() : null;
    } catch (IOException notInstalled) {
      return null;
    }
  }

  private static Process start(List<String> command) throws IOException {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  static void require(boolean holds, String otherwise, Object subject) {
    if (!holds) {
      throw new IllegalStateException(otherwise + ": " + subject);
    }
  }
}
