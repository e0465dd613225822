package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Frame;
import org.plenum.ifc.Checkpoint;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.schema.IfcVersion;

class CheckpointTest {
    private static void edit(Model model, Random random) {
        List<PlacedProduct> products = model.products();
        Product radiator = Samples.radiator(400 + 100 * random.nextInt(4));
        Space room = model.spaces().get(random.nextInt(model.spaces().size()));
        String one = products.isEmpty()
                ? ""
                : products.get(random.nextInt(products.size())).globalId();
        switch (one.isEmpty() ? 0 : random.nextInt(5)) {
            case 0, 1 ->
                model.place(radiator)
                        .in(room)
                        .inSystem("Heating")
                        .at(Samples.DESIGN)
                        .warningsTo(unused -> {})
                        .apply();
            case 2 -> model.move(one).to(room).warningsTo(unused -> {}).apply();
            case 3 -> model.replace(one, radiator).warningsTo(unused -> {}).apply();
            default -> model.remove(one);
        }
    }

    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void anyCheckpointBringsBackItsBytesAndCanBeEditedOn(IfcVersion version) {
        Random random = new Random(16757);
        try (Model model = Samples.house(version)) {
            List<Checkpoint> checkpoints = new ArrayList<>();
            List<String> texts = new ArrayList<>();
            for (int step = 0; step < 24; step++) {
                checkpoints.add(model.checkpoint());
                texts.add(Samples.text(model));
                if (step % 3 == 2) {
                    int earlier = random.nextInt(checkpoints.size());
                    checkpoints.get(earlier).restore();
                    assertThat(Samples.text(model)).isEqualTo(texts.get(earlier));
                }
                edit(model, random);
                Samples.assertSound(model);
            }
        }
    }

    @Test
    void whatWasUndoneIsInNobodysWay() {
        try (Model model = Samples.house()) {
            Checkpoint empty = model.checkpoint();
            Frame first = model.place(Samples.radiator(1200))
                    .in(model.space("Kitchen"))
                    .apply()
                    .position();

            empty.restore();

            assertThat(model.products()).isEmpty();
            assertThat(model.hasEdits()).as("it may have been saved meanwhile").isTrue();
            assertThat(model.place(Samples.radiator(1200))
                            .in(model.space("Kitchen"))
                            .apply()
                            .position())
                    .isEqualTo(first);
        }
    }
}
