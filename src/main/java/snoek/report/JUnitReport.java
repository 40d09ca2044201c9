package snoek.report;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import snoek.study.Verdict;

/** The requirements as JUnit XML: a test for each verdict, and one for whether the results can be trusted at all. */
public final class JUnitReport {
    private JUnitReport() {}

    /** {@code failures} are the reasons not to trust the results. */
    public static void write(Path file, List<Verdict> verdicts, List<String> failures) throws IOException {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "snoek");
            xml.writeAttribute("tests", Integer.toString(verdicts.size() + 1));
            xml.writeAttribute(
                    "failures",
                    Long.toString(
                            verdicts.stream().filter(verdict -> !verdict.met()).count()));
            xml.writeAttribute("errors", failures.isEmpty() ? "0" : "1");
            test(
                    xml,
                    "run",
                    "the results can be trusted",
                    failures.isEmpty() ? "" : "error",
                    String.join(" ", failures));
            for (Verdict verdict : verdicts) {
                test(
                        xml,
                        verdict.trial() + "." + verdict.rule(),
                        verdict.asked(),
                        verdict.met() ? "system-out" : "failure",
                        verdict.sentence());
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        Files.writeString(file, text + "\n");
    }

    private static void test(XMLStreamWriter xml, String group, String name, String element, String sentence)
            throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal(group));
        xml.writeAttribute("name", legal(name));
        if (!element.isEmpty()) {
            xml.writeStartElement(element);
            if (!element.equals("system-out")) {
                xml.writeAttribute("message", legal(sentence));
            }
            xml.writeCharacters(legal(sentence));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    /** XML has no way to write these characters, which a rule's error message may hold. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }
}
