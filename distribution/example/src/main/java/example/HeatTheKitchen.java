package example;

import java.nio.file.Path;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;

/** Hangs a radiator in a house's kitchen. The arguments are the catalogue, the house and the file to write. */
public final class HeatTheKitchen {

    private HeatTheKitchen() {}

    public static void main(String[] arguments) {
        Path catalogue = Path.of(arguments[0]);
        Path house = Path.of(arguments[1]);
        Path heated = Path.of(arguments[2]);

        Catalogue radiators = Catalogues.read(catalogue);
        SystemState design = SystemState.of("SupplyTemperature", "55 °C")
                .with("ReturnTemperature", "45 °C")
                .with("RoomTemperature", "20 °C");
        Product radiator = radiators
                .select()
                .with("Type", "11")
                .with("Height", "300")
                .smallestMeeting("HeatOutput >= 600 W", design);
        try (Model model = Model.read(house)) {
            model.place(radiator).in(model.space("Kitchen")).at(design).apply();
            model.write(heated);
        }

        System.out.println(radiator.name("en") + " is in " + heated);
    }
}
