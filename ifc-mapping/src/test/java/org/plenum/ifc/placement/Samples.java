package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.schema.IfcVersion;

/** The products and models that these tests share. */
final class Samples {
    private static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    static final Path RESOURCES = ROOT.resolve("ifc-mapping/src/test/resources/org/plenum/ifc/placement");
    static final SystemState DESIGN = SystemState.of("SupplyTemperature", "55")
            .with("ReturnTemperature", "45")
            .with("RoomTemperature", "20");
    private static final Catalogue RADIATORS = Catalogues.read(ROOT.resolve("test-models/catalogues/radiators.xml"));
    private static final Catalogue COMPOSED = Catalogues.read(RESOURCES.resolve("composed.xml"));
    private static final Catalogue ASSORTED = Catalogues.read(RESOURCES.resolve("assorted.xml"));

    private Samples() {}

    /** Its origin is at the middle of its lower back edge, and it hangs 0.15 m up and 0.04 m from the wall. */
    static Product radiator(int length) {
        return RADIATORS
                .select()
                .with("Type", "11")
                .with("Height", "300")
                .with("Length", String.valueOf(length))
                .product();
    }

    static Product assorted(String series, int size) {
        return ASSORTED.select()
                .with("Series", series)
                .with("Span", String.valueOf(size))
                .product();
    }

    static Product composed(String series) {
        return COMPOSED.select().with("Series", series).product();
    }

    static Catalogue catalogue(String name) {
        return Catalogues.read(ROOT.resolve("test-models/catalogues").resolve(name));
    }

    static void assertAt(Frame frame, double x, double y, double z) {
        Vector origin = frame.origin();
        assertThat(new double[] {origin.x(), origin.y(), origin.z()})
                .containsExactly(new double[] {x, y, z}, within(1e-6));
    }

    /** Checks by the text alone that each reference resolves, and that something refers to each record that needs it. */
    static void assertSound(Model model) {
        String text = text(model);
        Set<String> used = Pattern.compile("[(,]#(\\d+)")
                .matcher(text)
                .results()
                .map(reference -> reference.group(1))
                .collect(Collectors.toSet());
        Map<String, String> records = Pattern.compile("(?m)^#(\\d+)=(\\w+)")
                .matcher(text)
                .results()
                .collect(Collectors.toMap(record -> record.group(1), record -> record.group(2)));
        assertThat(used).allMatch(records::containsKey);
        records.keySet().removeAll(used);
        assertThat(records.values()).allMatch(type -> type.matches("IFCREL.*|IFCSTYLEDITEM|IFCSHAPEASPECT"));
        assertThat(text).doesNotContain(",(),", ",())");
    }

    static Model house() {
        return house(IfcVersion.IFC4);
    }

    static Model house(IfcVersion version) {
        return model(SampleHouse.text(version));
    }

    static Model model(String text) {
        return Model.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "m.ifc");
    }

    static String text(Model model) {
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            model.write(out);
            return out.toString(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
