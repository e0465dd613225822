package org.plenum.dictionary;

import java.util.Map;
import java.util.Optional;
import org.plenum.text.Names;

/**
 * A text in one or more languages.
 *
 * @param texts by language code; the first is the source language
 */
public record Translated(Map<String, String> texts) {
    /** The language used where none is named. */
    public static final String ENGLISH = "en";

    /** The text that is there in no language. */
    public static final Translated NONE = new Translated(Map.of());

    public Translated {
        texts = Names.inOrder(texts);
    }

    public static Translated of(String english) {
        return new Translated(Map.of(ENGLISH, english));
    }

    /** Returns the text in that language; failing that in English, or in the source language. Empty if there is none. */
    public String in(String language) {
        return choose(texts, language).orElse("");
    }

    /** Picks from anything kept by language, as {@link #in} does. {@code de-AT} falls back on {@code de}. */
    public static <T> Optional<T> choose(Map<String, T> byLanguage, String language) {
        return Names.find(byLanguage, language)
                .or(() -> Names.find(byLanguage, language.split("[-_]", 2)[0]))
                .or(() -> Names.find(byLanguage, ENGLISH))
                .or(() -> byLanguage.values().stream().findFirst());
    }
}
