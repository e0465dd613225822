package org.plenum.panel.choosing;

import java.util.Locale;
import java.util.Map;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Translated;
import org.plenum.panel.http.Advice;
import org.plenum.problem.InputException;
import org.plenum.report.Json;

/** Puts the runtime's words as the page shows them. */
final class Wording {
    /** The page is in English. A catalogue that has no English gives its own language. */
    static final String LANGUAGE = Translated.ENGLISH;

    private Wording() {}

    static String of(InputException refusal) {
        return sentence(refusal.problem());
    }

    /** A refusal begins in lower case, to follow its place. */
    static String sentence(String problem) {
        String text = Advice.forPage(problem);
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Returns what heads a property wherever it is shown. */
    static Map<String, Object> heading(Property property) {
        return Json.object(
                "property", property.id(),
                "name", name(property),
                "unit", property.type() instanceof SimpleType type ? type.unit().symbol() : "",
                "definition", property.terms().definition().in(LANGUAGE));
    }

    static String name(Property property) {
        return property.name(LANGUAGE).isEmpty() ? property.id() : property.name(LANGUAGE);
    }
}
