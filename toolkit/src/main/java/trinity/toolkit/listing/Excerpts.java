package trinity.toolkit.listing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import trinity.core.Diagnostic;
import trinity.core.Source;
import trinity.core.Span;
import trinity.core.Wording;

/** Draws the source lines of one diagnostic, with its labels under them. */
final class Excerpts {
  /** A longer line is cut down to a window around its labels. */
  private static final int WINDOW = 110;

  private static final int LEAD_IN = 30;

  private final Source source;
  private final Printer out;
  private final Palette colours;
  private final Diagnostic diagnostic;
  private final String margin;

  /** A label in screen columns. */
  private record Marker(int start, int end, String text, boolean isPrimary) {}

  Excerpts(Source source, Printer out, Diagnostic diagnostic, String margin) {
    this.source = source;
    this.out = out;
    this.colours = out.palette();
    this.diagnostic = diagnostic;
    this.margin = margin;
  }

  void print() {
    List<Diagnostic.Label> labels = new ArrayList<>(diagnostic.related());
    labels.add(diagnostic.primary());
    labels.sort(Comparator.comparingInt(label -> label.span().start()));
    underSource("");
    int previousLine = source.line(labels.get(0).span());
    int next = 0;
    while (next < labels.size()) {
      int first = next;
      int line = source.line(labels.get(first).span());
      Span window = window(line, labels.get(first).span().start());
      while (next < labels.size() && labels.get(next).span().start() <= window.end()) {
        next++;
      }
      if (line > previousLine + 1) {
        out.line(colours.margin("..."));
      }
      excerpt(line, window, labels.subList(first, next));
      previousLine = line;
    }
  }

  private Span window(int line, int focus) {
    Span whole = source.lineSpan(line);
    if (whole.end() - whole.start() <= WINDOW) {
      return whole;
    }
    int start = Math.max(whole.start(), focus - LEAD_IN);
    return new Span(outsidePair(start), outsidePair(Math.min(whole.end(), start + WINDOW)));
  }

  private int outsidePair(int offset) {
    return offset < source.text().length() && Character.isLowSurrogate(source.text().charAt(offset))
        ? offset + 1
        : offset;
  }

  private void excerpt(int line, Span window, List<Diagnostic.Label> labels) {
    Span whole = source.lineSpan(line);
    String cut = window.start() > whole.start() ? "..." : "";
    String text =
        cut + shown(window.start(), window.end()) + (window.end() < whole.end() ? "..." : "");
    out.line(
        (colours.margin(Printer.padLeft(Integer.toString(line), margin.length()) + " |")
                + " "
                + text)
            .stripTrailing());

    List<Marker> markers = new ArrayList<>();
    for (Diagnostic.Label label : labels) {
      int start = cut.length() + width(shown(window.start(), label.span().start()));
      int end =
          cut.length() + width(shown(window.start(), Math.min(label.span().end(), window.end())));
      markers.add(
          new Marker(
              start,
              Math.max(end, start + 1),
              Wording.visible(label.words().in(out.locale())),
              isPrimary(label)));
    }
    Marker last = markers.get(markers.size() - 1);
    underSource(underline(markers) + (last.text().isEmpty() ? "" : " " + paint(last, last.text())));
    hangLabels(
        markers.subList(0, markers.size() - 1).stream()
            .filter(marker -> !marker.text().isEmpty())
            .toList());
  }

  /** Not by {@code equals}: a record's is slow to link, and this is on the way to every error. */
  @SuppressWarnings("ReferenceEquality")
  private boolean isPrimary(Diagnostic.Label label) {
    return label == diagnostic.primary();
  }

  private String underline(List<Marker> markers) {
    StringBuilder row = new StringBuilder();
    int column = 0;
    for (int i = 0; i < markers.size(); i++) {
      Marker marker = markers.get(i);
      // Where places overlap, the later one wins.
      int end =
          i + 1 < markers.size()
              ? Math.min(marker.end(), markers.get(i + 1).start())
              : marker.end();
      row.append(" ".repeat(marker.start() - column))
          .append(paint(marker, (marker.isPrimary() ? "^" : "-").repeat(end - marker.start())));
      column = end;
    }
    return row.toString();
  }

  /** Labels with no room beside their mark hang below it, the rightmost first. */
  private void hangLabels(List<Marker> markers) {
    for (int count = markers.size(); count > 0; count--) {
      underSource(rails(markers.subList(0, count), "|"));
      underSource(rails(markers.subList(0, count), markers.get(count - 1).text()));
    }
  }

  private String rails(List<Marker> markers, String lastText) {
    StringBuilder row = new StringBuilder();
    int column = 0;
    for (int i = 0; i < markers.size(); i++) {
      Marker marker = markers.get(i);
      row.append(" ".repeat(Math.max(0, marker.start() - column)))
          .append(paint(marker, i == markers.size() - 1 ? lastText : "|"));
      column = marker.start() + 1;
    }
    return row.toString();
  }

  private void underSource(String text) {
    out.line(margin + colours.margin(" |") + (text.isEmpty() ? "" : " " + text));
  }

  private String paint(Marker marker, String text) {
    if (!marker.isPrimary()) {
      return colours.margin(text);
    }
    return diagnostic.code().isError() ? colours.error(text) : colours.warning(text);
  }

  private String shown(int start, int end) {
    return Wording.visible(source.text().substring(start, end).replace("\t", "    "));
  }

  /** The columns that a terminal gives to some text: none for an accent, two for CJK and emoji. */
  private static int width(String text) {
    return text.codePoints()
        .map(
            c -> {
              if (Character.getType(c) == Character.NON_SPACING_MARK) {
                return 0;
              }
              boolean wide =
                  (c >= 0x2E80 && c <= 0xD7A3)
                      || (c >= 0xFF01 && c <= 0xFF60)
                      || (c >= 0x1F300 && c <= 0x3FFFD);
              return wide ? 2 : 1;
            })
        .sum();
  }
}
