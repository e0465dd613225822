package org.plenum.panel.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;
import org.plenum.ifc.store.ModelStore;
import org.plenum.panel.Client;
import org.plenum.panel.Panel;

class SavingTest extends HousePanel {
    private void someoneElse(Consumer<Model> edit) {
        try (Model model = Model.read(file)) {
            edit.accept(model);
            model.write(file);
        }
    }

    private void someoneElsePlacesInTheHall() {
        Product radiator =
                Catalogues.read(Client.CATALOGUES.resolve("radiators.xml")).article("PR-11-300-800-WS");
        someoneElse(model -> model.place(radiator).in(model.space("Hall")).apply());
    }

    private static List<String> rooms(Path model) {
        return productsIn(model).stream()
                .map(product -> product.space().orElseThrow().longName())
                .toList();
    }

    @Test
    void savingWritesTheFileAndUndoGoesBackBeyondIt() {
        place("Kitchen", 1600);

        assertThat(act("save").requiredAt("/model/unsaved")).isEmpty();
        assertThat(rooms(file)).containsExactly("Kitchen");
        assertThat(overview().required("changedElsewhere").asBoolean()).isFalse();

        assertThat(act("undo").requiredAt("/model/unsaved/0").asText()).startsWith("Undo: Placed");
        act("save");
        assertThat(file).hasSameBinaryContentAs(HOUSE);
    }

    @Test
    void anothersVersionIsNotOverwrittenAndOursGoesOnTop() {
        move(place("Kitchen", 1600), "Study", 6, 8, 0);
        someoneElsePlacesInTheHall();

        assertThat(overview().required("changedElsewhere").asBoolean()).isTrue();
        assertThat(client.post("api/model/save", "").error(409)).contains("someone else");
        assertThat(rooms(file)).containsExactly("Hall");

        assertThat(act("reload").required("summary").asText()).endsWith("applied 2 of your 2 changes");
        someoneElsePlacesInTheHall();
        assertThat(act("reload").required("summary").asText()).endsWith("applied 2 of your 2 changes");
        act("save");
        assertThat(rooms(file)).containsExactly("Hall", "Hall", "Study");
    }

    @Test
    void aChangeThatNoLongerFitsIsNamedAndOurVersionKept() {
        String radiator = place("Kitchen", 1600);
        act("save");
        move(radiator, "Study", 6, 8, 0);
        someoneElse(model -> model.remove(radiator));

        JsonNode outcome = act("reload");

        assertThat(outcome.requiredAt("/warnings/0").asText()).startsWith("Not applied: Moved Panel radiator 1");
        assertThat(rooms(folder.resolve("house-unsaved.ifc"))).containsExactly("Study");
    }

    @Test
    void anUndoneSaveGivesWayOnlyWhenItIsDiscarded() {
        place("Kitchen", 1600);
        act("save");
        act("undo");
        someoneElsePlacesInTheHall();

        assertThat(client.post("api/model/reload", "").error(409)).contains("download your version");
        assertThat(act("reload", "discard", true).requiredAt("/model/unsaved")).isEmpty();
        assertThat(layout().required("products")).hasSize(2);
    }

    @Test
    void workOutlastsAFileThatCannotBeRead() throws IOException {
        place("Kitchen", 1600);
        Files.writeString(file, "half a file");

        assertThat(client.post("api/model/reload", "").error(400)).contains("house.ifc");
        assertThat(layout().required("products")).hasSize(1);
    }

    @Test
    void unsavedWorkOutlastsThePanel() {
        place("Kitchen", 1600);

        client.panel().close();

        assertThat(file).hasSameBinaryContentAs(HOUSE);
        assertThat(rooms(folder.resolve("house-unsaved.ifc"))).containsExactly("Kitchen");
        assertThat(warnings).singleElement().asString().contains("house-unsaved.ifc");
        client = new Client(Panel.builder().model(ModelStore.file(file)).start());
        assertThat(overview().requiredAt("/keptAside/0").asText()).endsWith("house-unsaved.ifc");
    }
}
