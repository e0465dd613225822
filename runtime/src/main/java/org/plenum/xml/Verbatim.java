package org.plenum.xml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.plenum.text.XmlEscapes;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Turns XML into elements and back, so that each text stays as it is and each element on its line. Comments are lost. */
final class Verbatim {
    private final StringBuilder out = new StringBuilder();
    private int line = 1;

    private Verbatim() {}

    /** Reads a text that has passed the schema. */
    static Element read(String text) {
        Builder builder = new Builder();
        XmlParser.replay(text, builder);
        return builder.top.children().get(0);
    }

    static byte[] write(Element root) {
        Verbatim writer = new Verbatim();
        writer.write(root, " xmlns=\"" + FormatGuard.NAMESPACE + "\"");
        return writer.out.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void write(Element element, String namespace) {
        for (; line < element.line(); line++) {
            out.append('\n');
        }
        out.append('<').append(element.name()).append(namespace);
        List<String> attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i += 2) {
            out.append(XmlEscapes.attribute(attributes.get(i), attributes.get(i + 1)));
        }
        List<Element> children = element.children();
        if (children.isEmpty() && element.text().isEmpty()) {
            out.append("/>");
            return;
        }
        out.append('>').append(XmlEscapes.escaped(element.text()));
        line += (int)
                element.text().chars().filter(character -> character == '\n').count();
        children.forEach(child -> write(child, ""));
        out.append("</").append(element.name()).append('>');
    }

    private static final class Builder extends DefaultHandler {
        private final Element top = new Element("", 0);
        private final Deque<Element> open = new ArrayDeque<>(List.of(top));
        private final StringBuilder text = new StringBuilder();
        private Locator locator = new LocatorImpl();

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes attributes) {
            Element element = new Element(localName, locator.getLineNumber());
            for (int i = 0; i < attributes.getLength(); i++) {
                if (attributes.getURI(i).isEmpty()) {
                    element.attributes().addAll(List.of(attributes.getLocalName(i), attributes.getValue(i)));
                }
            }
            open.getFirst().add(element);
            open.push(element);
            text.setLength(0);
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            Element element = open.pop();
            if (element.children().isEmpty()) {
                element.text(text.toString());
            }
        }
    }
}
