package trinity.grader.launch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import trinity.grader.io.Names;
import trinity.grader.reference.Fate;
import trinity.grader.reference.Script;
import trinity.grader.suite.Case;
import trinity.toolkit.AnyLanguage;

/**
 * What commands are tried on. It is never a hidden case, since a team reads what came of it.
 *
 * @param text a valid program; empty if none is known
 * @param language the language's name, which teams give to their commands; may be empty
 * @param extensions those of the suite's programs, with their dots; at least one
 * @param otherExtensions those that the language has besides, on which a team may insist
 */
public record TinyProgram(
    String text, String language, List<String> extensions, List<String> otherExtensions) {

  /** For a course's own language, the shortest case that students may see and that is no error. */
  public static TinyProgram of(List<Case> cases) {
    List<String> extensions =
        cases.stream()
            .map(test -> test.files().path())
            .map(path -> path.substring(Names.stem(path).length()))
            .distinct()
            .toList();
    AnyLanguage language = cases.get(0).language();
    String shortest =
        cases.stream()
            .filter(
                test ->
                    !test.rules().hidden()
                        && (test.isValid() || test.expectation().fate() == Fate.UNKNOWN))
            .map(Case::program)
            .min(Comparator.comparingInt(String::length))
            .orElse("");
    return language == null
        ? new TinyProgram(shortest, "", extensions, List.of())
        : new TinyProgram(
            Script.of(language).simplest(), language.toString(), extensions, language.extensions());
  }

  /** The words backwards and then forwards: more tokens for a lexer, and an error for a parser. */
  String scrambled() {
    List<String> words = new ArrayList<>(List.of(text.strip().split("\\s+", -1)));
    Collections.reverse(words);
    return String.join(" ", words) + "\n" + text;
  }
}
