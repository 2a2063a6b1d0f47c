package trinity.testsuite.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import trinity.core.Diagnostic;
import trinity.core.text.MessageLocale;
import trinity.core.text.PoFile;

/**
 * Each catalogue translates exactly the sentences of the source. {@code make catalogues} lists
 * them.
 */
class MessageCatalogueTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root", ".."));

  private static Set<SourceMessage> inSource;

  @BeforeAll
  static void readSource() throws IOException {
    inSource = SourceMessages.in(ROOT).keySet();
  }

  static Stream<MessageLocale> locales() {
    return MessageLocale.tags().stream()
        .map(MessageLocale::named)
        .filter(locale -> !locale.isEnglish());
  }

  @Test
  void everyCatalogueIsListed() throws IOException {
    try (Stream<Path> files =
        Files.list(ROOT.resolve("core/src/main/resources/trinity/core/text"))) {
      assertEquals(
          locales().map(locale -> locale + ".po").sorted().toList(),
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".po"))
              .sorted()
              .toList());
    }
  }

  @ParameterizedTest
  @MethodSource("locales")
  void everyMessageHasATranslation(MessageLocale locale) {
    Set<SourceMessage> untranslated = new LinkedHashSet<>(inSource);
    for (PoFile.Entry entry : locale.catalogue().entries()) {
      int forms = entry.plural().isEmpty() ? 1 : locale.catalogue().pluralRule().forms();
      if (entry.translations().size() == forms && !entry.translations().contains("")) {
        untranslated.remove(messageOf(entry));
      }
    }
    assertEquals(Set.of(), untranslated);
  }

  @ParameterizedTest
  @MethodSource("locales")
  void everyTranslationHasAMessage(MessageLocale locale) {
    assertEquals(
        List.of(),
        locale.catalogue().entries().stream()
            .filter(entry -> !inSource.contains(messageOf(entry)))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("locales")
  void placeholdersAreAlike(MessageLocale locale) {
    assertEquals(
        List.of(),
        locale.catalogue().entries().stream().filter(entry -> !hasItsPlaceholders(entry)).toList());
  }

  @Test
  void theCheckOfPlaceholdersNoticesOneThatIsLostAddedOrBroken() {
    for (String translation : List.of("%s", "%s %s %s", "%2$s %2$s", "%s %s 5%", "%s %d")) {
      assertFalse(
          hasItsPlaceholders(new PoFile.Entry("", "%s of %s", "", List.of(translation))),
          translation);
    }
    assertTrue(
        hasItsPlaceholders(new PoFile.Entry("", "%s of %s", "", List.of("%2$s, %1$s: 5%%"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Text.of(role + \" must be\")",
        "Text.of(\"%s\")",
        "Text.of(\"a\", b)",
        "Text.count(n, one, one + \"s\")"
      })
  void aGluedSentenceIsRefused(String call) {
    String code = "import trinity.core.text.Text; class A { Object a = " + call + "; }";
    assertThrows(IllegalArgumentException.class, () -> JavaMessages.in(code));
  }

  /** Those methods are for users of the API. What they are given stays in English. */
  @Test
  @Tag("slow")
  void theProductGivesNoDiagnosticAPlainString() {
    List<String> calls =
        new ClassFileImporter()
            .importPackages("trinity").stream()
                .filter(
                    type -> !type.getName().matches("trinity\\.(core\\.Diagnostic|testsuite)\\b.*"))
                .flatMap(type -> type.getCodeUnitCallsFromSelf().stream())
                .filter(MessageCatalogueTest::wordsADiagnosticWithAString)
                .map(JavaCall::getDescription)
                .toList();
    assertEquals(List.of(), calls);
  }

  private static boolean wordsADiagnosticWithAString(JavaCall<?> call) {
    List<String> types =
        call.getTarget().getRawParameterTypes().stream().map(type -> type.getSimpleName()).toList();
    return call.getTargetOwner()
            .getName()
            .matches(Diagnostic.class.getName() + "(\\$Label|\\$Advice)?")
        && call.getName().matches("<init>|of|ofFile|label|note|help|onlyHelp")
        && types.contains("String")
        && !types.contains("Text");
  }

  private static boolean hasItsPlaceholders(PoFile.Entry entry) {
    Set<Integer> ofOne = SourceMessage.placeholders(entry.english());
    Set<Integer> ofMany =
        entry.plural().isEmpty() ? ofOne : SourceMessage.placeholders(entry.plural());
    return entry.translations().stream()
        .filter(translation -> !translation.isEmpty())
        .map(SourceMessage::placeholders)
        .allMatch(shown -> shown.equals(ofOne) || shown.equals(ofMany));
  }

  private static SourceMessage messageOf(PoFile.Entry entry) {
    return new SourceMessage(entry.context(), entry.english(), entry.plural());
  }
}
