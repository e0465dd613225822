package org.plenum.dictionary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/**
 * Classes and their properties, as one supplier defines them for any number of catalogues.
 *
 * @param types the named types
 * @param imports the dictionaries that this one builds on; its own names hide theirs, and earlier ones hide later ones
 */
public record Dictionary(
        String id,
        int version,
        Map<String, ProductClass> classes,
        Map<String, Category> categories,
        Map<String, DataType> types,
        List<Dictionary> imports) {

    public Dictionary {
        classes = Names.inOrder(classes);
        categories = Names.inOrder(categories);
        types = Names.inOrder(types);
        imports = List.copyOf(imports);
    }

    public Optional<ProductClass> findClass(String name) {
        return Names.find(known(Dictionary::classes), name);
    }

    /** Returns the class of that name, here or in an import, or refuses the name with candidates. */
    public ProductClass productClass(String name) {
        return findClass(name)
                .orElseThrow(() -> new InputException("there is no class '" + name + "'. There are "
                        + Candidates.near(name, known(Dictionary::classes).keySet()) + "."));
    }

    /** Returns the classes, categories or types that can be named here: this dictionary's own, then its imports'. */
    public <T> Map<String, T> known(Function<Dictionary, Map<String, T>> part) {
        Map<String, T> known = new LinkedHashMap<>(part.apply(this));
        imports.forEach(imported -> imported.known(part).forEach(known::putIfAbsent));
        return known;
    }
}
