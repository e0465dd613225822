package org.plenum.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HexFormat;
import java.util.UUID;
import org.plenum.problem.FileProblems;

/** Writes a file beside its target and then moves it into place, so that the target is always whole. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A file that is replaced keeps its permissions, and a link keeps pointing at it. */
    public static void write(Path file, Content content) {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
            }
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(file.toString());
            }
            Path temporary = Files.createFile(target.resolveSibling(prefix(target) + UUID.randomUUID() + ".tmp"));
            try {
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
                }
                fill(temporary, content);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
    }

    /** Deletes what killed writers of this file left beside it. A write of it that is under way then fails. */
    public static void discardLeftovers(Path file) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            try (DirectoryStream<Path> left =
                    Files.newDirectoryStream(target.resolveSibling(""), prefix(target) + "*.tmp")) {
                left.forEach(temporary -> temporary.toFile().delete());
            }
        } catch (IOException e) {
            // A folder that cannot be listed may still be written.
            System.getLogger(AtomicFile.class.getName()).log(System.Logger.Level.DEBUG, "Leftovers stay", e);
        }
    }

    /** A hash, because the target's own name may leave no room for more. */
    private static String prefix(Path target) {
        return ".plenum-"
                + HexFormat.of()
                        .toHexDigits(String.valueOf(target.getFileName()).hashCode()) + "-";
    }

    private static void fill(Path temporary, Content content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(temporary), 1 << 16)) {
            content.writeTo(out);
        }
        // Without this, a power cut just after the move could leave an empty file under the old name.
        try (FileChannel written = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            written.force(true);
        }
    }
}
