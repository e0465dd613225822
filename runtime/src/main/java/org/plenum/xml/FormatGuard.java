package org.plenum.xml;

import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.ext.LexicalHandler;
import org.xml.sax.helpers.XMLFilterImpl;

/** Stops at once at a file that is not ours, is of a newer format, or nests without end. */
final class FormatGuard extends XMLFilterImpl {
    static final String NAMESPACE = "urn:plenum:iso16757";

    private static final int NEWEST_FORMAT = 1;
    private static final int MOST_DEPTH = 90;

    private @Nullable Locator locator;
    private int depth;

    /** A refusal in our own words. */
    static final class Refusal extends SAXParseException {
        private static final long serialVersionUID = 1;

        Refusal(String message, @Nullable Locator locator) {
            super(message, locator);
        }
    }

    FormatGuard(XMLReader parser) {
        super(parser);
    }

    /** Returns a handler that leaves a comment's line ends in the text around it, so that later lines keep their numbers. */
    LexicalHandler comments() {
        return new DefaultHandler2() {
            @Override
            public void comment(char[] text, int start, int length) throws SAXException {
                char[] lineEnds =
                        new String(text, start, length).replaceAll("[^\n]", "").toCharArray();
                if (depth > 0) {
                    FormatGuard.this.characters(lineEnds, 0, lineEnds.length);
                }
            }
        };
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
        super.setDocumentLocator(locator);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (depth == 0) {
            checkRoot(uri, localName, attributes.getValue("format"));
        }
        if (++depth > MOST_DEPTH) {
            throw new Refusal("elements are nested more than " + MOST_DEPTH + " deep.", locator);
        }
        super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) throws SAXException {
        depth--;
        super.endElement(uri, localName, name);
    }

    private void checkRoot(String uri, String name, @Nullable String format) throws Refusal {
        if (!name.equals("catalogue") && !name.equals("dictionary")) {
            throw new Refusal("this is not a catalogue: it begins with <" + name + ">, not <catalogue>.", locator);
        }
        if (!uri.equals(NAMESPACE)) {
            throw new Refusal("<" + name + "> needs the attribute xmlns=\"" + NAMESPACE + "\".", locator);
        }
        if (format != null && format.strip().matches("\\d{1,9}") && Integer.parseInt(format.strip()) > NEWEST_FORMAT) {
            throw new Refusal(
                    "this file has format " + format + ", and this Plenum reads up to " + NEWEST_FORMAT
                            + ". Update Plenum.",
                    locator);
        }
    }
}
