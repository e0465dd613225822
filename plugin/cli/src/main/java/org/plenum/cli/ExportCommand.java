package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.files.AtomicFile;
import org.plenum.gltf.Gltf;
import org.plenum.ifc.placement.ProjectLibrary;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum export}. */
@Command(name = "export", description = "Write a product as glTF, or the chosen products as an IFC library of types.")
final class ExportCommand extends PrintingCommand {
    @Parameters(paramLabel = "CATALOGUE", description = "The catalogue's file.")
    private Path catalogue;

    @Mixin
    private ProductOptions options;

    @Mixin
    private DepictionOptions shown;

    @Option(names = "--schema", paramLabel = "SCHEMA", description = "IFC2X3, IFC4 (the default) or IFC4X3.")
    private IfcVersion schema = IfcVersion.IFC4;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "The most types in a library (default: ${DEFAULT-VALUE}).")
    private int limit = ProjectLibrary.USUAL_LIMIT;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The .glb, .ifc or .ifczip file to write.")
    private String out;

    @Override
    public Integer call() {
        Path file = FileName.parse(out);
        String name = out.toLowerCase(Locale.ROOT);
        if (Stream.of(".glb", ".ifc", ".ifczip").noneMatch(name::endsWith)) {
            throw new InputException(
                    Location.of(out), "end the name in .glb for one product, or in .ifc or .ifczip for a library.");
        }
        if (limit < 1) {
            throw new InputException(Location.of("--limit " + limit), "give at least 1.");
        }
        if (!options.state().isEmpty()) {
            terminal().warn("Warning: --state has no effect, as only a placed product has a state.");
        }
        Selection selection = options.selectFrom(List.of(catalogue));
        List<Product> products = name.endsWith(".glb") ? gltf(selection.product(), file) : library(selection, file);
        List<String> names = products.stream()
                .map(product -> product.name(options.language()))
                .toList();
        print(
                () -> new TreeMap<>(Map.of("file", out, "names", names)),
                terminal -> terminal.print(
                        "Wrote " + (names.size() == 1 ? names.get(0) : names.size() + " types") + " to " + out));
        return Failures.DONE;
    }

    private List<Product> gltf(Product product, Path file) {
        byte[] bytes = Gltf.of(product, shown.depiction().detail(), options.language());
        AtomicFile.write(file, stream -> stream.write(bytes));
        return List.of(product);
    }

    private List<Product> library(Selection selection, Path file) {
        ProjectLibrary library = ProjectLibrary.of(selection, limit)
                .in(schema)
                .depicted(shown.depiction())
                .warningsTo(warning -> terminal().warn("Warning: " + warning));
        library.write(file);
        return library.products();
    }
}
