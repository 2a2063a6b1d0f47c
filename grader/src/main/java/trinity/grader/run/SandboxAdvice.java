package trinity.grader.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import trinity.core.text.Text;

/** Says why a system forbids bubblewrap, and what its owner can do. */
final class SandboxAdvice {
  private static final String APPARMOR = "kernel.apparmor_restrict_unprivileged_userns";
  private static final String CLONE = "kernel.unprivileged_userns_clone";
  private static final String MOST = "user.max_user_namespaces";

  private static final Text APPARMOR_REMEDY =
      Text.of(
          "give `bwrap` an AppArmor profile that allows `userns`, or run %s", sysctl(APPARMOR, 0));
  private static final Text CONTAINER_REMEDY =
      Text.of("start the container with `--privileged`, or grade as root with `--run-as=nobody`");

  private SandboxAdvice() {}

  /**
   * The reason and the remedy, as a sentence with no full stop.
   *
   * @param complaint what bubblewrap printed
   * @param root the root of the file system, where the kernel's settings are read
   */
  static Text of(String complaint, Path root) {
    if (isSet(root, MOST, "0")) {
      return Text.of("User namespaces are switched off: run %s", sysctl(MOST, 15000));
    } else if (isSet(root, CLONE, "0")) {
      return Text.of("Only root may make user namespaces: run %s", sysctl(CLONE, 1));
    } else if (isSet(root, APPARMOR, "1") || complaint.matches(".*(?:uid map|RTM_NEWADDR).*")) {
      return Text.of(
          "AppArmor forbids its user namespaces, as on Ubuntu 24.04: %s", APPARMOR_REMEDY);
    } else if (Files.exists(root.resolve(".dockerenv"))
        || Files.exists(root.resolve("run/.containerenv"))) {
      return Text.of(
          "This container forbids its user namespaces: %s; if the host has AppArmor, run %s there",
          CONTAINER_REMEDY, sysctl(APPARMOR, 0));
    }
    return Text.of(
        "It needs user namespaces, which a system may forbid. Under AppArmor, %s; in a container, %s",
        APPARMOR_REMEDY, CONTAINER_REMEDY);
  }

  private static String sysctl(String setting, int value) {
    return "`sudo sysctl " + setting + "=" + value + "`";
  }

  private static boolean isSet(Path root, String setting, String value) {
    try {
      // These files claim to be empty, and give their value only to one whole read.
      Path file = root.resolve("proc/sys/" + setting.replace('.', '/'));
      return Files.readAllLines(file).contains(value);
    } catch (IOException absent) {
      return false;
    }
  }
}
