package org.plenum.cli;

import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.MoveElement;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;
import picocli.CommandLine.Option;

/** The options that say where in a model an element goes. */
final class WhereOptions {
    @Option(names = "--space", paramLabel = "SPACE", description = "The room's GlobalId, Name or LongName.")
    private Optional<String> space = Optional.empty();

    @Option(names = "--storey", paramLabel = "STOREY", description = "Instead of a room: a storey, named likewise.")
    private Optional<String> storey = Optional.empty();

    @Option(
            names = "--at",
            paramLabel = "X,Y,Z",
            description = "In metres: X and Y in the model's coordinates, Z above the floor. "
                    + "Without it, the product's mounting decides.")
    private Optional<String> position = Optional.empty();

    @Option(
            names = "--rotation",
            paramLabel = "DEG",
            description = "From the model's X axis to the product's, anticlockwise.")
    private Optional<String> rotation = Optional.empty();

    /** Refuses what is wrong whatever the model, before a large one is read. */
    void check() {
        if (space.isPresent() && storey.isPresent()) {
            throw eitherOr();
        }
        position.ifPresent(WhereOptions::metres);
        rotation.ifPresent(WhereOptions::degrees);
    }

    boolean saysAnything() {
        return Stream.of(space, storey, position, rotation).anyMatch(Optional::isPresent);
    }

    void requirePlace() {
        if (space.isEmpty() && storey.isEmpty()) {
            throw eitherOr();
        }
    }

    PlaceProduct applyTo(PlaceProduct placing, Model model) {
        place(model).ifPresent(placing::in);
        position.map(WhereOptions::metres).ifPresent(point -> placing.position(point[0], point[1], point[2]));
        rotation.map(WhereOptions::degrees).ifPresent(placing::rotation);
        return placing;
    }

    MoveElement applyTo(MoveElement moving, Model model) {
        place(model).ifPresent(moving::to);
        position.map(WhereOptions::metres).ifPresent(point -> moving.position(point[0], point[1], point[2]));
        rotation.map(WhereOptions::degrees).ifPresent(moving::rotation);
        return moving;
    }

    Optional<Place> place(Model model) {
        return space.<Place>map(model::space).or(() -> storey.map(model::storey));
    }

    private static InputException eitherOr() {
        return new InputException("say where the product goes, with either --space or --storey.");
    }

    private static double[] metres(String point) {
        String[] parts = point.split(",", -1);
        if (parts.length != 3) {
            throw new InputException(
                    Location.of("--at " + point), "give three lengths with decimal points, such as 2.5,0.1,0.15.");
        }
        return Stream.of(parts)
                .mapToDouble(part -> number("--at " + point, part, "m"))
                .toArray();
    }

    private static double degrees(String angle) {
        return number("--rotation " + angle, angle, "deg");
    }

    private static double number(String option, String text, String unit) {
        try {
            return Quantity.parse(text, Unit.of(unit)).value();
        } catch (InputException e) {
            throw e.at(Location.of(option));
        }
    }
}
