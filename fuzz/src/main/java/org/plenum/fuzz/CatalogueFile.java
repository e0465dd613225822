package org.plenum.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.plenum.Catalogues;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.geometry.Geometry;

/** A temporary file through which an input is read as a catalogue. */
record CatalogueFile(Path file) {

    private static final int MOST_PRODUCTS = 50;

    static CatalogueFile ending(String ending) {
        try {
            Path file = Files.createTempFile("fuzzed", ending);
            file.toFile().deleteOnExit();
            return new CatalogueFile(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads it, and asks its first products for all that they have. */
    void use(byte[] content) throws IOException {
        Selection all = Catalogues.read(Files.write(file, content), WebAccess.NONE, warning -> {})
                .select();
        all.options();
        for (Product product : all.products(MOST_PRODUCTS)) {
            Target.attempt(product::names);
            Target.attempt(product::articles);
            Target.attempt(product::staticValues);
            Target.attempt(product::documents);
            Target.attempt(() -> product.geometry().ifPresent(Geometry::bounds));
            Target.attempt(
                    () -> Composition.of(product, new SystemState(Map.of())).offers());
        }
    }
}
