package org.plenum.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.plenum.Catalogues;
import org.plenum.catalogue.Selection;
import org.plenum.function.WebAccess;

/**
 * Times reading generated VDI 3805 files, up to the count of their products and the first options. The processor time is
 * that of the whole process, with its collector and compiler, and so is comparable on a busy machine.
 */
public final class OpenVdi {
    private OpenVdi() {}

    /** Takes {@code boilers} or {@code heat-pumps}, then megabytes and a number of runs in turn. */
    public static void main(String[] arguments) throws IOException {
        Path file = Files.createTempFile("plenum-bench", ".vdi");
        try {
            for (int i = 1; i + 1 < arguments.length; i += 2) {
                int products = LargeVdiFile.write(
                        file, arguments[0].equals("boilers"), Long.parseLong(arguments[i]) * 1_000_000);
                System.out.printf(Locale.ROOT, "%,d products in %,d bytes%n", products, Files.size(file));
                for (int run = 0; run < Integer.parseInt(arguments[i + 1]); run++) {
                    time(file, products);
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void time(Path file, int products) {
        long start = System.nanoTime();
        Duration before = processorTime();
        Selection all = Catalogues.read(file, WebAccess.NONE, warning -> {
                    throw new IllegalStateException(warning.toString());
                })
                .select();
        if (all.count().number().intValueExact() != products || all.options().isEmpty()) {
            throw new IllegalStateException("read " + all.count() + " of " + products + " products");
        }
        System.out.printf(
                Locale.ROOT,
                "processor %.2f s, elapsed %.2f s%n",
                processorTime().minus(before).toMillis() / 1e3,
                (System.nanoTime() - start) / 1e9);
    }

    private static Duration processorTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
