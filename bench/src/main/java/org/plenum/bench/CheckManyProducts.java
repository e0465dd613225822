package org.plenum.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedProduct;

/** Times checking, replacing and removing among many radiators, which stand in a grid on the sample house's storey. */
public final class CheckManyProducts {
    private static final int IN_A_ROW = 100;

    /** Each radiator with such a number stands on the one before it. */
    private static final int CLASHING = 50;

    private CheckManyProducts() {}

    /** Takes the number of products, a multiple of 100. Run it from the project's root. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1) {
            System.err.println("Usage: CheckManyProducts PRODUCTS");
            System.exit(2);
        }
        int count = Integer.parseInt(arguments[0]);
        Catalogue radiators = Catalogues.read(Path.of("test-models/catalogues/radiators.xml"));
        Product radiator = radiators.article("PR-11-300-800-WS");
        Product longer = radiators.article("PR-11-300-900-WS");
        Path file = Files.createTempFile("plenum-bench", ".ifc");
        try {
            try (Model house = Model.read(Path.of("test-models/buildings/house.ifc"))) {
                time("place", () -> fill(house, radiator, count));
                house.write(file);
            }
            System.out.printf(Locale.ROOT, "%,d bytes%n", Files.size(file));
            time("read and check", () -> check(file, count));
            try (Model model = Model.read(file)) {
                List<PlacedProduct> some = model.products().subList(0, count / 10);
                time(
                        "replace a tenth",
                        () -> some.forEach(
                                one -> model.replace(one.globalId(), longer).apply()));
                time("remove a tenth", () -> some.forEach(one -> model.remove(one.globalId())));
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void fill(Model house, Product radiator, int count) {
        for (int i = 0; i < count; i++) {
            int column = i % IN_A_ROW - (i % CLASHING == 1 ? 1 : 0);
            int row = i / IN_A_ROW;
            house.place(radiator)
                    .in(house.storeys().get(0))
                    .position(20 + column, row, 0)
                    .inSystem("Heating")
                    .apply();
        }
    }

    private static void check(Path file, int count) {
        try (Model model = Model.read(file)) {
            int found = model.check().run().findings().size();
            if (found != count / CLASHING) {
                throw new IllegalStateException(found + " findings instead of " + count / CLASHING);
            }
        }
    }

    private static void time(String step, Runnable work) {
        long start = System.nanoTime();
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        System.out.printf(
                Locale.ROOT,
                "%s: %.1f s, %.1f s of its thread's processor time%n",
                step,
                (System.nanoTime() - start) / 1e9,
                (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9);
    }
}
