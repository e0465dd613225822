package org.plenum.catalogue;

import java.util.Optional;
import org.plenum.dictionary.Translated;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/** A {@link Document} whose file name may be computed from a product's values. */
public record DocumentTemplate(
        Document.Kind kind, TextTemplate file, Translated name, Optional<String> language, Location where) {

    public Document evaluate(ProductValues values) {
        String named = file.render(values);
        return new Document(kind, named, name.texts().isEmpty() ? Translated.of(named) : name, language);
    }
}
