package org.plenum.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedProduct;

/** A house with placed products and some records changed, which is listed, checked and edited. */
final class ModelTarget implements Target {

    /** It is never written again, so a finding keeps its meaning. */
    static final String MODEL = "plugin/cli/src/test/resources/org/plenum/cli/kept/format-1.ifc";

    private static final String RADIATOR = "Panel radiator 1";

    private final Patchable house = Patchable.of(MODEL);
    private final Product radiator = Catalogues.read(ROOT.resolve("test-models/catalogues/radiators.xml"))
            .select()
            .withArticle("PR-11-300-800-WS")
            .product();

    @Override
    public List<String> seeds() {
        return Stream.concat(
                        house.oneOfEachKind().stream(),
                        house.records().values().stream().filter(line -> line.contains("=IFCPROPERTY")))
                .toList();
    }

    @Override
    public void use(byte[] input) throws IOException {
        try (Model model = Model.read(new ByteArrayInputStream(house.with(input)), "fuzzed.ifc")) {
            Consumer<String> unheard = warning -> {};
            Target.attempt(() -> model.products().forEach(PlacedProduct::billOfMaterials));
            Target.attempt(() -> model.check().run());
            Target.attempt(() -> model.newServicesModel("services.ifc").close());
            Target.attempt(() -> model.place(radiator)
                    .in(model.space("Living room"))
                    .inSystem("Heating")
                    .warningsTo(unheard)
                    .apply());
            Target.attempt(() -> model.move(RADIATOR)
                    .to(model.space("Bedroom"))
                    .warningsTo(unheard)
                    .apply());
            Target.attempt(
                    () -> model.replace(RADIATOR, radiator).warningsTo(unheard).apply());
            model.remove("Boiler 1");
            model.remove(RADIATOR);
            model.write(OutputStream.nullOutputStream());
        }
    }
}
