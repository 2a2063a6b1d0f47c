package trinity.grader.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.grader.verdict.Judgement;
import trinity.grader.verdict.Verdict;

/** In these files each character is a byte. */
class FileCheckTest {
  private static final String CHECKERS = "P1\n2 2\n1 0\n0 1\n";

  private static Judgement compare(String due, String written) {
    return FileCheck.compare("a", due.getBytes(ISO_8859_1), written.getBytes(ISO_8859_1));
  }

  private static String greyPng(int... samples) throws IOException {
    BufferedImage image = new BufferedImage(samples.length, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setPixels(0, 0, samples.length, 1, samples);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream output = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", output);
    }
    return bytes.toString(ISO_8859_1);
  }

  private static WrittenFiles files(String... namesAndTexts) {
    SortedMap<String, byte[]> contents = new TreeMap<>();
    for (int at = 0; at < namesAndTexts.length; at += 2) {
      contents.put(namesAndTexts[at], namesAndTexts[at + 1].getBytes(ISO_8859_1));
    }
    return new WrittenFiles(contents, null);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "P1 # a comment\r\n2 2 1001",
        "P2 2 2 15 0 15 15 0",
        "P3 2 2 255 0 0 0 255 255 255 255 255 255 0 0 0",
        "P4 2 2\n\200\100",
        "P5 2 2 65535\n\0\0\377\377\377\377\0\0",
        "P6 2 2 1\n\0\0\0\1\1\1\1\1\1\0\0\0"
      })
  void theSamePixelsPassInAnyFormat(String image) {
    assertEquals(Judgement.PASS, compare(CHECKERS, image));
    assertEquals(Judgement.PASS, compare(image, CHECKERS));
  }

  @Test
  void aGreyIsTheSameInPng() throws IOException {
    assertEquals(Judgement.PASS, compare("P5 2 1 255\n\n\200", greyPng(10, 128)));
    assertTrue(
        compare(greyPng(10, 128), greyPng(10, 129))
            .reason()
            .toString()
            .endsWith("column 2, is #818181 where #808080 is due"));
    assertTrue(
        compare(CHECKERS, greyPng(1, 2).substring(0, 40))
            .reason()
            .toString()
            .endsWith("is damaged"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P1 4 1 1001|is 4 by 1 pixels, but 2 by 2 are due",
        "P1 2 2 1 0 0|it ends before its last pixel",
        "P1 2 2 1 0 0 2|it has the value 2, and the largest is 1",
        "P1 2 2 1,0|byte 9 is not part of a number",
        "P2 2 2 0|its header gives 0 as the largest value",
        "P1 0 2|it has no pixels",
        "P4 999999999 999999999|which is too large",
        "1 0 0 1|it does not start as a PBM, PGM, PPM or PNG file does",
        "''|it is empty"
      })
  void aBadImageIsWrongForItsReason(String image, String reason) {
    Judgement judgement = compare(CHECKERS, image);
    assertEquals(Verdict.WRONG, judgement.verdict());
    assertTrue(judgement.reason().toString().endsWith(reason), judgement.reason().toString());
  }

  @Test
  void otherFilesAreTextOrBytes() {
    assertEquals(Judgement.PASS, compare("a\nb\n", "a \r\nb"));
    assertEquals("c", compare("a\nb\n", "a\nc\n").difference().actual().marked());
    assertEquals(
        "the file `a` differs from byte 3 on", compare("\0a\n", "\0a\r\n").reason().toString());
    assertEquals(Verdict.UNREAD, compare("P4 9999 9999\n\0", "P4 9999 9999\n\1").verdict());
  }

  @Test
  void severalFilesGoByTheirNames() {
    List<String> patterns = List.of("*.txt");
    WrittenFiles due = files("a.txt", "1", "b.txt", "2");
    assertEquals(Judgement.PASS, FileCheck.of(due, due, patterns).judgement());
    assertEquals(
        "no file `b.txt` is written",
        FileCheck.of(due, files("a.txt", "1"), patterns).judgement().reason().toString());
    assertFalse(FileCheck.of(WrittenFiles.NONE, due, patterns).judgement().passed());
  }

  @Test
  void aLargeImageIsShownSmall() {
    byte[] noise = new byte[3 * 600 * 600];
    new Random(1).nextBytes(noise);
    ShownFile shown = files("a", "P6 600 600 255\n" + new String(noise, ISO_8859_1)).shown().get(0);
    assertEquals("600 by 600 pixels", shown.about().toString());
    assertTrue(shown.png().length() <= 32_000);
  }
}
