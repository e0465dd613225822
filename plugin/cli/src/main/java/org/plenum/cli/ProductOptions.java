package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Translated;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.schedule.PlaceSchedule;
import org.plenum.script.Script;
import org.plenum.text.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose products and give their state. */
final class ProductOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--set", paramLabel = "PROPERTY=VALUE", description = "Choose a value, such as Height=600.")
    private List<String> choices = new ArrayList<>();

    @Option(names = "--article", paramLabel = "NUMBER", description = "Choose by article number or GTIN.")
    private Optional<String> article = Optional.empty();

    @Option(
            names = "--class",
            paramLabel = "CLASS",
            description = "Keep to a product class and its subclasses, or to a category.")
    private Optional<String> productClass = Optional.empty();

    @Option(
            names = "--state",
            paramLabel = "PROPERTY=VALUE",
            description = "A value of the system's state, such as SupplyTemperature=55 or 'VolumeFlow=0.2 l/s'.")
    private List<String> state = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "HOST",
            description = "Let the catalogue's functions call a web service on this host.")
    private List<String> hosts = new ArrayList<>();

    @Option(
            names = "--lang",
            paramLabel = "CODE",
            description = "The language of names and descriptions, such as de (default: en).")
    private String language = Translated.ENGLISH;

    /** Reads the catalogues and makes the choices. */
    Selection selectFrom(List<Path> files) {
        Terminal terminal = ((PrintingCommand) command.userObject()).terminal();
        // A mistyped option is refused before a large catalogue is read.
        choices();
        if (!state().isEmpty()) {
            Script.warmUp();
        }
        return narrow(Selection.of(
                files.stream().map(file -> read(file, web(), terminal)).toList()));
    }

    static Catalogue read(Path file, WebAccess web, Terminal terminal) {
        return Catalogues.read(
                file, web, warning -> terminal.warn("Warning: " + warning.where() + ": " + warning.message()));
    }

    /** Makes the choices among products that are at hand. */
    Selection narrow(Selection all) {
        Selection selection = productClass.map(all::ofClass).orElse(all);
        selection = article.map(selection::withArticle).orElse(selection);
        for (Map.Entry<String, String> choice : choices().entrySet()) {
            selection = selection.with(choice.getKey(), choice.getValue());
        }
        return selection;
    }

    /** Makes these options the defaults of a schedule. */
    PlaceSchedule applyTo(PlaceSchedule placing) {
        choices().forEach(placing::choosing);
        productClass.ifPresent(placing::ofClass);
        article.ifPresent(placing::article);
        return placing.at(state()).allowing(web());
    }

    WebAccess web() {
        return WebAccess.to(hosts);
    }

    private Map<String, String> choices() {
        return Assignments.parse("--set", choices);
    }

    SystemState state() {
        return new SystemState(Assignments.parse("--state", state));
    }

    /** Says what the state leaves uncalculated, and what to give for it. */
    List<String> uncalculated(Product product) {
        return uncalculated(product, state());
    }

    /** Does the same for a product in a model, without asking for what its room or its system gives. */
    static List<String> uncalculated(Product product, PlacedProduct placed, Model model) {
        return product.lacking(placed.state()).isEmpty()
                ? List.of()
                : uncalculated(product, model.stateOf(placed, product.series().stateProperties()));
    }

    private static List<String> uncalculated(Product product, SystemState state) {
        Map<List<String>, List<String>> byLack = new LinkedHashMap<>();
        product.lacking(state)
                .forEach((property, lacks) -> byLack.computeIfAbsent(lacks, unused -> new ArrayList<>())
                        .add(property));
        return byLack.entrySet().stream()
                .map(lack -> "To calculate " + Names.listed(lack.getValue()) + ", give --state for "
                        + Names.listed(lack.getKey()) + ".")
                .toList();
    }

    String language() {
        return language;
    }
}
