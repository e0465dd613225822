package org.plenum.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Selection;

class SelectionStepTest {
    @Test
    void theStepsNarrowAListedCatalogueAsItsRowsSay(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("listed.xml");
        ListedCatalogue.write(file, 3000);
        Catalogue catalogue = Catalogues.read(file);
        List<String> heights = Files.readAllLines(file).stream()
                .filter(row -> row.startsWith("7;"))
                .map(row -> row.split(";", -1)[1])
                .toList();

        Selection narrow = catalogue.select().with("Width", "7");
        assertThat(narrow.count()).hasToString(String.valueOf(heights.size()));
        assertThat(narrow.options().get("Height")).hasSameElementsAs(heights);
        assertThat(SelectionStep.steps(catalogue, 1))
                .map(step -> step.get().count().number().intValue())
                .startsWith(3000)
                .endsWith(1)
                .isSortedAccordingTo(Comparator.reverseOrder());
    }
}
