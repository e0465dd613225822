package org.plenum.dictionary;

import java.util.List;
import java.util.Map;

/** The words that explain a class or a property to people. */
public record Terms(
        Translated name, Translated definition, List<Translated> synonyms, Map<Detail, Translated> details) {

    /** What may be said besides the name and the definition. */
    public enum Detail {
        SHORT_NAME,
        SYMBOL,
        SOURCE,
        NOTE,
        REMARK,
        FIGURE,
        FORMULA,
        VALUE_FORMAT
    }

    public Terms {
        synonyms = List.copyOf(synonyms);
        details = Map.copyOf(details);
    }
}
