package flux.imports.deliveries;

import flux.imports.words.Remark;
import flux.platform.Problem;
import flux.protocol.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads XML in bounded memory. A DTD is refused, and with it every entity and everything that would be fetched. */
final class XmlFile extends DefaultHandler {
    /** After any byte-order mark, in UTF-8 or either UTF-16. */
    private static final Pattern START = Pattern.compile("(\\xef\\xbb\\xbf|\\xff\\xfe|\\xfe\\xff)?[\\s\\x00]*<");

    private static final Pattern BLANK_START = Pattern.compile("(\\xef\\xbb\\xbf)?\\s+(?=<)");
    private static final int BYTES_SNIFFED = 512;
    private static final int MOST_ELEMENTS = 80 * Limits.LINES_PER_DOCUMENT;
    private static final int MOST_DEPTH = 64;
    /** An invoice may carry a whole PDF as the text of one element. */
    private static final int LONGEST_TEXT = 1_000;

    private final Deque<Element> open = new ArrayDeque<>(List.of(element("", null)));
    private int elements;

    private XmlFile() {}

    /** The first bytes, each as one character. */
    static String startOf(Path file) throws IOException {
        try (var in = Files.newInputStream(file)) {
            return new String(in.readNBytes(BYTES_SNIFFED), StandardCharsets.ISO_8859_1);
        }
    }

    static boolean beginsWith(String start) {
        return START.matcher(start).lookingAt();
    }

    static Element read(Path file, DeliveryOptions options) throws IOException {
        var blank = BLANK_START.matcher(startOf(file));
        var tree = new XmlFile();
        try (var in = new BufferedInputStream(Files.newInputStream(file))) {
            in.skipNBytes(blank.lookingAt() ? blank.end() : 0);
            var factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(in, tree);
        } catch (SAXParseException broken) {
            throw String.valueOf(broken.getMessage()).contains("DOCTYPE")
                    ? options.refusal(Remark.XML_WITH_DTD)
                    : options.refusal(Remark.XML_BROKEN, broken.getLineNumber());
        } catch (SAXException | IOException unknownEncoding) {
            throw options.refusal(Remark.XML_BROKEN, 1);
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
        return tree.open.element().children().get(0);
    }

    @Override
    public void startElement(String uri, String localName, String qualifiedName, Attributes attributes) {
        if (++elements > MOST_ELEMENTS || open.size() > MOST_DEPTH) {
            throw Problem.tooLarge("An e-invoice may have at most 400,000 elements, 64 levels deep.");
        }
        var child = element(localName, attributes.getValue("currencyID"));
        open.element().children().add(child);
        open.push(child);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        var content = open.element().content();
        for (int at = start; at < start + length && content.length() < LONGEST_TEXT; at++) {
            if (!content.isEmpty() || !Character.isWhitespace(text[at])) {
                content.append(text[at]);
            }
        }
    }

    @Override
    public void endElement(String uri, String localName, String qualifiedName) {
        open.pop();
    }

    private static Element element(String name, @Nullable String currency) {
        return new Element(name, currency, new StringBuilder(0), new ArrayList<>());
    }
}
