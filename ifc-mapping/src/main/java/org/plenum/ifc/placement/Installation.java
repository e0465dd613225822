package org.plenum.ifc.placement;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.function.SystemState;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.facility.DocumentFolder;
import org.plenum.ifc.siting.Body;
import org.plenum.ifc.state.Chain;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The products in one model. This class serves {@code org.plenum.ifc.Model} and may change. */
public final class Installation {
    private static final System.Logger LOG = System.getLogger(Installation.class.getName());

    private final Building building;
    private final DocumentFolder documents;
    private final Clock clock;
    private @Nullable Workshop workshop;
    private List<Installed> installed = List.of();
    private long installedAt = -1;

    /** Serves a model that lies in no folder. */
    public Installation(Building building, Clock clock) {
        this(building, DocumentFolder.nowhere(), clock);
    }

    public Installation(Building building, DocumentFolder documents, Clock clock) {
        this.documents = documents;
        this.building = building;
        this.clock = clock;
    }

    public PlaceProduct place(Product product) {
        return new PlaceProduct(this, product, Optional.empty());
    }

    public PlaceProduct replace(String element, Product product) {
        return new PlaceProduct(this, product, Optional.of(element));
    }

    public MoveElement move(String element) {
        return new MoveElement(this, element);
    }

    public Removed remove(String element) {
        return edit(
                Installation::log,
                (shop, heard) -> new Removal(shop).of(shop.names().find(element)));
    }

    public Connection connect(String one, String other, Consumer<String> warnings) {
        return edit(warnings, (shop, heard) -> new Joints(shop).connect(one, other, heard));
    }

    public List<PlacedProduct> products() {
        return installed().stream().map(Installed::product).toList();
    }

    /** Returns the products by name. They are read again only after the model has changed. */
    public List<Installed> installed() {
        if (installedAt != building.file().changes()) {
            installed = new StoredFormReader(building).installed(element -> true);
            installedAt = building.file().changes();
        }
        return installed;
    }

    /** Finds a system by its Name or GlobalId, or refuses the name with candidates. */
    public Entity system(String name) {
        return workshop().systems().named(name);
    }

    /** Returns what would give a product its state in a place and a system, or as the successor of an element. */
    public Chain around(
            Optional<String> element, Optional<Place> place, Optional<String> system, Consumer<String> warnings) {
        return workshop().states().around(element.map(workshop().names()::find), place, system, warnings);
    }

    /** Gives a system those values of a state that are a whole system's, now or when it is made. */
    public void announce(String system, List<Property> properties, SystemState state, Consumer<String> warnings) {
        atomically(() -> {
            workshop().states().announce(system, properties, state, warnings);
            return system;
        });
    }

    /** Returns what writes calculations, within {@link #atomically}. */
    public Recorder recorder() {
        return new Recorder(workshop());
    }

    public Spot spot(String element) {
        return new Spot(workshop(), workshop().names().find(element));
    }

    /** Makes edits for the sake of their result, and undoes them. */
    public <T> T onTrial(Supplier<T> edits) {
        try {
            return building.file().trial(edits);
        } finally {
            forget();
        }
    }

    public Optional<PlacedProduct> product(String element) {
        return new StoredFormReader(building).product(new ElementNames(building.file()).find(element));
    }

    /** Returns the paths of the accessories that were chosen for a product, with their numbers where those are free. */
    public Map<String, OptionalLong> chosenAccessories(PlacedProduct placed) {
        Map<String, OptionalLong> chosen = new LinkedHashMap<>();
        new StoredFormReader(building)
                .accessoryRecord(workshop().names().find(placed.globalId()))
                .choices(placed.accessories())
                .forEach(choice -> chosen.put(choice.accessory(), choice.number()));
        return chosen;
    }

    /** Makes several edits that all stand or, if the work fails, are all undone. */
    public <T> T atomically(Supplier<T> edits) {
        boolean done = false;
        try {
            T result = building.file().edit(edits);
            done = true;
            return result;
        } finally {
            if (!done) {
                workshop = null;
            }
        }
    }

    /** Hears that anything in the file may have changed. */
    public void forget() {
        workshop = null;
        building.forget();
    }

    /** Surveys a place as if some products were gone, unless it has no outline. */
    public Optional<Layout> layout(Place place, List<PlacedProduct> gone) {
        Set<String> ids = gone.stream().map(PlacedProduct::globalId).collect(Collectors.toSet());
        return Layout.of(
                building,
                place,
                element -> !ids.isEmpty() && ids.contains(Parts.top(element).text("GlobalId")));
    }

    /** Returns the height from which a position's Z counts. */
    public double floor(Place place) {
        return workshop().positions().floor(place);
    }

    /** Tells whether a product at that position would be within a place, as far as the place has a shape. */
    public boolean encloses(Place place, PlaceProduct product, Frame position) {
        return workshop().positions().room(place).stream()
                .allMatch(room -> new Body.Box(product.body().bounds(), true).isInside(room, position));
    }

    /** Tells whether placing would only make again what is there, wherever that stands. */
    public boolean repeats(PlaceProduct placing, PlacedProduct placed) {
        Optional<Entity> element = Optional.of(workshop().names().find(placed.globalId()));
        Order order = workshop().states().completed(placing.order(warning -> {}), element, Optional.empty());
        return new Likeness(workshop(), order, placed).holds();
    }

    Workshop workshop() {
        if (workshop == null) {
            workshop = Workshop.of(building, documents, clock);
        }
        return workshop;
    }

    /** Does work that stands or falls as a whole. Its warnings are passed on only if it stands. */
    <T> T edit(Consumer<String> warnings, BiFunction<Workshop, Consumer<String>, T> work) {
        Workshop shop = workshop();
        workshop = null;
        List<String> heard = new ArrayList<>();
        T result = building.file().edit(() -> work.apply(shop, heard::add));
        workshop = shop;
        heard.forEach(warnings);
        return result;
    }

    static void log(String warning) {
        LOG.log(System.Logger.Level.WARNING, warning);
    }

    /** An accessory's place and kind follow from its product's. */
    static void requireOwnProduct(Entity element, String verb) {
        if (StoredFormReader.isAccessory(element)) {
            throw new InputException(
                    Location.of(element.file().name()),
                    ElementNames.of(element) + " is an accessory of " + ElementNames.of(Parts.top(element)) + ". "
                            + verb + " that instead.");
        }
    }
}
