package trinity.grader.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import trinity.grader.io.GradingException;

/**
 * Another user, as whom root runs the submissions where no sandbox can be made.
 *
 * @param prefix what goes before a command, to run it as that user
 */
record Account(UserPrincipal user, List<String> prefix) {
  /** A pipe belongs to its maker, and {@code > /dev/stderr} must be able to open it again. */
  private static final String SHARE_PIPES =
      "for pipe in /proc/$$/fd/1 /proc/$$/fd/2; do [ -p $pipe ] && chown -f \"$0\" $pipe; done;"
          + " exec \"$@\"";

  static Account of(String name, Machine machine) throws InterruptedException {
    Path setpriv = machine.find("setpriv");
    if (setpriv == null) {
      throw new GradingException("`--run-as` needs `setpriv`, from the package util-linux");
    }
    try {
      UserPrincipal user =
          FileSystems.getDefault().getUserPrincipalLookupService().lookupPrincipalByName(name);
      Process id = new ProcessBuilder("id", "-g", "--", name).start();
      String group = new String(id.getInputStream().readAllBytes(), UTF_8).strip();
      if (id.waitFor() != 0) {
        throw new IOException("no such user");
      }
      return new Account(
          user,
          List.of(
              "/bin/sh",
              "-c",
              SHARE_PIPES,
              name,
              setpriv.toString(),
              "--reuid=" + name,
              "--regid=" + group,
              "--clear-groups",
              "--no-new-privs",
              "--"));
    } catch (IOException e) {
      throw new GradingException("`--run-as`: there is no user `" + name + "`");
    }
  }
}
