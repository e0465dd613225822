package org.plenum.ifc;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Property;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.check.CheckModel;
import org.plenum.ifc.facility.DocumentFolder;
import org.plenum.ifc.handover.ExportHandover;
import org.plenum.ifc.loads.RoomLoads;
import org.plenum.ifc.placement.Connection;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.MoveElement;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.Removed;
import org.plenum.ifc.placement.StoredSeries;
import org.plenum.ifc.plan.DrawStorey;
import org.plenum.ifc.recalculation.Recalculate;
import org.plenum.ifc.schedule.PlaceSchedule;
import org.plenum.ifc.schedule.Schedule;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.services.SharedStructure;
import org.plenum.ifc.state.Chain;
import org.plenum.ifc.state.Level;
import org.plenum.ifc.state.ModelState;
import org.plenum.ifc.state.Status;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;

/**
 * A building's IFC model, open for reading and editing. Edits reach a file only through {@link #write}.
 *
 * <pre>{@code
 * try (Model model = Model.read(Path.of("house.ifc"))) {
 *     model.place(radiator).in(model.space("Kitchen")).at(design).apply();
 *     model.write(Path.of("house-heated.ifc"));
 * }
 * }</pre>
 *
 * <p>A model is for one thread at a time.
 */
public final class Model implements AutoCloseable {
    private final StepFile file;
    private final Building building;
    private final Installation installation;
    private StoredSeries series;
    private final DocumentFolder documents;

    private Model(Building building, DocumentFolder documents) {
        this.documents = documents;
        this.file = building.file();
        this.building = building;
        this.installation = new Installation(building, documents, Clock.systemUTC());
        this.series = new StoredSeries(building, WebAccess.NONE);
    }

    private static Model of(StepFile file, DocumentFolder documents) {
        try {
            return new Model(new Building(file), documents);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** Opens an {@code .ifc} or {@code .ifczip} file. A large one is read from disk until the model is closed. */
    public static Model read(Path file) {
        return of(StepFile.open(file), DocumentFolder.beside(file));
    }

    /** Reads a model that is not zipped to the stream's end; messages call it by the name. */
    public static Model read(InputStream in, String name) {
        return of(StepFile.read(in, name), DocumentFolder.nowhere());
    }

    /**
     * Begins a services model: a file of its own with this model's project, storeys and spaces, and none of its
     * elements. This model's walls, doors and windows decide where products go there, so it must stay open.
     *
     * @param name what messages call the new model
     */
    public Model newServicesModel(String name) {
        return new Model(SharedStructure.create(building, name, Clock.systemUTC()), DocumentFolder.nowhere());
    }

    /**
     * Makes this model, which was saved as a {@linkplain #newServicesModel services model}, one again. It takes over the
     * architect's new and changed storeys and spaces, and keeps its products.
     */
    public void follow(Model architect, Consumer<String> warnings) {
        SharedStructure.update(building, architect.building, Clock.systemUTC(), warnings);
    }

    /** Returns what messages call the model. */
    public String name() {
        return file.name();
    }

    public IfcVersion version() {
        return file.version();
    }

    /** Tells whether anything has been changed since the model was read. Writing it does not reset that. */
    public boolean hasEdits() {
        return file.hasEdits();
    }

    public List<Space> spaces() {
        return building.spaces();
    }

    /** Finds a space by its GlobalId, Name or LongName. An unknown or ambiguous one is refused with candidates. */
    public Space space(String name) {
        return building.space(name);
    }

    public List<Storey> storeys() {
        return building.storeys();
    }

    /** Finds a storey as {@link #space} finds a space. */
    public Storey storey(String name) {
        return building.storey(name);
    }

    /** Begins to place a product. Nothing changes before {@link PlaceProduct#apply}. */
    public PlaceProduct place(Product product) {
        return installation.place(product);
    }

    /** Begins to place a schedule. Nothing changes before {@link PlaceSchedule#apply}. */
    public PlaceSchedule place(Schedule schedule) {
        return new PlaceSchedule(building, installation, schedule);
    }

    /**
     * Begins to put a product in the stead of an element, which may be another tool's. The element is named by its
     * GlobalId or Name. It keeps its GlobalId, systems and connections, and whatever else is not said anew: its place,
     * state, requirements, key and chosen accessories. Given a space or a storey, it is positioned afresh. What cannot be
     * kept is told in warnings. Nothing changes before {@link PlaceProduct#apply}.
     */
    public PlaceProduct replace(String element, Product product) {
        return installation.replace(element, product);
    }

    /** Begins to move an element, named by its GlobalId or Name. Nothing changes before {@link MoveElement#apply}. */
    public MoveElement move(String element) {
        return installation.move(element);
    }

    /** Removes an element, named by its GlobalId or Name, with its accessories and all that only it used. */
    public Removed remove(String element) {
        return installation.remove(element);
    }

    /**
     * Joins two ports, each named as {@code ELEMENT:PORT} or by its GlobalId.
     *
     * @param warnings hears of a pipe or a duct that does not reach the other port
     * @throws InputException if their medium, direction or size does not fit, or if one is in use
     */
    public Connection connect(String port, String other, Consumer<String> warnings) {
        return installation.connect(port, other, warnings);
    }

    /** Looks at a storey from above. */
    public DrawStorey draw(Storey storey) {
        return new DrawStorey(building, storey);
    }

    /**
     * Reads what heat the rooms need, so that it can be set against what their products give.
     *
     * @param warnings hears of a room whose load or temperature cannot be read
     */
    public RoomLoads loads(Consumer<String> warnings) {
        return new RoomLoads(building, series, warnings);
    }

    /** Notes the model as it is now, so that later edits can be undone. */
    public Checkpoint checkpoint() {
        Runnable entities = file.checkpoint();
        return new Checkpoint(() -> {
            entities.run();
            installation.forget();
        });
    }

    /** Begins to recalculate the placed products. Nothing changes before {@link Recalculate#apply}. */
    public Recalculate recalculate() {
        return new Recalculate(building, installation, series);
    }

    /** Returns what a place and a system would give a new product for those properties of its state. */
    public SystemState stateIn(Optional<Place> place, Optional<String> system, Collection<Property> properties) {
        return installation
                .around(Optional.empty(), place, system, warning -> {})
                .state(properties, warning -> {});
    }

    /** Returns the state that the model now gives a product; where it gives none, that of its last calculation. */
    public SystemState stateOf(PlacedProduct placed, Collection<Property> properties) {
        Chain chain =
                installation.around(Optional.of(placed.globalId()), Optional.empty(), Optional.empty(), warning -> {});
        return placed.state().only(properties).with(chain.state(properties, warning -> {}));
    }

    /** Returns the properties of which a product has a value of its own, each with what would give it one otherwise. */
    public Map<String, Level> ownStateOf(PlacedProduct placed) {
        Chain chain =
                installation.around(Optional.of(placed.globalId()), Optional.empty(), Optional.empty(), warning -> {});
        Map<String, Level> own = new LinkedHashMap<>();
        placed.performance().state().keySet().stream()
                .filter(chain.element()::gives)
                .forEach(name -> chain.inherited().giver(name).ifPresent(giver -> own.put(name, giver.level())));
        return own;
    }

    /**
     * Returns the paths of the accessories that were chosen for a product, with their numbers where those are free.
     * Those that came unasked are left out.
     */
    public Map<String, OptionalLong> accessoriesChosenFor(PlacedProduct placed) {
        return installation.chosenAccessories(placed);
    }

    /** Tells for each product, by its GlobalId, where its state comes from and whether its values are up to date. */
    public Map<String, Status> statuses() {
        ModelState state = new ModelState(building, warning -> {});
        Map<String, Status> statuses = new LinkedHashMap<>();
        installation
                .installed()
                .forEach(one -> statuses.put(
                        one.product().globalId(), one.chainIn(state).status(one.last())));
        return statuses;
    }

    /** Begins to check the placed products against each other and against the building. */
    public CheckModel check() {
        return new CheckModel(building);
    }

    /** Begins to hand the model over to facility management, as COBie. */
    public ExportHandover handover() {
        return new ExportHandover(building, Clock.systemUTC());
    }

    /** Finds an element by its GlobalId or Name, and returns it if it is a product that Plenum has placed. */
    public Optional<PlacedProduct> product(String element) {
        return installation.product(element);
    }

    /** Returns the products that Plenum has placed, by name. No catalogue is needed. */
    public List<PlacedProduct> products() {
        return installation.products();
    }

    /** Returns where the files of the products' documents are found. */
    public DocumentFolder documents() {
        return documents;
    }

    /**
     * Returns a placed product as its catalogue had it, from the series that the model stores. It can be calculated in any
     * state, and placed again. There is none for a product of an IFC library, or one placed before series were stored.
     *
     * @throws InputException if the stored series is damaged
     */
    public Optional<Product> productOf(PlacedProduct placed) {
        return series.product(placed.type());
    }

    /** Returns all the products of a placed one's series, unless it is {@linkplain PlaceProduct#fixed fixed} or has none stored. */
    public Optional<Selection> variantsOf(PlacedProduct placed) {
        return series.variants(placed.type());
    }

    /** Says which web services the stored series may call from now on. By default they may call none. */
    public void allow(WebAccess access) {
        series = new StoredSeries(building, access);
    }

    /**
     * Replaces a file in one step, or leaves it as it was. It is zipped if its name ends in {@code .ifczip}, and may be
     * the file that was read. The products' documents are copied into {@code product-documents} beside it.
     */
    public void write(Path target) {
        file.write(target, () -> documents.copyBeside(target, file));
    }

    /** Writes the model, not zipped, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        file.write(out);
    }

    @Override
    public void close() {
        file.close();
    }
}
