package org.plenum.xml;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.Category;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Dictionary;
import org.plenum.dictionary.ProductClass;
import org.plenum.xml.internal.CategoryElement;
import org.plenum.xml.internal.ClassElement;
import org.plenum.xml.internal.TypeElement;

/** Reads the classes, categories and named types of a dictionary or a catalogue. */
final class DictionaryReader {
    private final XmlFile xml;
    private final List<Dictionary> imports;
    private final TermsReader terms;
    private final Definitions<ClassElement, ProductClass> classes;
    private final Definitions<CategoryElement, Category> categories;
    private final Definitions<TypeElement, DataType> types;

    DictionaryReader(XmlFile xml, List<Object> children, List<Dictionary> imports, TermsReader terms) {
        this.xml = xml;
        this.imports = imports;
        this.terms = terms;
        Dictionary imported = new Dictionary("", 0, Map.of(), Map.of(), Map.of(), imports);
        classes = new Definitions<>(
                xml,
                "class",
                XmlFile.all(children, ClassElement.class),
                imported.known(Dictionary::classes),
                this::productClass);
        categories = new Definitions<>(
                xml,
                "category",
                XmlFile.all(children, CategoryElement.class),
                imported.known(Dictionary::categories),
                this::category);
        types = new Definitions<>(
                xml, "type", XmlFile.all(children, TypeElement.class), imported.known(Dictionary::types), this::type);
    }

    Dictionary read(int version) {
        return new Dictionary(xml.root().getId(), version, classes.all(), categories.all(), types.all(), imports);
    }

    private ProductClass productClass(ClassElement element) {
        return new ClassReader(xml, element, terms, typeReader(), classes::named).read(categories::named);
    }

    private Category category(CategoryElement element) {
        return new Category(
                element.getId(),
                Optional.ofNullable(element.getIsA()).map(categories::named),
                terms.identity(element, element.getId()),
                terms.terms(element, element.getTerms()));
    }

    private DataType type(TypeElement element) {
        return typeReader().read(element, element.getCode());
    }

    private TypeReader typeReader() {
        return new TypeReader(xml, types::named, classes::named);
    }
}
