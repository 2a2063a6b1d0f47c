package trinity.toolkit;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import trinity.toolkit.pipeline.Definition;

/** The built-in languages. Each prints as its name on the command line. */
public enum Language implements AnyLanguage {
  TRINITY("trinity.toolkit.trinity.TrinityDefinition", ".ty"),
  GCL("trinity.toolkit.gcl.GclDefinition", ".gcl .imperat"),
  LANSCII("trinity.toolkit.lanscii.LansciiDefinition", ".lc"),
  VECTORINOX("trinity.toolkit.vectorinox.VectorinoxDefinition", ".vec");

  /** Named as text, so that a run loads the classes of its own language alone. */
  private final String definitionClass;

  private final String extensions;

  Language(String definitionClass, String extensions) {
    this.definitionClass = definitionClass;
    this.extensions = extensions;
  }

  /** The language whose extension a file has, in any case; null for any other file. */
  public static @Nullable Language ofFile(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      for (String extension : language.extensions()) {
        if (lowerCase.endsWith(extension)) {
          return language;
        }
      }
    }
    return null;
  }

  @Override
  public List<String> extensions() {
    return List.of(extensions.split(" ", -1));
  }

  /** Whether the language has a stage: not all can be translated. */
  @Override
  public boolean has(Stage stage) {
    return stage != Stage.TRANSLATE || definition() instanceof Definition.Translatable;
  }

  @Override
  public Definition<?, ?> definition() {
    try {
      return Class.forName(definitionClass)
          .asSubclass(Definition.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no definition of " + this, e);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
