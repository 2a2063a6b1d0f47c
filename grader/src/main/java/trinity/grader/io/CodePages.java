package trinity.grader.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decodes people's and files' names where nothing says how they were encoded. */
public final class CodePages {
  /** Those of Windows, of its console and its zips, and of Excel for the Mac. */
  private static final List<Charset> WESTERN =
      Stream.of("windows-1252", "IBM850", "x-MacRoman")
          .filter(Charset::isSupported)
          .map(Charset::forName)
          .toList();

  private static final String COMMONEST_LETTERS = "áéíóúñ";
  private static final String OTHER_LETTERS = "üçãõâêôàèäößÁÉÍÓÚÑÜÇÄÖ";

  private CodePages() {}

  /** As UTF-8 if it is that, and else in the code page that makes the most usual letters of it. */
  public static String decode(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return WESTERN.stream()
          .map(page -> new String(bytes, page))
          .max(Comparator.comparingInt(CodePages::likelihood))
          .orElseThrow();
    }
  }

  /** Each part by itself, since a folder and its files may have been named on different systems. */
  public static String decodePath(byte[] bytes) {
    return Stream.of(new String(bytes, ISO_8859_1).split("/", -1))
        .map(part -> decode(part.getBytes(ISO_8859_1)))
        .collect(Collectors.joining("/"));
  }

  private static int likelihood(String text) {
    return text.chars()
        .map(c -> COMMONEST_LETTERS.indexOf(c) >= 0 ? 3 : OTHER_LETTERS.indexOf(c) >= 0 ? 2 : 0)
        .sum();
  }
}
