package trinity.grader.unpack;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import trinity.grader.io.Names;

/** Tells a team's code from the paperwork around it. Many files, such as tests, are neither. */
public final class FileKinds {
  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?isu)(?!(?:CMakeLists|requirements)\\.txt$).*\\.(?:pdf|txt|md|rst|tex|rtf|html?|url|webloc"
              + "|docx?|pp[ts]x?|xlsx?|od[tspg]|key|pages|csv|png|jpe?g|gif|svg|heic|mp[34]|mov|mkv|webm)"
              + "|readme|l[eé]e?me|licen[cs]e|authors|informe|integrantes|not[ae]s?");

  private static final Pattern CODE =
      Pattern.compile(
          "(?is).*\\.(?:py[cz3]?|rb|ry|racc|l?hs|cabal|[xyl]|java|class|jar|j?flex|cup|g4|kt|scala|clj"
              + "|[ch](?:pp|c|xx)?|cs|go|rs|ml[ly]?|[mc]?js|ts|(?:ba)?sh|pl|php|lua|rkt|swift|exs?)"
              + "|(?:gnu)?makefile|rakefile|CMakeLists\\.txt|run");

  private FileKinds() {}

  /** Whether a file is a report, a note or slides, such as teams put beside their work. */
  static boolean isDocument(String name) {
    return DOCUMENT.matcher(name).matches();
  }

  /** Whether a file is a source, a script or a compiled program. */
  public static boolean isCode(Path file) throws IOException {
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Names.of(file).startsWith(".")) {
      return false;
    } else if (CODE.matcher(Names.of(file)).matches()) {
      return true;
    }
    byte[] head = Archives.headOf(file);
    return Archives.startsWith(head, "#!") || Archives.startsWith(head, "\u007FELF");
  }
}
