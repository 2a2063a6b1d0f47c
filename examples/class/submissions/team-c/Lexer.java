import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sample submission with one fault: a bad character ends in an uncaught exception. */
public final class Lexer {
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<blank>\\s+|#.*)|[A-Za-z]\\w*|\\d+(\\.\\d+)?|\"([^\"\\\\]|\\\\.)*\""
              + "|\\.([-+*/%]|div|mod)\\.|[=/<>]=|[-+*/%<>&|'=,:;()\\[\\]{}]");

  public static void main(String[] arguments) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(arguments[0]));
    for (int row = 1; row <= lines.size(); row++) {
      String line = lines.get(row - 1);
      Matcher piece = PIECE.matcher(line);
      for (int at = 0; at < line.length(); at = piece.end()) {
        if (!piece.region(at, line.length()).lookingAt()) {
          throw new IllegalStateException("no rule for " + line.charAt(at));
        }
        if (piece.group("blank") == null) {
          System.out.println("Token(" + piece.group() + ") " + row + " " + (at + 1));
        }
      }
    }
  }
}
