package org.plenum.ifc.check;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML element that is put together before it is written. */
final class Xml {
    /** A model's names may hold characters that XML cannot. */
    private static final Pattern ILLEGAL =
            Pattern.compile("[^\\t\\n\\x{20}-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

    private final String name;
    private final String text;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();

    Xml(String name) {
        this(name, "");
    }

    private Xml(String name, String text) {
        this.name = name;
        this.text = ILLEGAL.matcher(text).replaceAll(" ");
    }

    Xml attribute(String attribute, String value) {
        attributes.put(attribute, value);
        return this;
    }

    Xml add(Xml child) {
        children.add(child);
        return this;
    }

    /** Adds a child that holds only text. */
    Xml text(String child, Object value) {
        return add(new Xml(child, value.toString()));
    }

    byte[] document() throws IOException {
        StringWriter out = new StringWriter();
        try {
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
            writer.writeStartDocument("UTF-8", "1.0");
            write(writer);
            writer.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void write(XMLStreamWriter writer) throws XMLStreamException {
        writer.writeStartElement(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            writer.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        writer.writeCharacters(text);
        for (Xml child : children) {
            child.write(writer);
        }
        writer.writeEndElement();
    }
}
