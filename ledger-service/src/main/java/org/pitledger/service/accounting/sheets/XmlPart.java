package org.pitledger.service.accounting.sheets;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** One XML file of a workbook, read once from start to end in bounded memory. Names are taken without their prefixes. */
final class XmlPart implements AutoCloseable {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_TAG_LENGTH = 1 << 20;

    /** Excel's own limit on a cell. */
    private static final int MAX_TEXT_LENGTH = 32_767;

    private final InputStream bytes;
    private final XMLStreamReader xml;
    private long read;
    private long readBeforeThisTag;
    private int depth;

    /** The size is the zip file's word for it, which may be false. */
    XmlPart(InputStream unzipped, long size) throws XMLStreamException {
        bytes = new ProxyInputStream(unzipped) {
            @Override
            protected void afterRead(int count) throws IOException {
                read += Math.max(count, 0);
                if (read > size || read - readBeforeThisTag > MAX_TAG_LENGTH) {
                    throw new IOException("a part is longer than it claims, or has a tag with no end");
                }
            }
        };
        // A factory keeps every name that it has met, so none is shared.
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        xml = factory.createXMLStreamReader(bytes);
    }

    /** How many elements are open; 0 outside the root. */
    int depth() {
        return depth;
    }

    /** Goes to the next element within the open one at that depth; false once that has ended. */
    boolean nextInside(int outer) throws XMLStreamException {
        while (depth >= outer && xml.hasNext()) {
            if (advance() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** The same, for the next of that name. */
    boolean findInside(int outer, String name) throws XMLStreamException {
        while (nextInside(outer)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    @Nullable
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return null;
    }

    String required(String name) throws XMLStreamException {
        String value = attribute(name);
        if (value == null) {
            throw new XMLStreamException("the attribute " + name + " is missing");
        }
        return value;
    }

    /** The text of a value or a formula, up to the element's end. */
    String text() throws XMLStreamException {
        return appendText(new StringBuilder()).toString();
    }

    /** The text of a string, which may come in runs of different styles, without its aids to pronunciation. */
    String richText() throws XMLStreamException {
        var text = new StringBuilder();
        int string = depth;
        while (nextInside(string)) {
            if (name().equals("t")) {
                appendText(text);
            } else if (name().equals("rPh")) {
                text();
            }
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private StringBuilder appendText(StringBuilder text) throws XMLStreamException {
        int element = depth;
        while (depth >= element) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
            if (text.length() > MAX_TEXT_LENGTH) {
                throw BadSheet.tooLarge("32,767 characters in a cell");
            }
        }
        return text;
    }

    private int advance() throws XMLStreamException {
        readBeforeThisTag = read;
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
            throw BadSheet.tooLarge("64 levels of XML");
        }
        return event;
    }
}
