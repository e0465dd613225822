package org.plenum.xml;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.XMLFilterImpl;

/**
 * Notes which elements break the schema, and leaves them out of the next pass. Only so can the rest of a file be read,
 * and the validator names just the first misplaced child of each element.
 */
final class Misfits extends XMLFilterImpl {
    private final BitSet known = new BitSet();
    private final BitSet found = new BitSet();
    private final BitSet bereft = new BitSet();
    private final Map<Integer, Set<String>> strayAttributes = new HashMap<>();
    private final Deque<Integer> open = new ArrayDeque<>();
    private int count;
    private int skipping;

    /** Blames the element that is being read. Returns false if it is at fault only for a child that was left out. */
    boolean blame() {
        int element = Objects.requireNonNullElse(open.peek(), 0);
        found.set(element);
        return !bereft.get(element);
    }

    /** Blames an attribute of the element that is being read, which can do without it. */
    void blame(String attribute) {
        strayAttributes
                .computeIfAbsent(open.element(), unused -> new HashSet<>())
                .add(attribute);
    }

    /** Prepares the next pass, unless the root itself is at fault. */
    boolean leaveOut() {
        known.or(found);
        count = 0;
        return !known.get(0);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        int element = count++;
        if (skipping > 0 || known.get(element)) {
            skipping++;
            bereft.set(open.element());
        } else {
            open.push(element);
            super.startElement(
                    uri, localName, name, without(strayAttributes.getOrDefault(element, Set.of()), attributes));
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        if (skipping > 0) {
            skipping--;
        } else {
            super.endElement(uri, localName, name);
            open.pop();
        }
    }

    @Override
    public void characters(char[] text, int start, int length) throws SAXException {
        if (skipping == 0) {
            super.characters(text, start, length);
        }
    }

    private static Attributes without(Set<String> strays, Attributes attributes) {
        if (strays.isEmpty()) {
            return attributes;
        }
        AttributesImpl kept = new AttributesImpl(attributes);
        strays.forEach(stray -> kept.removeAttribute(kept.getIndex(stray)));
        return kept;
    }
}
