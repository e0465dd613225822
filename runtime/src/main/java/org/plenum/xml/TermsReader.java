package org.plenum.xml;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.Identity;
import org.plenum.dictionary.Irdi;
import org.plenum.dictionary.Terms;
import org.plenum.dictionary.Translated;
import org.plenum.text.Names;
import org.plenum.xml.internal.DefinitionElement;
import org.plenum.xml.internal.DetailElement;
import org.plenum.xml.internal.IdentifiedElement;
import org.plenum.xml.internal.NameElement;
import org.plenum.xml.internal.SynonymElement;

/** Reads what identifies and explains a class or a property. What it does not say is taken from its file. */
final class TermsReader {
    private static final Pattern GUID =
            Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}|[0-3][\\w$]{21}");

    private final XmlFile xml;
    private final String supplier;
    private final Map<String, IdentifiedElement> owners = new HashMap<>();

    TermsReader(XmlFile xml, String supplier) {
        this.xml = xml;
        this.supplier = supplier;
    }

    /** Reads the identity; without a GUID of its own, it gets one from the file's identifier and its full name. */
    Identity identity(IdentifiedElement element, String fullName) {
        String dictionary = xml.root().getId();
        Optional<Irdi> irdi = Optional.ofNullable(element.getIrdi())
                .flatMap(text -> xml.attempt("identifier", element, () -> Irdi.parse(text)));
        int version = Optional.ofNullable(element.getVersion())
                .or(() -> irdi.map(Irdi::version))
                .orElse(1);
        if (irdi.isPresent() && irdi.get().version() != version) {
            xml.error("identifier", element, "the IRDI " + irdi.get() + " is not that of version " + version + ".");
        }
        if (element.getGuid() != null && !GUID.matcher(element.getGuid()).matches()) {
            xml.error(
                    "identifier",
                    element,
                    "'" + element.getGuid() + "' is not a GUID, in 36 characters or in IFC's 22.");
        }
        irdi.ifPresent(own -> claim(own.authority() + "#" + own.identifier(), element));
        // Case matters in IFC's 22 characters, but not in hexadecimal digits.
        Optional.ofNullable(element.getGuid())
                .ifPresent(guid -> claim(guid.contains("-") ? Names.key(guid) : guid, element));
        String derived = UUID.nameUUIDFromBytes((dictionary + "/" + fullName).getBytes(StandardCharsets.UTF_8))
                .toString();
        LocalDate defined = date(element.getDefinedOn(), XmlFile.date(xml.root().getDate()));
        LocalDate versioned = date(element.getVersionOn(), defined);
        LocalDate revised = date(element.getRevisionOn(), versioned);
        if ((element.getDefinedOn() != null && versioned.isBefore(defined))
                || (element.getVersionOn() != null && revised.isBefore(versioned))) {
            xml.error(
                    "identifier",
                    element,
                    "a version cannot be older than its definition, nor a revision than its version.");
        }
        return new Identity(
                dictionary,
                supplier,
                version,
                element.getRevision(),
                Objects.requireNonNullElse(element.getGuid(), derived),
                irdi,
                defined,
                versioned,
                revised);
    }

    Terms terms(IdentifiedElement element, List<?> children) {
        Map<Terms.Detail, Translated> details = new HashMap<>();
        XmlFile.all(children, DetailElement.class).stream()
                .collect(Collectors.groupingBy(DetailElement::getKind))
                .forEach((kind, texts) ->
                        details.put(XmlFile.constant(Terms.Detail.class, kind), xml.translated(texts)));
        return new Terms(
                xml.translated(XmlFile.all(children, NameElement.class), element.getId()),
                xml.translated(XmlFile.all(children, DefinitionElement.class)),
                XmlFile.all(children, SynonymElement.class).stream()
                        .map(synonym -> xml.translated(List.of(synonym)))
                        .toList(),
                details);
    }

    private void claim(String identifier, IdentifiedElement element) {
        IdentifiedElement owner = owners.putIfAbsent(identifier, element);
        if (owner != null && !owner.equals(element)) {
            xml.error(
                    "identifier",
                    element,
                    owner.getId() + " at line " + xml.where(owner).line() + " has the identifier " + identifier
                            + " already.");
        }
    }

    private static LocalDate date(@Nullable XMLGregorianCalendar date, LocalDate otherwise) {
        return date == null ? otherwise : XmlFile.date(date);
    }
}
