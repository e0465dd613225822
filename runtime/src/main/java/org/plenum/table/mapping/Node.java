package org.plenum.table.mapping;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** An element within a {@code fromTable}, or that element itself. */
record Node(String name, Map<String, String> attributes, String text, List<Node> children, Location where) {
    private static final int MOST_DEPTH = 80;

    /** The attributes of each element and, after the bar, its children. */
    private static final Map<String, String> GRAMMAR = Map.of(
            "fromTable", "sheet decimal encoding blank variants | only select static article curve",
            "only", "column values |",
            "select", "column property unit blank otherwise default | select",
            "static", "column property unit blank |",
            "article", "column gtin |",
            "curve", "property column unit blank | only axis scale point",
            "axis", "column unit |",
            "scale", " |",
            "point", "column at |");

    static Node parse(String xml, Location start) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader reader =
                    factory.createXMLStreamReader(new StringReader("\n".repeat(start.line() - 1) + xml));
            reader.nextTag();
            return read(reader, start.source(), 0);
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? start.line() : e.getLocation().getLineNumber();
            throw new InputException(
                    Location.of(start.source(), line),
                    "the XML is broken: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
                    e);
        }
    }

    private static Node read(XMLStreamReader reader, String source, int depth) throws XMLStreamException {
        String name = reader.getLocalName();
        Location where = Location.of(source, reader.getLocation().getLineNumber());
        if (depth > MOST_DEPTH) {
            throw new InputException(where, "elements are nested more than " + MOST_DEPTH + " deep.");
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            require(name, 0, reader.getAttributeLocalName(i), where);
            attributes.put(
                    reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
        }
        StringBuilder text = new StringBuilder();
        List<Node> children = new ArrayList<>();
        while (reader.next() != XMLStreamReader.END_ELEMENT) {
            if (reader.isStartElement()) {
                require(
                        name,
                        1,
                        reader.getLocalName(),
                        Location.of(source, reader.getLocation().getLineNumber()));
                children.add(read(reader, source, depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new Node(name, attributes, Markup.oneLine(text.toString()), children, where);
    }

    private static void require(String element, int part, String name, Location where) {
        String known = Objects.requireNonNull(GRAMMAR.get(element))
                .split("\\|", -1)[part]
                .strip();
        if (!List.of(known.split(" ", -1)).contains(name)) {
            throw new InputException(
                    where,
                    "<" + element + "> has no " + (part == 0 ? "attribute" : "element") + " '" + name + "'. It has "
                            + (known.isEmpty() ? "none" : known.replace(" ", ", ")) + ".");
        }
    }

    Optional<String> optional(String attribute) {
        return Optional.ofNullable(attributes.get(attribute));
    }

    String required(String attribute) {
        return optional(attribute).orElseThrow(() -> refusal("<" + name + "> needs the attribute " + attribute + "."));
    }

    /** Returns the items of an attribute that are separated by bars. */
    List<String> items(String attribute) {
        return optional(attribute).stream()
                .flatMap(list -> Stream.of(list.split("\\|", -1)))
                .map(String::strip)
                .toList();
    }

    List<Node> all(String element) {
        return children.stream().filter(child -> child.name.equals(element)).toList();
    }

    /** Returns the headings named here and below. */
    Stream<String> columns() {
        return Stream.concat(optional("column").stream(), children.stream().flatMap(Node::columns));
    }

    /** Runs a step, and gives this element's place to its refusal. */
    <T> T reading(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.at(where);
        }
    }

    InputException refusal(String problem) {
        return new InputException(where, problem);
    }
}
