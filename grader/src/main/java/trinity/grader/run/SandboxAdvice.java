package trinity.grader.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Says why a system forbids bubblewrap, and what its owner can do. */
final class SandboxAdvice {
  private static final String APPARMOR = "kernel.apparmor_restrict_unprivileged_userns";
  private static final String CLONE = "kernel.unprivileged_userns_clone";
  private static final String MOST = "user.max_user_namespaces";

  private static final String APPARMOR_REMEDY =
      "give `bwrap` an AppArmor profile that allows `userns`, or run " + sysctl(APPARMOR, 0);
  private static final String CONTAINER_REMEDY =
      "start the container with `--privileged`, or grade as root with `--run-as=nobody`";

  private SandboxAdvice() {}

  /**
   * The reason and the remedy, as a sentence with no full stop.
   *
   * @param complaint what bubblewrap printed
   * @param root the root of the file system, where the kernel's settings are read
   */
  static String of(String complaint, Path root) {
    if (isSet(root, MOST, "0")) {
      return "User namespaces are switched off: run " + sysctl(MOST, 15000);
    } else if (isSet(root, CLONE, "0")) {
      return "Only root may make user namespaces: run " + sysctl(CLONE, 1);
    } else if (isSet(root, APPARMOR, "1") || complaint.matches(".*(?:uid map|RTM_NEWADDR).*")) {
      return "AppArmor forbids its user namespaces, as on Ubuntu 24.04: " + APPARMOR_REMEDY;
    } else if (Files.exists(root.resolve(".dockerenv"))
        || Files.exists(root.resolve("run/.containerenv"))) {
      return "This container forbids its user namespaces: "
          + (CONTAINER_REMEDY + "; if the host has AppArmor, run " + sysctl(APPARMOR, 0))
          + " there";
    }
    return "It needs user namespaces, which a system may forbid. Under AppArmor, "
        + (APPARMOR_REMEDY + "; in a container, " + CONTAINER_REMEDY);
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
