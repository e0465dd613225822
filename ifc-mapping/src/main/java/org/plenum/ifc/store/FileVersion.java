package org.plenum.ifc.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.CRC32C;

/** A file as it was at one moment, or its absence. */
final class FileVersion implements Version {
    /** The coarsest file systems keep times in steps of two seconds. */
    private static final Duration TIME_STEP = Duration.ofSeconds(3);

    private final Path place;
    private final Optional<Stamp> stamp;

    /** Kept only while another write could still get the same stamp, since it takes reading the whole file. */
    private volatile OptionalLong checksum;

    private record Stamp(Optional<Object> key, long size, FileTime modified) {
        boolean isRecent() {
            return Duration.between(modified.toInstant(), Instant.now()).abs().compareTo(TIME_STEP) < 0;
        }
    }

    private FileVersion(Path place) {
        this.place = place;
        this.stamp = stamp(place);
        this.checksum = stamp.filter(Stamp::isRecent).isPresent() ? checksum(place) : OptionalLong.empty();
    }

    static FileVersion of(Path file) {
        return new FileVersion(place(file));
    }

    /** Returns the one name of a file that may be reached through links, or may not exist yet. */
    static Path place(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path folder = absolute.getParent();
            return folder == null ? absolute : place(folder).resolve(absolute.getFileName());
        }
    }

    boolean isOf(Path file) {
        return place.equals(place(file));
    }

    boolean isEmpty() {
        return stamp.filter(known -> known.size() > 0).isEmpty();
    }

    boolean isCurrent() {
        boolean settled = stamp.filter(Stamp::isRecent).isEmpty();
        OptionalLong known = checksum;
        if (!stamp.equals(stamp(place)) || (known.isPresent() && !known.equals(checksum(place)))) {
            return false;
        }
        if (settled) {
            checksum = OptionalLong.empty();
        }
        return true;
    }

    /** What cannot be looked at counts as absent. Reading or writing it then says what is wrong. */
    private static Optional<Stamp> stamp(Path file) {
        try {
            return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
                    .filter(BasicFileAttributes::isRegularFile)
                    .map(it -> new Stamp(Optional.ofNullable(it.fileKey()), it.size(), it.lastModifiedTime()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static OptionalLong checksum(Path file) {
        try (FileChannel in = FileChannel.open(file)) {
            CRC32C sum = new CRC32C();
            ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
            while (in.read(buffer.clear()) >= 0) {
                sum.update(buffer.flip());
            }
            return OptionalLong.of(sum.getValue());
        } catch (IOException e) {
            return OptionalLong.empty();
        }
    }
}
