package org.plenum.fuzz;

import java.io.IOException;
import java.util.List;

/** An IFC library with every kind of shape and some records changed, which is read as a catalogue. */
final class LibraryTarget implements Target {

    private final Patchable library =
            Patchable.of("ifc-mapping/src/test/resources/org/plenum/ifc/libraries/shapes.ifc");
    private final CatalogueFile file = CatalogueFile.ending(".ifc");

    @Override
    public List<String> seeds() {
        return library.oneOfEachKind();
    }

    @Override
    public void use(byte[] input) throws IOException {
        file.use(library.with(input));
    }
}
