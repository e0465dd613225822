package org.plenum.xml;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** An element of Plenum's XML that is made from another format, with the line there that it comes from. */
public final class Element {
    private final String name;
    private final int line;
    /** Names and values in turn. A large file has millions, for which maps would be too heavy. */
    private final List<String> attributes = new ArrayList<>(4);

    private List<Element> children = List.of();
    private String text = "";
    private @Nullable Supplier<List<Element>> later;

    public Element(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** Reads XML that is part of Plenum itself. */
    public static Element parse(InputStream in) {
        try {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            reader.nextTag();
            return read(reader);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Element read(XMLStreamReader reader) throws XMLStreamException {
        Element element = new Element(reader.getLocalName(), 0);
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.set(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        StringBuilder text = new StringBuilder();
        while (reader.next() != XMLStreamReader.END_ELEMENT) {
            if (reader.isStartElement()) {
                element.add(read(reader));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return element.text(text.toString().stripTrailing().stripIndent().strip());
    }

    /** Gives it an attribute, or that attribute another value. An empty value says nothing, and is not set. */
    public Element set(String attribute, String value) {
        int place = placeOf(attribute);
        if (!value.isEmpty() && place >= 0) {
            attributes.set(place + 1, value);
        } else if (!value.isEmpty()) {
            attributes.add(attribute);
            attributes.add(value);
        }
        return this;
    }

    /** Returns an attribute's value, which is empty if it has none. */
    public String get(String attribute) {
        int place = placeOf(attribute);
        return place < 0 ? "" : attributes.get(place + 1);
    }

    public Element add(Element child) {
        growing().add(child);
        return this;
    }

    public Element addAll(Collection<Element> more) {
        growing().addAll(more);
        return this;
    }

    public Element text(String value) {
        text = value;
        return this;
    }

    public String text() {
        return text;
    }

    public String name() {
        return name;
    }

    public int line() {
        return line;
    }

    public List<Element> children() {
        return later == null ? Collections.unmodifiableList(children) : later.get();
    }

    /**
     * Has the children of a {@code define} or an {@code accessories} made anew whenever they are needed. Those are most
     * of a large file, and a reader then binds and compiles only the few that a product asks for.
     */
    public Element later(Supplier<List<Element>> maker) {
        later = maker;
        return this;
    }

    boolean isDeferred() {
        return later != null;
    }

    public List<Element> children(String named) {
        return children().stream().filter(child -> child.name.equals(named)).toList();
    }

    /** Returns a copy that comes, with all in it, from another line. */
    public Element at(int other) {
        Element copy = new Element(name, other).text(text);
        copy.attributes.addAll(attributes);
        children().forEach(child -> copy.add(child.at(other)));
        return copy;
    }

    /** Returns an attribute as the schema reads a token: without space around it, and with single spaces in it. */
    String word(String attribute) {
        return get(attribute).trim().replaceAll("[ \\t\\r\\n]+", " ");
    }

    /** Returns a copy with other children. */
    Element holding(List<Element> others) {
        Element copy = new Element(name, line).text(text);
        copy.attributes.addAll(attributes);
        return others.isEmpty() ? copy : copy.addAll(others);
    }

    /** Takes an attribute away. */
    Element without(String attribute) {
        int place = placeOf(attribute);
        if (place >= 0) {
            attributes.subList(place, place + 2).clear();
        }
        return this;
    }

    List<String> attributes() {
        return attributes;
    }

    private List<Element> growing() {
        if (children.isEmpty()) {
            children = new ArrayList<>(0);
        }
        return children;
    }

    private int placeOf(String attribute) {
        for (int i = 0; i < attributes.size(); i += 2) {
            if (attributes.get(i).equals(attribute)) {
                return i;
            }
        }
        return -1;
    }
}
