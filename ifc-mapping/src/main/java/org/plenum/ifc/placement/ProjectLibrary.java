package org.plenum.ifc.placement;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Clock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.EmptyFile;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.facility.DocumentFolder;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;
import org.plenum.selection.Count;
import org.plenum.text.Names;

/**
 * Products as an IFC file of types, from which an authoring tool takes them with their properties, shapes and ports.
 *
 * <pre>{@code
 * ProjectLibrary.of(radiators.select().with("Type", "22"), ProjectLibrary.USUAL_LIMIT)
 *         .in(IfcVersion.IFC4X3)
 *         .write(Path.of("radiators.ifc"));
 * }</pre>
 */
public final class ProjectLibrary {
    /** How many types a library may have before authoring tools become slow to open it. */
    public static final int USUAL_LIMIT = 5000;

    private static final System.Logger LOG = System.getLogger(ProjectLibrary.class.getName());

    private final List<Product> products;
    private IfcVersion version = IfcVersion.IFC4;
    private Depiction depiction = Depiction.DEFAULT;
    private Consumer<String> warnings = warning -> LOG.log(System.Logger.Level.WARNING, warning);

    private ProjectLibrary(List<Product> products) {
        this.products = List.copyOf(products);
    }

    public static ProjectLibrary of(List<Product> products) {
        if (products.isEmpty()) {
            throw new InputException("a library needs at least one product.");
        }
        return new ProjectLibrary(products);
    }

    /**
     * Takes every product of a selection.
     *
     * @throws InputException if it has more than the limit
     */
    public static ProjectLibrary of(Selection selection, int limit) {
        Count count = selection.count();
        boolean mayExceed = count.number().compareTo(BigInteger.valueOf(limit)) > 0;
        if (mayExceed && (count.exact() || selection.products(limit + 1).size() > limit)) {
            List<String> open = selection.options().entrySet().stream()
                    .filter(option -> option.getValue().size() > 1)
                    .map(Map.Entry::getKey)
                    .toList();
            throw new InputException("the selection has " + count + " products, but the limit for a library is " + limit
                    + ". Raise the limit, or choose values"
                    + (open.isEmpty() ? "." : " among " + Names.listed(open) + "."));
        }
        return of(selection.products(limit));
    }

    /** Sets the schema, which is IFC4 otherwise. */
    public ProjectLibrary in(IfcVersion schema) {
        this.version = schema;
        return this;
    }

    public ProjectLibrary depicted(Depiction how) {
        this.depiction = how;
        return this;
    }

    /** Says who hears of doubtful results, such as a class that is mapped to none of IFC's. By default they are logged. */
    public ProjectLibrary warningsTo(Consumer<String> listener) {
        this.warnings = listener;
        return this;
    }

    public List<Product> products() {
        return products;
    }

    /**
     * Replaces a file in one step, or leaves it as it was. It is zipped if its name ends in {@code .ifczip}. The products'
     * documents are copied into {@code product-documents} beside it.
     */
    public void write(Path target) {
        DocumentFolder documents = DocumentFolder.nowhere();
        try (StepFile file = build(documents)) {
            file.write(target, () -> documents.copyBeside(target, file));
        }
    }

    /** Writes the library, not zipped, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        try (StepFile file = build(DocumentFolder.nowhere())) {
            file.write(out);
        }
    }

    /** GlobalIds follow from the header, so that bears the catalogue's date and not today's. */
    private StepFile build(DocumentFolder documents) {
        String name = products.stream()
                .map(Product::catalogue)
                .distinct()
                .map(catalogue -> catalogue.metadata().name().in(StoredForm.LANGUAGE))
                .collect(joining(", "));
        StepFile file = EmptyFile.of(
                version, name, products.get(0).catalogue().metadata().date());
        Set<String> heard = new LinkedHashSet<>();
        file.edit(() -> fill(file, name, documents, heard::add));
        heard.forEach(warnings);
        return file;
    }

    private Entity fill(StepFile file, String name, DocumentFolder documents, Consumer<String> listener) {
        Author author = new Author(file, Clock.systemUTC());
        author.beginWorkOn(depiction.toString());
        products.forEach(product -> author.beginWorkOn(product.catalogue() + " " + product));
        Entity project = author.rooted("IfcProject", name)
                .set("UnitsInContext", file.all("IfcUnitAssignment").findFirst().orElseThrow());
        Workshop shop = Workshop.of(new Building(file), documents, Clock.systemUTC());
        // What the types' GlobalIds follow from must tell this library from others, as the project's does.
        shop.author().beginWorkOn(project.text("GlobalId"));
        List<Entity> types = types(shop, listener);
        if (version.hasProjectLibraries()) {
            Entity library = author.rooted("IfcProjectLibrary", name);
            author.rooted("IfcRelDeclares").set("RelatingContext", project).set("RelatedDefinitions", List.of(library));
            author.rooted("IfcRelDeclares").set("RelatingContext", library).set("RelatedDefinitions", types);
        }
        return project;
    }

    private List<Entity> types(Workshop shop, Consumer<String> listener) {
        shop.shapes().requireContext();
        Optional<Showroom> showroom = version.hasPortsOfTypes() ? Optional.empty() : Optional.of(new Showroom(shop));
        Set<Entity> written = new LinkedHashSet<>();
        for (Product product : products) {
            Optional<Geometry> geometry = product.geometry(depiction.detail());
            IfcClass ifcClass = IfcClass.of(product, version, listener);
            Entity type =
                    shop.types().of(product, geometry, depiction, ifcClass).entity();
            if (written.add(type)) {
                Entity owner = showroom.map(room -> room.specimen(type, ifcClass, geometry))
                        .orElse(type);
                geometry.ifPresent(shape -> shop.ports().add(owner, shape.ports(), ifcClass));
            }
        }
        return List.copyOf(written);
    }
}
