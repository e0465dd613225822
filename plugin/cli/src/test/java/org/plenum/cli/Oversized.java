package org.plenum.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes files that are, or claim to be, far larger than the room that they take. */
record Oversized(Path folder) {

    /** Where an entry of a zip's directory has the unpacked size. */
    private static final int SIZE_IN_ENTRY = 24;

    Path text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Makes a file whose end is a hole, which takes no room on disk. */
    Path sparse(String name, String start, long megabytes) throws IOException {
        Path file = folder.resolve(name);
        try (SeekableByteChannel channel = Files.newByteChannel(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            channel.write(ByteBuffer.wrap(start.getBytes(StandardCharsets.UTF_8)));
            channel.position(megabytes << 20).write(ByteBuffer.allocate(1));
        }
        return file;
    }

    /**
     * Makes a zip whose first file holds a text and, if it is said to be smaller than that, 70 MB of spaces.
     *
     * @param stated the size that the zip's directory gives for each file, in MB
     */
    Path zip(String name, String first, String start, int files, long stated) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(first));
            zip.write(start.getBytes(StandardCharsets.UTF_8));
            byte[] spaces = " ".repeat(1 << 20).getBytes(StandardCharsets.UTF_8);
            for (int megabyte = 0; stated < 70 && megabyte < 70; megabyte++) {
                zip.write(spaces);
            }
            for (int other = 1; other < files; other++) {
                zip.putNextEntry(new ZipEntry(other + ".png"));
            }
        }
        ByteBuffer zip = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        Pattern.compile("PK\1\2")
                .matcher(bytes.toString(StandardCharsets.ISO_8859_1))
                .results()
                .forEach(entry -> zip.putInt(entry.start() + SIZE_IN_ENTRY, (int) (stated << 20)));
        return Files.write(folder.resolve(name), zip.array());
    }
}
