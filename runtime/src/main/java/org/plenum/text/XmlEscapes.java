package org.plenum.text;

/** Spells text so that an XML parser reads it back as it is. */
public final class XmlEscapes {
    private XmlEscapes() {}

    /** Returns an element's content. */
    public static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("]]>", "]]&gt;")
                .replace("\r", "&#13;");
    }

    /** Returns an attribute, with the space before it. */
    public static String attribute(String name, String value) {
        return " " + name + "=\""
                + escaped(value).replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;") + "\"";
    }
}
