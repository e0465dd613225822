package org.plenum.vdi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plenum.Catalogues;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.WebAccess;
import org.plenum.geometry.Detail;
import org.plenum.problem.Finding;
import org.plenum.script.ProductValues;

/** Reads the small VDI 3805 files of these tests, perhaps edited, and keeps the warnings. */
final class VdiFiles {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private final Path folder;
    private final List<Finding> warnings = new ArrayList<>();

    VdiFiles(Path folder) {
        this.folder = folder;
    }

    static String text(String name) {
        try (InputStream in = VdiFiles.class.getResourceAsStream(name + ".vdi")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the number of the first line that has this text. */
    static int lineOf(String part, String text) {
        assertThat(text).contains(part);
        return (int) text.substring(0, text.indexOf(part) + 1).lines().count();
    }

    Path write(String text) {
        try {
            return Files.writeString(folder.resolve("made.vdi"), text.replace("\n", "\r\n"), WESTERN);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Catalogue read(String text) {
        return read(write(text));
    }

    Catalogue read(Path file) {
        return Catalogues.read(file, WebAccess.NONE, warnings::add);
    }

    /** Returns each warning as its line and its message. */
    List<String> warnings() {
        return warnings.stream()
                .map(warning -> warning.where().line() + ": " + warning.message())
                .toList();
    }

    /** Imports a file, and checks that the XML, which is read with the schema, gives the same. */
    Catalogue imported(Path file) {
        Path xml = folder.resolve("imported.xml");
        VdiImport.run(file, xml);
        Catalogue imported = Catalogues.read(xml, WebAccess.NONE, warning -> {});
        assertThat(facts(imported)).isNotEmpty().isEqualTo(facts(Catalogues.read(file, WebAccess.NONE, warning -> {})));
        return imported;
    }

    private static List<List<Object>> facts(Catalogue catalogue) {
        return catalogue.select().products(1000).stream()
                .map(product -> List.<Object>of(
                        product.selection(),
                        product.names(),
                        product.staticValues(),
                        product.articles(),
                        product.documents(),
                        product.functions().stream()
                                .map(function -> function.property().id())
                                .toList(),
                        product.accessories().stream().map(VdiFiles::facts).toList(),
                        Stream.of(Detail.values()).map(product::geometry).toList()))
                .toList();
    }

    private static List<Object> facts(Accessory member) {
        return List.of(
                member.id(),
                member.name(),
                member instanceof Accessory.Item item
                        ? List.of(
                                item.multiplier().toString(),
                                item.description().articles().stream()
                                        .map(article -> article.evaluate(ProductValues.NONE))
                                        .toList())
                        : ((Accessory.Group) member).least(),
                member.members().stream().map(VdiFiles::facts).toList());
    }
}
