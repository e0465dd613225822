package org.plenum.xml;

import java.util.List;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Tells a handler of elements as a parser would, each at the line that it comes from. */
final class ElementEvents {
    private final ContentHandler handler;
    private final LocatorImpl place = new LocatorImpl();
    private final AttributesImpl attributes = new AttributesImpl();

    private ElementEvents(ContentHandler handler) {
        this.handler = handler;
    }

    static void send(Element root, ContentHandler handler) throws SAXException {
        ElementEvents events = new ElementEvents(handler);
        handler.setDocumentLocator(events.place);
        handler.startDocument();
        events.send(root);
        handler.endDocument();
    }

    private void send(Element element) throws SAXException {
        attributes.clear();
        List<String> given = element.attributes();
        for (int i = 0; i < given.size(); i += 2) {
            attributes.addAttribute("", given.get(i), given.get(i), "CDATA", given.get(i + 1));
        }
        place.setLineNumber(element.line());
        handler.startElement(FormatGuard.NAMESPACE, element.name(), element.name(), attributes);
        if (!element.text().isEmpty()) {
            handler.characters(element.text().toCharArray(), 0, element.text().length());
        }
        for (Element child : element.children()) {
            send(child);
        }
        handler.endElement(FormatGuard.NAMESPACE, element.name(), element.name());
    }
}
