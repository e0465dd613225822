package org.plenum.ifc.step;

import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32C;

/** Copies a source from start to end, piece by piece, and sums what it reads. */
final class Copier {
    private final Source source;
    private final byte[] buffer = new byte[1 << 18];
    private final CRC32C checksum = new CRC32C();
    private long position;
    private int at;
    private int limit;

    Copier(Source source) {
        this.source = source;
    }

    void copyUpTo(long end, OutputStream out) throws IOException {
        while (position < end && (at < limit || fill())) {
            int count = (int) Math.min(limit - at, end - position);
            out.write(buffer, at, count);
            at += count;
            position += count;
        }
    }

    /** Copies the rest, and returns a number made of the source's length and its CRC. */
    long finish(OutputStream out) throws IOException {
        copyUpTo(Long.MAX_VALUE, out);
        return (position << Integer.SIZE) | checksum.getValue();
    }

    private boolean fill() {
        at = 0;
        limit = source.read(position, buffer);
        checksum.update(buffer, 0, limit);
        return limit > 0;
    }
}
