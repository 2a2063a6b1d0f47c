package trinity.grader.run;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import trinity.grader.Course;

class SandboxAdviceTest {
  @ParameterizedTest
  @CsvSource({
    "proc/sys/kernel/apparmor_restrict_unprivileged_userns, 1, no, AppArmor forbids, userns=0",
    "other, 1, bwrap: setting up uid map: Permission denied, AppArmor forbids, profile",
    "proc/sys/kernel/unprivileged_userns_clone, 0, no, Only root, userns_clone=1",
    "proc/sys/user/max_user_namespaces, 0, no, User namespaces are switched off, namespaces=15000",
    ".dockerenv, '', no, This container, --run-as",
    "proc/sys/kernel/unprivileged_userns_clone, 1, no, It needs user namespaces, AppArmor"
  })
  void itSaysWhyAndWhatToDo(
      String file, String value, String complaint, String why, String remedy, @TempDir Path root)
      throws IOException {
    new Course(root).write(file, value + "\n");
    String advice = SandboxAdvice.of(complaint, root).toString();
    assertTrue(advice.startsWith(why) && advice.contains(remedy), advice);
  }
}
