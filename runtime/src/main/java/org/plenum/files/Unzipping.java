package org.plenum.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * Holds a zip to the sizes and checksums that it states, which the JDK does not. So one that unpacks to too much is
 * refused before anything is unpacked.
 */
public final class Unzipping {

    private Unzipping() {}

    /** Refuses a zip whose files come to more than the limit together; the refusal calls it by the name. */
    public static void requireWithin(int gigabytes, ZipFile zip, String name) {
        // A sum of longs could be made to overflow.
        if (zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum() > Math.scalb((double) gigabytes, 30)) {
            throw new InputException(Location.of(name), "unpacks to more than the limit of " + gigabytes + " GB.");
        }
    }

    /** Opens an entry. Reading fails with a {@link ZipException} past its stated size, or at an end that is wrong. */
    public static InputStream open(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long left = entry.getSize();

            @Override
            public int read() throws IOException {
                int read = super.read();
                check(read < 0 ? read : 1);
                return read;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                check(count);
                return count;
            }

            private void check(int count) throws ZipException {
                left -= Math.max(0, count);
                if (left < 0) {
                    throw new ZipException("it holds more than it states");
                }
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("its checksum is wrong");
                }
            }
        };
    }
}
