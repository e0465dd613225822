package org.plenum.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** A zip that is only ever in memory. Its files can refer to each other, and to nothing else. */
public final class Bundle {
    public static final int MOST_PACKED_BYTES = 4 << 20;
    private static final int MOST_UNPACKED_BYTES = 32 << 20;
    private static final int MOST_FILES = 200;

    /** The same files give the same bytes, whenever they are packed. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String name;
    private final Map<String, byte[]> files = new HashMap<>();

    private Bundle(String name) {
        this.name = name;
    }

    /** Zips files under their paths, unless {@link #unpack} would refuse them as too large. */
    public static Optional<byte[]> pack(Map<String, byte[]> files) {
        long size = files.values().stream().mapToLong(file -> file.length).sum();
        if (files.size() > MOST_FILES || size > MOST_UNPACKED_BYTES) {
            return Optional.empty();
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.size() > MOST_PACKED_BYTES ? Optional.empty() : Optional.of(packed.toByteArray());
    }

    /**
     * Unpacks a zip from anywhere. Messages call it by the name.
     *
     * @throws InputException if it is damaged or too large
     */
    public static Bundle unpack(byte[] packed, String name) {
        Bundle bundle = new Bundle(name);
        int room = MOST_UNPACKED_BYTES;
        int count = 0;
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(packed))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] file = zip.readNBytes(room + 1);
                room -= file.length;
                if (room < 0 || ++count > MOST_FILES) {
                    throw new InputException("it unpacks to more than the limit of "
                            + (room < 0 ? (MOST_UNPACKED_BYTES >> 20) + " MB." : MOST_FILES + " files."));
                }
                bundle.files.put(entry.getName(), file);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(Location.of(name), "the zip is damaged (" + e.getMessage() + ").", e);
        }
        return bundle;
    }

    public Optional<StoredFile> find(String path) {
        return files.containsKey(path) ? Optional.of(new BundledFile(this, path)) : Optional.empty();
    }

    byte[] bytes(String path) {
        return Objects.requireNonNull(files.get(path)).clone();
    }

    @Override
    public String toString() {
        return name;
    }
}
