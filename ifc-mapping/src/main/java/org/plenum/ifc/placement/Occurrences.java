package org.plenum.ifc.placement;

import java.time.Clock;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.authoring.ShapeWriter;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;

/** Writes a product's occurrence, and has the rest written that belongs to it. */
final class Occurrences {
    private final Building building;
    private final Author author;
    private final ShapeWriter shapes;
    private final StoredFormWriter stored;
    private final StandardSets standard;
    private final Types types;
    private final Ports ports;
    private final Systems systems;
    private final Positions positions;

    /** The highest number that follows each class's name in the names of elements. */
    private final Map<String, Integer> numbers = new HashMap<>();

    Occurrences(Building building, Clock clock) {
        PropertyWriter properties = new PropertyWriter(building);
        this.building = building;
        this.author = new Author(building.file(), clock);
        this.shapes = new ShapeWriter(building);
        this.stored = new StoredFormWriter(author, properties, building.file().version());
        this.standard = new StandardSets(author, properties, building.file().version());
        this.types = new Types(building, author, shapes, stored, standard);
        this.ports = new Ports(author, shapes, stored, standard);
        this.systems = new Systems(building, author);
        this.positions = new Positions(building);
    }

    PlacedProduct add(Request request) {
        Product product = request.product();
        Entity container = building.entity(request.place());
        Performance performance = product.at(request.state());
        Optional<Geometry> geometry = product.geometry(request.depiction().detail());
        Frame position = positions.choose(request, geometry);
        IfcClass ifcClass = IfcClass.of(request, building.file().version());

        author.beginWorkOn(product.catalogue() + " " + product + " "
                + request.place().globalId() + " " + position + request.system() + request.state());
        Types.Written type = types.of(product, geometry, request.depiction(), ifcClass);
        Entity element = author.rooted(ifcClass.occurrence().name(), name(product, ifcClass));
        shapes.place(element, building.position(container).local(position), container);
        shapes.show(element, type.entity());
        author.relate("IfcRelDefinesByType", "RelatingType", type.entity(), "RelatedObjects", element);
        author.relate("IfcRelContainedInSpatialStructure", "RelatingStructure", container, "RelatedElements", element);
        geometry.ifPresent(shape -> ports.add(element, shape.ports(), ifcClass));
        Optional<String> system = request.system().map(name -> systems.join(element, name, ifcClass, request));
        standard.defineOccurrence(element, product, ifcClass, performance);
        stored.defineOccurrence(element, performance, request.requirements());

        return new PlacedProduct(
                element.text("GlobalId"),
                element.text("Name"),
                type.description(),
                Optional.of(request.place()).filter(Space.class::isInstance).map(Space.class::cast),
                building.storeyOf(request.place()),
                position,
                system,
                performance,
                request.requirements());
    }

    /** A handover needs each component to have a name of its own: Radiator 1, Radiator 2. */
    private String name(Product product, IfcClass ifcClass) {
        String kind = product.productClass().name(StoredForm.LANGUAGE);
        numbers.computeIfAbsent(kind, same -> {
            Pattern numbered = Pattern.compile(Pattern.quote(kind) + " (\\d{1,8})");
            return building.file()
                    .all(ifcClass.occurrence().name())
                    .map(element -> numbered.matcher(element.text("Name")))
                    .filter(Matcher::matches)
                    .mapToInt(name -> Integer.parseInt(name.group(1)))
                    .max()
                    .orElse(0);
        });
        return kind + " " + numbers.merge(kind, 1, Integer::sum);
    }
}
