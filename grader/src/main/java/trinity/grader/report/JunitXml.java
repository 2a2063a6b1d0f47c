package trinity.grader.report;

import static java.util.Objects.requireNonNullElse;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import trinity.core.text.Text;
import trinity.grader.marks.Attempt;
import trinity.grader.marks.CaseResult;
import trinity.grader.marks.Phrasebook;
import trinity.grader.marks.Results;
import trinity.grader.marks.SubmissionResult;
import trinity.grader.verdict.Texts;
import trinity.grader.verdict.Verdict;

/** The results as JUnit XML: a test suite for each submission, for a CI server to show. */
final class JunitXml {
  private final XMLStreamWriter xml;

  private JunitXml(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static String of(Results results) {
    StringWriter text = new StringWriter();
    try {
      new JunitXml(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).write(results);
    } catch (XMLStreamException e) {
      throw new IllegalStateException("writing to a string cannot fail", e);
    }
    return text + "\n";
  }

  private void write(Results results) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open("\n", "testsuites", results.suite().name());
    totals(results.submissions().stream().flatMap(each -> each.cases().stream()).toList());
    for (SubmissionResult submission : results.submissions()) {
      open("\n  ", "testsuite", submission.name());
      totals(submission.cases());
      Phrasebook book = results.feedbackFor(submission);
      for (Attempt attempt : results.attempts(submission)) {
        testCase(submission, attempt, book);
      }
      if (!submission.footnotes(book).isEmpty()) {
        xml.writeStartElement("system-out");
        xml.writeCharacters(Texts.printable(String.join("\n", submission.footnotes(book))));
        xml.writeEndElement();
      }
      close("\n  ");
    }
    close("\n");
    xml.close();
  }

  private void testCase(SubmissionResult submission, Attempt attempt, Phrasebook book)
      throws XMLStreamException {
    CaseResult result = attempt.result();
    open("\n    ", "testcase", result.name());
    attribute("classname", submission.name());
    attribute("time", seconds(List.of(result)));
    if (!result.passed()) {
      xml.writeStartElement(result.verdict() == Verdict.WRONG ? "failure" : "error");
      attribute("type", result.verdict().toString());
      if (result.verdict() == Verdict.BUILD_FAILED) {
        attribute("message", book.say(requireNonNullElse(submission.problem(), Text.EMPTY)));
      } else if (attempt.info().hidden()) {
        // Students can often see a course's CI.
        attribute("message", book.say(result.verdict().label()));
      } else {
        attribute("message", attempt.headline(book));
        xml.writeCharacters(Texts.printable(attempt.account(book)));
      }
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void totals(List<CaseResult> cases) throws XMLStreamException {
    long failed = cases.stream().filter(result -> !result.passed()).count();
    long wrong = cases.stream().filter(result -> result.verdict() == Verdict.WRONG).count();
    attribute("tests", Integer.toString(cases.size()));
    attribute("failures", Long.toString(wrong));
    attribute("errors", Long.toString(failed - wrong));
    attribute("time", seconds(cases));
  }

  private static String seconds(List<CaseResult> cases) {
    return BigDecimal.valueOf(cases.stream().mapToDouble(CaseResult::seconds).sum())
        .setScale(3, RoundingMode.HALF_UP)
        .toPlainString();
  }

  private void open(String indent, String element, String name) throws XMLStreamException {
    xml.writeCharacters(indent);
    xml.writeStartElement(element);
    attribute("name", name);
  }

  private void close(String indent) throws XMLStreamException {
    xml.writeCharacters(indent);
    xml.writeEndElement();
  }

  /** XML cannot hold most control characters, even escaped. */
  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, Texts.printable(value));
  }
}
