package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Waits for the plug-in in the real BIMserver. */
final class Service {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private Service() {}

    /** Returns what {@code plenum service} prints once the latest revision made by a person has its report. */
    static JsonNode report(String address) {
        return await(() -> Optional.of(
                        Remote.run("service", address, "--json").done().json())
                .filter(status -> status.hasNonNull("summary")));
    }

    static String summary(String address) {
        return report(address).required("summary").asText();
    }

    static <T> T await(Supplier<Optional<T>> look) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            Optional<T> found = look.get();
            if (found.isPresent()) {
                return found.get();
            }
            assertThat(Instant.now()).as("the plug-in answers").isBefore(deadline);
            LockSupport.parkNanos(Duration.ofMillis(400).toNanos());
        }
    }
}
