package trinity.toolkit.loaded;

import trinity.automata.Refusal;
import trinity.automata.grammar.Grammar;
import trinity.automata.read.GrammarFiles;
import trinity.core.Result;
import trinity.core.Source;
import trinity.toolkit.LanguageFile;

/** A language's file as a grammar to study. Unlike a language, it may have conflicts. */
public final class LanguageRules {
  private LanguageRules() {}

  /** The rules of a language's file, or of any grammar's file if the name is not that of one. */
  public static Result<Grammar> read(Source source) {
    if (!LanguageFile.isNamedBy(source.name())) {
      return GrammarFiles.read(source);
    }
    try {
      TomlKeys file = TomlKeys.of(source);
      return RuleReader.of(source, file, new Lexicon(source, file)).asSpelt();
    } catch (Refusal mistake) {
      return Result.failure(mistake.diagnostic());
    }
  }
}
