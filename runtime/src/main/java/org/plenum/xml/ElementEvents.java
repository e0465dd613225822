package org.plenum.xml;

import java.util.List;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Tells a handler of elements as a parser would, each at the line that it comes from. A deferred one is sent empty, with
 * its number among those as its column.
 */
final class ElementEvents {
    private final ContentHandler handler;
    private final List<Element> deferred;
    private final LocatorImpl place = new LocatorImpl();
    private final AttributesImpl attributes = new AttributesImpl();
    private final char[] buffer = new char[1 << 16];

    private ElementEvents(ContentHandler handler, List<Element> deferred) {
        this.deferred = deferred;
        this.handler = handler;
    }

    static void send(Element root, ContentHandler handler, List<Element> deferred) throws SAXException {
        ElementEvents events = new ElementEvents(handler, deferred);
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
        if (element.isDeferred()) {
            deferred.add(element);
        }
        place.setLineNumber(element.line());
        place.setColumnNumber(element.isDeferred() ? deferred.size() : 0);
        handler.startElement(FormatGuard.NAMESPACE, element.name(), element.name(), attributes);
        String text = element.text();
        for (int start = 0; start < text.length(); start += buffer.length) {
            int end = Math.min(text.length(), start + buffer.length);
            text.getChars(start, end, buffer, 0);
            handler.characters(buffer, 0, end - start);
        }
        for (Element child : element.isDeferred() ? List.<Element>of() : element.children()) {
            send(child);
        }
        handler.endElement(FormatGuard.NAMESPACE, element.name(), element.name());
    }
}
