package org.plenum.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.plenum.Catalogues;
import org.plenum.catalogue.Selection;
import org.plenum.function.WebAccess;

/** Times reading a VDI 3805 file, up to the count of its products and the first options. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8)
@Measurement(iterations = 10)
@Fork(value = 1, jvmArgsPrepend = "-Xmx256m")
public class OpenVdi {
    @Param({"boilers", "heat-pumps"})
    public String kind = "";

    @Param("10")
    public int megabytes;

    private Path file;
    private int products;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("plenum-bench", ".vdi");
        products = LargeVdiFile.write(file, kind.equals("boilers"), megabytes * 1_000_000L);
        System.out.printf(Locale.ROOT, "%,d products in %,d bytes%n", products, Files.size(file));
    }

    @Benchmark
    public Map<String, List<String>> open() {
        Selection all = Catalogues.read(file, WebAccess.NONE, warning -> {
                    throw new IllegalStateException(warning.toString());
                })
                .select();
        if (all.count().number().intValueExact() != products) {
            throw new IllegalStateException("read " + all.count() + " of " + products + " products");
        }
        return all.options();
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }
}
