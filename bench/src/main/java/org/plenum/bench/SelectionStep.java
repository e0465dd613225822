package org.plenum.bench;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Selection;
import org.plenum.selection.Count;

/** Times one choice, with the count and all the options that follow it. Run it from the project's root. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
public class SelectionStep {
    private static final int WALKS = 100;

    @Param({"silencers", "million"})
    public String catalogue = "";

    private List<Supplier<Selection>> steps;
    private int next;

    /** What a user sees after a choice. */
    public record Shown(Count count, Map<String, List<String>> options) {}

    @Setup
    public void read() throws IOException {
        if (catalogue.equals("silencers")) {
            steps = steps(timed(Path.of("test-models/catalogues/silencers.xml")), WALKS);
            return;
        }
        Path file = Files.createTempFile("plenum-bench", ".xml");
        try {
            ListedCatalogue.write(file, 1_000_000);
            steps = steps(timed(file), WALKS);
        } finally {
            Files.delete(file);
        }
    }

    @Benchmark
    public Shown step() {
        next = (next + 1) % steps.size();
        Selection selection = steps.get(next).get();
        return new Shown(selection.count(), selection.options());
    }

    /** Returns the steps of random walks from the start to one product. Each makes its selection anew. */
    static List<Supplier<Selection>> steps(Catalogue products, int walks) {
        Random random = new Random(16757);
        List<Supplier<Selection>> steps = new ArrayList<>();
        for (int walk = 0; walk < walks; walk++) {
            steps.add(products::select);
            Selection selection = products.select();
            while (!selection.count().number().equals(BigInteger.ONE)) {
                Selection before = selection;
                Map.Entry<String, List<String>> option =
                        any(List.copyOf(before.options().entrySet()), random);
                String value = any(option.getValue(), random);
                steps.add(() -> before.with(option.getKey(), value));
                selection = before.with(option.getKey(), value);
            }
        }
        return steps;
    }

    private static Catalogue timed(Path file) throws IOException {
        long start = System.nanoTime();
        Catalogue read = Catalogues.read(file);
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(
                Locale.ROOT,
                "%s products, %,d bytes, read in %.1f s%n",
                read.select().count(),
                Files.size(file),
                seconds);
        return read;
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }
}
