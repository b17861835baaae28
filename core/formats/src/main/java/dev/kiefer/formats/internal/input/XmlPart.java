package dev.kiefer.formats.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through the elements of one part of a workbook. Namespaces are ignored: only they differ in a strict workbook. */
final class XmlPart implements AutoCloseable {
    /** The characters that XML cannot hold, as a workbook spells them. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final FileContent file;
    private final Reader source;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(FileContent file, InputStream bytes) throws IOException {
        this.file = file;
        this.source = decoded(bytes);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD the only entities are such as &quot;, which newer JDKs would count against these limits.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        try {
            this.xml = factory.createXMLStreamReader(source);
        } catch (XMLStreamException e) {
            throw WorkbookParts.damaged(file);
        }
    }

    /** The JDK's parser could decode the bytes itself, but it prints to standard error when it meets a bad one. */
    private static Reader decoded(InputStream bytes) throws IOException {
        InputStream stream = new BufferedInputStream(bytes);
        stream.mark(3);
        FileContent start = new FileContent("", stream.readNBytes(3));
        if (!start.startsWith(0xEF, 0xBB, 0xBF)) {
            stream.reset();
        }
        boolean isWide = start.startsWith(0xFF, 0xFE) || start.startsWith(0xFE, 0xFF);
        return new InputStreamReader(stream, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    /** That of the element just reached; the root's is one. */
    int depth() {
        return depth;
    }

    /** Moves to the next element inside the one that is open at a depth, or else to the end of that one. */
    boolean nextWithin(int outer) {
        while (depth >= outer) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    private int next() {
        try {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Limit.NESTING.check(++depth, file.line(0));
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            }
            return event;
        } catch (XMLStreamException e) {
            throw WorkbookParts.damaged(file);
        }
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the element has none of that name. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    boolean flag(String name) {
        return attribute(name).equals("1") || attribute(name).equals("true");
    }

    int integer(String name, int otherwise) {
        String text = attribute(name);
        return text.isEmpty() ? otherwise : Integer.parseInt(text.strip());
    }

    /** All the text in the element just reached, which is then at its end. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = next();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                Limit.ROW_LENGTH.check(text.length(), file.line(0));
            }
        }
        return unescaped(text.toString());
    }

    /** The text of a string that may be in pieces of different fonts, without the readings that Japanese Excel adds. */
    String richText() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; nextWithin(own); ) {
            if (name().equals("t")) {
                text.append(text());
                Limit.ROW_LENGTH.check(text.length(), file.line(0));
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
                : text;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
