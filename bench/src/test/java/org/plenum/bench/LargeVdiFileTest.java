package org.plenum.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.WebAccess;
import org.plenum.problem.Finding;

class LargeVdiFileTest {
    @TempDir
    private Path folder;

    private Product last(boolean boilers) throws IOException {
        Path file = folder.resolve("large.vdi");
        int products = LargeVdiFile.write(file, boilers, 200_000);
        List<Finding> warnings = new ArrayList<>();
        Catalogue catalogue = Catalogues.read(file, WebAccess.NONE, warnings::add);
        assertThat(warnings).isEmpty();
        assertThat(Files.size(file)).isBetween(200_000L, 400_000L);
        assertThat(catalogue.select().count()).hasToString(String.valueOf(products));
        return catalogue.article("P" + products);
    }

    @Test
    void theBoilersHaveAllTheirShapesAndAccessories() throws IOException {
        Product boiler = last(true);
        assertThat(boiler.geometry().orElseThrow().shapes()).hasSize(12);
        assertThat(boiler.accessories()).flatMap(Accessory::members).hasSize(165);
    }

    @Test
    void theHeatPumpsHaveTheirMaps() throws IOException {
        assertThat(last(false).functions()).hasSize(3);
    }
}
