package org.plenum.xml;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.plenum.text.XmlEscapes;

/** Writes elements for people to read: indented, and with long lists of attributes broken into lines. */
record ElementWriter(Writer out) {
    private static final int WIDTH = 120;

    static void write(Element root, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        new ElementWriter(out).write(root, "");
        out.flush();
    }

    private void write(Element element, String indent) throws IOException {
        startTag(element, indent);
        String text = element.text();
        List<Element> children = element.children();
        if (text.isEmpty() && children.isEmpty()) {
            out.write("/>\n");
            return;
        }
        if (!children.isEmpty()) {
            out.write(">\n");
            for (Element child : children) {
                write(child, indent + "  ");
            }
            out.write(indent);
        } else if (text.contains("\n")) {
            out.write(">\n" + XmlEscapes.escaped(text).replaceAll("(?md)^(?=.)", indent + "  ") + "\n" + indent);
        } else {
            out.write(">" + XmlEscapes.escaped(text));
        }
        out.write("</" + element.name() + ">\n");
    }

    private void startTag(Element element, String indent) throws IOException {
        String start =
                indent + "<" + element.name() + (indent.isEmpty() ? " xmlns=\"" + FormatGuard.NAMESPACE + "\"" : "");
        out.write(start);
        int column = start.length();
        List<String> attributes = element.attributes();
        for (int i = 0; i < attributes.size(); i += 2) {
            String attribute = XmlEscapes.attribute(attributes.get(i), attributes.get(i + 1));
            if (i > 0 && column + attribute.length() > WIDTH) {
                out.write("\n" + indent + "   ");
                column = indent.length() + 3;
            }
            out.write(attribute);
            column += attribute.length();
        }
    }
}
