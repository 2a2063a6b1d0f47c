package trinity.toolkit;

import java.util.List;
import trinity.toolkit.pipeline.Definition;

/** A built-in {@link Language}, or a course's own {@link LanguageFile}. It prints as its name. */
public sealed interface AnyLanguage permits Language, LanguageFile {
  /** The extensions of its files, with their dots; the usual one comes first. */
  List<String> extensions();

  /** Whether the language has a stage. */
  boolean has(Stage stage);

  /** The language's stages, for the toolkit's own modules. No part of the stable API. */
  Definition<?, ?> definition();
}
