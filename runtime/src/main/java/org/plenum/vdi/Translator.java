package org.plenum.vdi;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.xml.Element;

/** Translates a whole file, and holds what its series share. */
final class Translator {
    private final RecordTree tree;
    private final Warnings warnings;
    private final Parts parts;

    /** The parts of a translation that serve every series. */
    record Parts(
            SheetLayout sheet,
            Warnings warnings,
            ProductProperties properties,
            Media media,
            Accessories accessories,
            Geometries geometries) {}

    Translator(RecordTree tree, List<String> zipped, Warnings warnings) {
        this.tree = tree;
        this.warnings = warnings;
        Media media = new Media(tree.root(), zipped, warnings);
        this.parts = new Parts(
                tree.sheet(),
                warnings,
                new ProductProperties(tree.sheet(), tree.header().line(), warnings),
                media,
                new Accessories(tree.root(), media, warnings),
                new Geometries(tree.root(), tree.sheet(), warnings));
    }

    Element catalogue() {
        VdiRecord header = tree.header();
        tree.sheet().all("caveat").forEach(caveat -> warnings.add("sheet", header, caveat.text()));
        List<Element> series = new ArrayList<>();
        warnings.indexed(tree.root(), "100")
                .values()
                .forEach(main -> warnings.indexed(main, "110")
                        .values()
                        .forEach(group -> series.addAll(new Group(main, group, parts).series())));
        if (series.isEmpty()) {
            throw new InputException(
                    Location.of(warnings.file()),
                    "this VDI 3805 file has no products: no record 700 or 800 under a 100 and a 110.");
        }
        String maker = header.words(4).isEmpty() ? "unknown" : header.words(4);
        String sheet = "VDI 3805-" + tree.sheet().number();
        return header.element("catalogue")
                .set("format", "1")
                .set("id", Names.key(maker + " " + sheet).replaceAll("[^\\p{L}\\d]+", "-"))
                .set("version", header.words(5).isEmpty() ? "unknown" : header.words(5))
                .set("date", date(header).toString())
                .set("language", language(header.field(13)))
                .set("standard", sheet + (header.words(3).isEmpty() ? "" : ":" + header.words(3)))
                .add(header.element("name").text(maker + ", " + sheet))
                .add(header.element("manufacturer")
                        .set("name", maker)
                        .set("gln", header.words(8))
                        .set("url", header.words(6)))
                .add(parts.properties().productClass())
                .addAll(series)
                .addAll(parts.properties().sharedData())
                .addAll(parts.accessories().definitions())
                .addAll(parts.geometries().definitions())
                .add(header.element("records").text(tree.indented()));
    }

    private LocalDate date(VdiRecord header) {
        try {
            return LocalDate.parse(header.field(5), DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException e) {
            warnings.add(
                    "value", header, "'" + header.field(5) + "' is no date, so the catalogue is dated 1970-01-01.");
            return LocalDate.EPOCH;
        }
    }

    /** A file names its language in three letters. Without a name, it has that of the guideline. */
    private static String language(String code) {
        return Stream.of(Locale.getISOLanguages())
                .filter(language -> language.equalsIgnoreCase(code)
                        || Locale.forLanguageTag(language).getISO3Language().equalsIgnoreCase(code))
                .findFirst()
                .orElse("de");
    }
}
