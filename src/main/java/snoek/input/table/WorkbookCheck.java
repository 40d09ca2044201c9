package snoek.input.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import snoek.input.Limits;
import snoek.input.Location;

/** Goes through a workbook before its reader does, which puts no bound on the time or memory that a small file costs. */
final class WorkbookCheck {
    private static final int MOST_SHEETS = 250;
    private static final int MOST_PARTS = 5000;
    private static final int MOST_ELEMENTS = 1_500_000;
    private static final int DEEPEST = 100;
    private static final int MOST_ATTRIBUTES = 2000;
    private static final int EXCEL_COLUMNS = 16_384;
    private static final int LONGEST_NUMBER = 100;
    /** Empty cells that the reader fills in, and look-ups of array formulas that it makes. */
    private static final long MOST_STEPS = 100_000_000;
    /** Characters of formulas, once each shared one is written out. */
    private static final long MOST_FORMULA_TEXT = 30_000_000;

    private static final Pattern ADDRESS = Pattern.compile("([A-Z]{1,3})[0-9]{1,7}");

    private final Location location;
    private boolean styled;
    private int elements;
    private int sheets;
    private long steps;
    private long formulaText;

    private WorkbookCheck(Location location) {
        this.location = location;
    }

    /** Refuses what is past a limit, and says whether the workbook has number formats. */
    static boolean check(Source source) throws IOException {
        WorkbookCheck check = new WorkbookCheck(source.location());
        XMLInputFactory xml = XMLInputFactory.newFactory();
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        int left = Limits.WORKBOOK_BYTES;
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(source.bytes()))
                .get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            check.require(parts.size() <= MOST_PARTS, MOST_PARTS + " parts");
            for (ZipArchiveEntry part : parts) {
                if (part.getMethod() != ZipArchiveEntry.DEFLATED && part.getMethod() != ZipArchiveEntry.STORED) {
                    throw new IOException("it is packed in a way that no spreadsheet uses");
                }
                try (InputStream stream = zip.getInputStream(part)) {
                    byte[] bytes = stream.readNBytes(left + 1);
                    left -= bytes.length;
                    check.require(left >= 0, (Limits.WORKBOOK_BYTES >> 20) + " MB when unpacked");
                    check.scan(xml, bytes, part.getName());
                }
            }
        }
        return check.styled;
    }

    private void scan(XMLInputFactory xml, byte[] bytes, String name) throws IOException {
        // The XML parser slows down without bound on a tag with very many attributes.
        int attributes = 0;
        for (byte each : bytes) {
            attributes = each == '<' ? 0 : attributes + (each == '=' ? 1 : 0);
            if (attributes > MOST_ATTRIBUTES) {
                throw new IOException("a tag has over " + MOST_ATTRIBUTES + " attributes");
            }
        }
        try {
            new Part().scan(xml.createXMLStreamReader(new ByteArrayInputStream(bytes)));
        } catch (XMLStreamException e) {
            // Pictures and printer settings are parts too.
            if (name.startsWith("xl/worksheets/") && name.endsWith(".xml")) {
                throw new IOException("a sheet is damaged", e);
            }
        }
    }

    private void require(boolean within, String limit) {
        if (!within) {
            throw new Refusal(
                    location, "the workbook passes the limit of " + limit + "; save the table in a file of its own");
        }
    }

    /** The count within one XML file. */
    private final class Part {
        private int depth;
        private int column;
        private int cellsInRow;
        private int widest;
        private int arrayFormulas;
        private int longestFormula;
        private int textLength;
        private boolean numeric;

        void scan(XMLStreamReader reader) throws XMLStreamException {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    require(++elements <= MOST_ELEMENTS && ++depth <= DEEPEST, Limits.TABLE_CELLS + " cells");
                    start(reader);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    end(reader.getLocalName());
                } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                    textLength += reader.getTextLength();
                }
            }
        }

        private void start(XMLStreamReader reader) {
            switch (reader.getLocalName()) {
                case "cellXfs" -> styled = true;
                case "sheet" -> require(++sheets <= MOST_SHEETS, MOST_SHEETS + " sheets");
                case "row" -> {
                    column = 0;
                    cellsInRow = 0;
                    steps += widest;
                }
                case "c" -> cell(reader);
                case "f" -> {
                    arrayFormulas += "array".equals(reader.getAttributeValue(null, "t")) ? 1 : 0;
                    formulaText += "shared".equals(reader.getAttributeValue(null, "t")) ? longestFormula : 0;
                    textLength = 0;
                }
                case "v" -> textLength = 0;
                default -> {}
            }
            require(
                    steps <= MOST_STEPS && formulaText <= MOST_FORMULA_TEXT,
                    "its size, with its empty cells and formulas written out");
        }

        private void cell(XMLStreamReader reader) {
            String address = reader.getAttributeValue(null, "r");
            column++;
            if (address != null) {
                Matcher parts = ADDRESS.matcher(address);
                column = parts.matches()
                        ? parts.group(1).chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
                        : Integer.MAX_VALUE;
            }
            require(column <= EXCEL_COLUMNS && ++cellsInRow <= EXCEL_COLUMNS, EXCEL_COLUMNS + " columns");
            String type = reader.getAttributeValue(null, "t");
            numeric = type == null || type.equals("n");
            widest = Math.max(widest, column);
            steps += arrayFormulas;
        }

        private void end(String name) {
            if (name.equals("f")) {
                longestFormula = Math.max(longestFormula, textLength);
            } else if (name.equals("v") && numeric) {
                require(textLength <= LONGEST_NUMBER, LONGEST_NUMBER + " digits in a number");
            } else if (name.equals("c")) {
                numeric = false;
            }
        }
    }
}
