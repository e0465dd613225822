package org.plenum.problem;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Puts what the file system reports into a user's words. */
public final class FileProblems {
    private FileProblems() {}

    public static PlenumException reading(Path file, IOException cause) {
        Location where = Location.of(file.toString());
        if (cause instanceof NoSuchFileException) {
            return new InputException(where, "there is no such file. Check the name and the folder.", cause);
        }
        if (Files.isDirectory(file)) {
            return new InputException(where, "this is a folder. Name a file.", cause);
        }
        return new OutsideException(where, "cannot be read: " + reason(cause) + ".", cause);
    }

    public static PlenumException writing(Path file, IOException cause) {
        Location where = Location.of(file.toString());
        if (cause instanceof NoSuchFileException) {
            return new InputException(where, "its folder does not exist. Make the folder first.", cause);
        }
        if (Files.isDirectory(file)) {
            return new InputException(where, "this is a folder. Name a file.", cause);
        }
        return new OutsideException(where, "cannot be written: " + reason(cause) + ".", cause);
    }

    private static String reason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
    }
}
