package org.plenum.ifc.step;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/** The bytes of a model, unzipped. A small one is held in memory; a large one stays on disk. */
final class Source implements AutoCloseable {
    private static final int MOST_IN_MEMORY = 32 << 20;
    static final int MOST_GIGABYTES = 16;
    private static final int BLOCK = 1 << 14;
    private static final int KEPT_BLOCK = 1 << 13;
    private static final int KEPT_BLOCKS = 1 << 9;
    private static final int LONGEST_RUN = 16;

    private final String name;
    private final byte[] memory;
    private final @Nullable FileChannel disk;
    /** What was read last from disk in small pieces. Each block pushes out the one whose number ends in the same bits. */
    private final @Nullable Block[] blocks = new Block[KEPT_BLOCKS];

    private final ByteBuffer fetched;
    private int run = 1;
    private long next;

    private final List<Integer> firstLines = new ArrayList<>(List.of(1));

    @SuppressWarnings("ArrayRecordComponent")
    private record Block(long number, byte[] bytes, int length) {}

    private Source(String name, byte[] memory, @Nullable FileChannel disk) {
        this.name = name;
        this.memory = memory;
        this.disk = disk;
        this.fetched = disk == null ? ByteBuffer.allocate(0) : ByteBuffer.allocateDirect(LONGEST_RUN * KEPT_BLOCK);
    }

    static Source open(Path file, String name) throws IOException {
        if (Files.size(file) > (long) MOST_GIGABYTES << 30) {
            throw new InputException(Location.of(name), "is larger than the limit of " + MOST_GIGABYTES + " GB.");
        }
        if (Files.size(file) > MOST_IN_MEMORY) {
            try (InputStream in = Files.newInputStream(file)) {
                if (utf16(in.readNBytes(2)).isEmpty()) {
                    return new Source(name, new byte[0], FileChannel.open(file));
                }
            }
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, name);
        }
    }

    /** Takes in a stream, through a temporary file if it is long. UTF-16, as an editor may save, becomes UTF-8. */
    static Source read(InputStream stream, String name) throws IOException {
        InputStream in = new BufferedInputStream(stream);
        in.mark(2);
        Optional<Charset> wide = utf16(in.readNBytes(2));
        in.reset();
        byte[] start = in.readNBytes(MOST_IN_MEMORY);
        if (start.length < MOST_IN_MEMORY) {
            byte[] bytes = wide.map(charset -> new String(start, charset).getBytes(StandardCharsets.UTF_8))
                    .orElse(start);
            return new Source(name, bytes, null);
        }
        if (wide.isPresent()) {
            throw new InputException(Location.of(name), "is in UTF-16, which IFC does not allow. Save it as UTF-8.");
        }
        FileChannel spool = FileChannel.open(
                Files.createTempFile("plenum", ".ifc"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(spool);
            for (byte[] part = start; part.length > 0; part = in.readNBytes(1 << 20)) {
                out.write(part);
                if (spool.size() > (long) MOST_GIGABYTES << 30) {
                    throw new InputException(
                            Location.of(name), "unpacks to more than the limit of " + MOST_GIGABYTES + " GB.");
                }
            }
            return new Source(name, new byte[0], spool);
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private static Optional<Charset> utf16(byte[] start) {
        return switch (HexFormat.of().formatHex(start)) {
            case "fffe", "4900" -> Optional.of(StandardCharsets.UTF_16LE);
            case "feff", "0049" -> Optional.of(StandardCharsets.UTF_16BE);
            default -> Optional.empty();
        };
    }

    String name() {
        return name;
    }

    /** Returns all its bytes, which must not be changed, unless they are on disk. */
    Optional<byte[]> inMemory() {
        return disk == null ? Optional.of(memory) : Optional.empty();
    }

    /** Fills the buffer from that position on, and returns the number of bytes, which is less only at the end. */
    int read(long position, byte[] buffer) {
        if (disk == null) {
            int count = (int) Math.max(0, Math.min(buffer.length, memory.length - position));
            System.arraycopy(memory, (int) Math.min(position, memory.length), buffer, 0, count);
            return count;
        }
        return buffer.length < KEPT_BLOCK
                ? readKept(disk, position, buffer)
                : fill(disk, position, ByteBuffer.wrap(buffer));
    }

    private int readKept(FileChannel file, long position, byte[] buffer) {
        int count = 0;
        while (count < buffer.length) {
            Block block = block(file, (position + count) / KEPT_BLOCK);
            int start = (int) ((position + count) % KEPT_BLOCK);
            int length = Math.min(block.length() - start, buffer.length - count);
            if (length <= 0) {
                break;
            }
            System.arraycopy(block.bytes(), start, buffer, count, length);
            count += length;
        }
        return count;
    }

    private Block block(FileChannel file, long number) {
        int slot = (int) (number % KEPT_BLOCKS);
        Block block = blocks[slot];
        if (block == null || block.number != number) {
            fetch(file, number);
            block = Objects.requireNonNull(blocks[slot]);
        }
        return block;
    }

    /** Reads more blocks at once for as long as the reader goes straight on. */
    private void fetch(FileChannel file, long first) {
        run = first == next ? Math.min(2 * run, LONGEST_RUN) : 1;
        next = first + run;
        fill(file, first * KEPT_BLOCK, fetched.clear().limit(run * KEPT_BLOCK));
        fetched.flip();
        for (long number = first; number < next; number++) {
            int slot = (int) (number % KEPT_BLOCKS);
            Block old = blocks[slot];
            byte[] bytes = old == null ? new byte[KEPT_BLOCK] : old.bytes;
            int length = Math.min(KEPT_BLOCK, fetched.remaining());
            fetched.get(bytes, 0, length);
            blocks[slot] = new Block(number, bytes, length);
        }
    }

    private int fill(FileChannel file, long position, ByteBuffer into) {
        try {
            int count = 0;
            while (count >= 0 && into.hasRemaining()) {
                count = file.read(into, position + into.position());
            }
            return into.position();
        } catch (IOException e) {
            throw new OutsideException(Location.of(name), "cannot be read: " + e + ".", e);
        }
    }

    /** Counts lines only now, as mostly few positions are reported, and remembers them for each block passed. */
    Location locate(long position) {
        int block = Math.toIntExact(position / BLOCK);
        while (firstLines.size() <= block) {
            int last = firstLines.size() - 1;
            firstLines.add(firstLines.get(last) + lineEnds((long) last * BLOCK, BLOCK));
        }
        return Location.of(name, firstLines.get(block) + lineEnds((long) block * BLOCK, (int) (position % BLOCK)));
    }

    private int lineEnds(long from, int length) {
        // The byte before tells whether a line feed belongs to a carriage return.
        int start = from == 0 ? 0 : 1;
        byte[] bytes = new byte[start + length];
        int count = read(from - start, bytes);
        int ends = 0;
        for (int i = start; i < count; i++) {
            ends += bytes[i] == '\r' || (bytes[i] == '\n' && (i == 0 || bytes[i - 1] != '\r')) ? 1 : 0;
        }
        return ends;
    }

    @Override
    public void close() {
        try {
            if (disk != null) {
                disk.close();
            }
        } catch (IOException e) {
            throw new OutsideException(Location.of(name), "cannot be closed: " + e + ".", e);
        }
    }
}
