package org.plenum.ifc.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.plenum.problem.FileProblems;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/**
 * The turn to replace a file, among threads and processes. It is the system's lock on a hidden file beside the target,
 * which is there only during the turn. A holder that is killed leaves that file unlocked, and the next one removes it.
 */
final class WriteLock {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final int MILLIS_BETWEEN_TRIES = 20;

    /** The system's locks are a whole process's, and end when any of its threads closes the file. */
    private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

    private WriteLock() {}

    static <T> T holding(Path file, Supplier<T> work) {
        Path marker = marker(file);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (deadline - System.nanoTime() > 0) {
            if (OPEN_HERE.add(marker)) {
                try {
                    Optional<T> done = attempt(marker, work);
                    if (done.isPresent()) {
                        return done.get();
                    }
                } catch (IOException e) {
                    throw FileProblems.writing(file, e);
                } finally {
                    OPEN_HERE.remove(marker);
                }
            }
            pause(file);
        }
        throw new OutsideException(
                Location.of(file.toString()),
                "another process has been writing it for " + PATIENCE.toMinutes() + " minutes. If none is, delete "
                        + marker + ".");
    }

    /** Named by a hash, because the file's own name may leave no room for more. */
    static Path marker(Path file) {
        Path place = FileVersion.place(file);
        int hash = String.valueOf(place.getFileName()).toLowerCase(Locale.ROOT).hashCode();
        return place.resolveSibling(".plenum-" + HexFormat.of().toHexDigits(hash) + ".lock");
    }

    private static <T> Optional<T> attempt(Path marker, Supplier<T> work) throws IOException {
        FileChannel opened;
        try {
            opened = FileChannel.open(marker, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (AccessDeniedException e) {
            // In a folder that may be written, the marker is another user's, or Windows is still deleting it.
            if (Files.isWritable(marker.resolveSibling(""))) {
                return Optional.empty();
            }
            throw e;
        }
        try (FileChannel channel = opened) {
            if (!lock(channel) || channel.size() > 0) {
                return Optional.empty();
            }
            try {
                return Optional.of(work.get());
            } finally {
                retire(marker, channel);
            }
        }
    }

    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (IOException e) {
            // Some network drives have no locks. Comparing versions still protects all but the write itself.
            return true;
        }
    }

    /** Whoever opened the marker before it was deleted learns from its length that its lock is worth nothing. */
    private static void retire(Path marker, FileChannel channel) {
        try {
            Files.delete(marker);
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            // A write that is done must not be reported as failed.
            System.getLogger(WriteLock.class.getName()).log(System.Logger.Level.DEBUG, marker + " stays", e);
        }
    }

    private static void pause(Path file) {
        try {
            Thread.sleep(MILLIS_BETWEEN_TRIES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutsideException(Location.of(file.toString()), "the wait to write it was interrupted.", e);
        }
    }
}
