package org.plenum.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.glassfish.jaxb.core.Locatable;
import org.plenum.problem.InputException;
import org.plenum.script.Records;
import org.plenum.text.Names;
import org.plenum.xml.internal.AccessoryElement;
import org.plenum.xml.internal.DefineElement;
import org.plenum.xml.internal.RecordsElement;
import org.plenum.xml.internal.SharedElement;

/**
 * What a catalogue holds for any of its series to use.
 *
 * @param shared by identifier
 * @param shapes by the key of the identifier, as are the accessories
 */
record Commons(
        Map<String, SharedElement> shared,
        Map<String, DefineElement> shapes,
        Map<String, AccessoryElement> accessories,
        Records records,
        Firms firms) {

    static Commons of(XmlFile xml, List<Object> children, Firms firms) {
        return new Commons(
                named(xml, children, SharedElement.class, "shared", SharedElement::getId, UnaryOperator.identity()),
                shapes(xml, children),
                named(xml, children, AccessoryElement.class, "accessory", AccessoryElement::getId, Names::key),
                Records.of(xml.single(children, RecordsElement.class, "records")
                        .map(RecordsElement::getValue)
                        .orElse("")),
                firms);
    }

    static Map<String, DefineElement> shapes(XmlFile xml, List<Object> children) {
        return named(xml, children, DefineElement.class, "define", DefineElement::getId, Names::key);
    }

    private static <E extends Locatable> Map<String, E> named(
            XmlFile xml,
            List<Object> children,
            Class<E> type,
            String tag,
            Function<E, String> id,
            UnaryOperator<String> key) {
        Map<String, E> named = new LinkedHashMap<>();
        xml.each("duplicate", children, type, element -> {
            if (named.putIfAbsent(key.apply(id.apply(element)), element) != null) {
                throw new InputException("there is " + (tag.startsWith("a") ? "an <" : "a <") + tag + " id=\""
                        + id.apply(element) + "\"> already.");
            }
        });
        return named;
    }
}
