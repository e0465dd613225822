package org.plenum.fuzz;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.plenum.text.TextFile;

/** A VDI 3805 file. */
final class VdiTarget implements Target {

    private final CatalogueFile file = CatalogueFile.ending(".vdi");

    @Override
    public List<String> seeds() {
        return Stream.of("boilers", "heat-pumps", "radiators")
                .map(name -> TextFile.read(ROOT.resolve("runtime/src/test/resources/org/plenum/vdi/" + name + ".vdi")))
                .toList();
    }

    @Override
    public void use(byte[] input) throws IOException {
        file.use(input);
    }
}
