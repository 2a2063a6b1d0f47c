package trinity.grader.interview.tokens;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import trinity.core.Wording;
import trinity.grader.interview.Atoms;
import trinity.grader.interview.Atoms.Atom;
import trinity.grader.interview.Interview;
import trinity.grader.interview.Listing;
import trinity.grader.interview.Sample;
import trinity.grader.reference.Numerals;
import trinity.grader.reference.RightAnswer;
import trinity.grader.reference.Script;
import trinity.grader.suite.Remark;
import trinity.lexer.Token;

/** Learns a lexer's entry for every token, by setting each between two names. */
public final class TokenLearner {
  /** A team that fails on one token fails its whole program, which is then asked in halves. */
  private static final int TOKENS_IN_A_PROGRAM = 10;

  private static final String NUMERAL = "7001";
  private static final String FRACTION = "7002.5";

  private final Interview interview;
  private final TokenLayout layout;
  private final Map<String, TokenTemplate> templates = new LinkedHashMap<>();
  private final Map<String, String> faults = new HashMap<>();
  private final Map<String, String> entries = new HashMap<>();

  private TokenLearner(Interview interview, TokenLayout layout) {
    this.interview = interview;
    this.layout = layout;
  }

  public static Listing learn(Interview interview, Numerals numerals)
      throws IOException, InterruptedException {
    try {
      return new TokenLearner(interview, new TokenLayout(interview)).learn(numerals);
    } catch (TokenLayout.Unknown unknown) {
      interview.note(String.valueOf(unknown.getMessage()));
      return unknown.listing();
    }
  }

  private Listing learn(Numerals numerals) throws IOException, InterruptedException {
    Script script = interview.script();
    Deque<List<String>> groups = new ArrayDeque<>();
    groups.add(List.of(NUMERAL));
    RightAnswer fraction = interview.rightAnswer(FRACTION, "");
    if (fraction.failed() == null && fraction.tokens().size() == 1) {
      groups.add(List.of(FRACTION));
    }
    script.list("string").forEach(frame -> groups.add(List.of(Script.fill(frame, "zqs"))));
    script.list("spellings").forEach(spelling -> groups.add(List.of(spelling)));
    List<String> spellings = script.spellings();
    for (int i = 0; i < spellings.size(); i += TOKENS_IN_A_PROGRAM) {
      groups.add(spellings.subList(i, Math.min(spellings.size(), i + TOKENS_IN_A_PROGRAM)));
    }
    templates.put(layout.name().kind().spelling(), layout.name());
    while (!groups.isEmpty()) {
      List<String> group = groups.remove();
      if (!learnFrom(group) && group.size() > 1) {
        groups.add(group.subList(0, group.size() / 2));
        groups.add(group.subList(group.size() / 2, group.size()));
      }
    }
    findFaults();
    Matcher whole = Pattern.compile(NUMERAL + "\\.0+").matcher(String.join(" ", entries.values()));
    TokenListing listing =
        new TokenListing(
            layout, templates, faults, numerals.printingWholeAs(whole.find() ? whole.group() : ""));
    report(listing);
    return listing;
  }

  private boolean learnFrom(List<String> group) throws IOException, InterruptedException {
    StringBuilder program = new StringBuilder("\n\n        zqa");
    for (int i = 0; i < group.size(); i++) {
      program.append("  ").append(group.get(i)).append("  zq").append((char) ('b' + i));
    }
    Sample sample = interview.askValid(program.toString());
    List<List<Atom>> found = sample == null ? null : layout.entries(sample);
    if (sample == null || found == null) {
      return false;
    }
    for (int i = 0; i < group.size(); i++) {
      Token token = sample.right().tokens().get(2 * i + 1);
      List<Atom> entry = found.get(i);
      TokenTemplate template = layout.template(sample.right(), token, entry);
      boolean isSpelt =
          token.text().equals(FRACTION)
              || interview.script().list("spellings").contains(token.text());
      String key =
          isSpelt || !token.kind().role().variesInText() ? token.text() : token.kind().spelling();
      if (entry.isEmpty()) {
        faults.put(key, "gives no token");
      } else if (!key.equals(token.text()) && !template.has(TokenTemplate.Slot.VALUE)) {
        faults.put(key, "is listed without its value");
      } else {
        templates.put(key, template);
        String text = layout.listIn(sample.reply());
        entries.put(key, text.substring(entry.get(0).start(), entry.get(entry.size() - 1).end()));
      }
    }
    return true;
  }

  /** Wording is learnt, and never meaning: an entry that says something else is no template. */
  private void findFaults() {
    Map<String, TokenTemplate> all = new LinkedHashMap<>(templates);
    entries.forEach(
        (key, entry) -> {
          Atoms atoms = new Atoms(entry);
          TokenTemplate.Match asName = layout.name().match(atoms, 0, "");
          if (asName != null && asName.end() == atoms.size() && asName.value().equals(key)) {
            faults.put(key, "is read as a name");
          } else if (isSeveral(atoms, all.values())) {
            faults.put(key, "is read as several tokens");
          }
          all.keySet().stream()
              .filter(other -> isListedAs(key, other))
              .forEach(other -> faults.put(key, "is listed as " + Wording.quote(other)));
        });
    templates.keySet().removeAll(faults.keySet());
  }

  /** Whether two tokens have one entry, and that shows the other's text. */
  private boolean isListedAs(String key, String other) {
    TokenTemplate own = requireNonNull(templates.get(key));
    TokenTemplate others = requireNonNull(templates.get(other));
    String text = own.fixedText();
    return own.kind() != others.kind()
        && own.pieces().equals(others.pieces())
        && text.contains(other)
        && !layout.name().fixedText().contains(other)
        && (!text.contains(key) || other.contains(key));
  }

  private static boolean isSeveral(Atoms entry, Collection<TokenTemplate> templates) {
    int firstEnd =
        templates.stream()
            .map(template -> template.match(entry, 0, ""))
            .filter(Objects::nonNull)
            .mapToInt(TokenTemplate.Match::end)
            .filter(end -> end < entry.size())
            .min()
            .orElse(entry.size());
    return IntStream.range(firstEnd, entry.size())
        .anyMatch(at -> templates.stream().anyMatch(each -> each.match(entry, at, "") != null));
  }

  private void report(TokenListing listing) {
    interview.note("writes a name as `" + layout.name() + "`");
    interview.note("has an entry of its own for " + Wording.count(templates.size(), "token"));
    new TreeMap<>(faults).forEach((key, fault) -> interview.note("`" + key + "` " + fault));
    if (layout.lineOffset() != 0 || layout.columnOffset() != 0) {
      interview.remark(Remark.OFFSET);
    }
    if (!layout.name().has(TokenTemplate.Slot.COLUMN)) {
      interview.remark(Remark.NO_COLUMNS);
    }
    for (Sample sample : interview.samples()) {
      if (sample.right().failed() != null && listing.countIn(sample) > 2) {
        interview.remark(Remark.TOKENS_BESIDE_ERRORS);
      }
    }
  }
}
