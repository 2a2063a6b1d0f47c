package trinity.testsuite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import trinity.core.Source;
import trinity.editor.textmate.ExtensionFiles;
import trinity.lexer.Lexer;
import trinity.lexer.Token;
import trinity.lexer.TokenKind.Role;
import trinity.toolkit.Language;

/** The TextMate grammars, read by VS Code's own engine, against the lexers. */
@Tag("slow")
class TextMateTest {
  private static final Map<Role, String> SCOPES =
      Map.of(
          Role.KEYWORD, "keyword.control",
          Role.NAME, "variable",
          Role.NUMBER, "constant.numeric",
          Role.STRING, "string",
          Role.OPERATOR, "keyword.operator",
          Role.PUNCTUATION, "punctuation");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Language.class)
  void everyCharacterHasTheColourOfItsToken(Language language) throws Exception {
    Run.requireTool(
        "node, after `sh scripts/npm-tools.sh editor`",
        "node editor/node_modules/vscode-textmate/release/main.js");
    ExtensionFiles.main(new String[] {Run.ROOT.toString(), folder.toString(), "1.0.0"});
    List<String> texts = texts(language);
    assertTrue(texts.size() > 200, "too few texts to show anything: " + texts.size());
    new ObjectMapper().writeValue(folder.resolve("texts.json").toFile(), texts);
    Run run =
        Run.shell(
            folder,
            "node '%s/editor/src/test/js/scopes.js' languages/%s.tmLanguage.json texts.json"
                .formatted(Run.ROOT, language));
    assertEquals("", run.err());
    JsonNode coloured = run.json();
    for (int i = 0; i < texts.size(); i++) {
      compare(language, texts.get(i), coloured.get(i));
    }
  }

  private static void compare(Language language, String text, JsonNode scopes) {
    String[] wanted = new String[text.length()];
    Arrays.fill(wanted, "comment");
    for (Token token : scan(language, text).tokens()) {
      Arrays.fill(wanted, token.start(), token.end(), SCOPES.get(token.kind().role()));
    }
    for (int i = 0; i < text.length(); i++) {
      int at = i;
      String scope = scopes.get(at).asText();
      assertTrue(
          Character.isWhitespace(text.charAt(at)) || scope.startsWith(wanted[at] + "."),
          () -> scope + " for " + wanted[at] + ": " + new StringBuilder(text).insert(at, '‸'));
    }
  }

  /** The examples, the test programs, and their tokens run together: those that the lexer takes. */
  private static List<String> texts(Language language) throws IOException {
    List<TestProgram> programs = new ArrayList<>(TestProgram.all());
    programs.addAll(TestProgram.under(Run.ROOT.resolve("examples"), file -> "lex"));
    List<String> texts = new ArrayList<>();
    programs.stream()
        .filter(program -> program.language() == language)
        .forEach(program -> texts.add(new Source("", program.text()).text()));
    List<Token> tokens =
        texts.stream().flatMap(text -> scan(language, text).tokens().stream()).toList();
    List<List<String>> words =
        language.definition().grammar().kinds().stream()
            .map(kind -> tokens.stream().filter(t -> t.kind() == kind).map(Token::text).toList())
            .filter(spellings -> !spellings.isEmpty())
            .toList();
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = 0; length < 5; length++) {
        List<String> ofKind = words.get(random.nextInt(words.size()));
        text.append(ofKind.get(random.nextInt(ofKind.size())));
        text.append(List.of("", "", "", " ", "\n").get(random.nextInt(5)));
      }
      texts.add(text.toString());
    }
    return texts.stream().filter(text -> scan(language, text).errors().isEmpty()).toList();
  }

  private static Lexer.Scan scan(Language language, String text) {
    return language.definition().newLexer().scan(new Source("", text));
  }
}
