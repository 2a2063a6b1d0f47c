package trinity.toolkit.automata;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import trinity.automata.lr.LrAutomaton;
import trinity.automata.regex.Dfa;
import trinity.toolkit.AnyLanguage;
import trinity.toolkit.Language;
import trinity.toolkit.LanguageFile;

/**
 * A language's two machines. The build stores those of the built-in ones in the jar, as serialised
 * records.
 */
public record Automata(Dfa lexer, LrAutomaton parser) implements Serializable {
  private static final Map<Language, Automata> LOADED = new ConcurrentHashMap<>();

  /** The name of a language's resource, beside this class. */
  public static String fileOf(Language language) {
    return language + ".ser";
  }

  public static Automata of(AnyLanguage language) {
    return language instanceof LanguageFile file
        ? file.definition().automata()
        : LOADED.computeIfAbsent((Language) language, Automata::load);
  }

  private static Automata load(Language language) {
    try (InputStream stored = requireNonNull(Automata.class.getResourceAsStream(fileOf(language)));
        ObjectInputStream objects = new ObjectInputStream(stored)) {
      return (Automata) objects.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("the jar is damaged", e);
    }
  }
}
