package org.plenum.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.text.TextFile;

/** Tells from its first bytes what kind of table a file holds, since its name may be wrong. */
final class TableFile {
    private static final int HEAD = 512;
    private static final String REMEDY = " Save it as .xlsx or CSV.";

    private TableFile() {}

    static Grid read(Path file, Sheet.Hints hints) {
        Location where = Location.of(file.toString());
        String head = head(file);
        if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new InputException(
                    where, "is an old Excel workbook (.xls) or has a password, and Plenum reads neither." + REMEDY);
        }
        if (head.startsWith("PK\u0003\u0004")) {
            if (head.contains("opendocument") || Names.key(file.toString()).endsWith(".ods")) {
                throw new InputException(where, "is an OpenDocument file (.ods), which Plenum does not read." + REMEDY);
            }
            return Workbook.read(file, hints);
        }
        byte[] bytes = TextFile.bytes(file);
        Optional<String> known = TextFile.unicode(bytes)
                .or(() -> hints.encoding().map(charset -> new String(bytes, charset).replace("\r\n", "\n")));
        String text = known.orElseGet(() -> TextFile.western(bytes, file.toString()));
        // Exports pad a value with zero bytes, but only binary files have other control characters to speak of.
        if (head.startsWith("%PDF")
                || text.chars().filter(c -> c > 0 && c < '\t').count() > text.length() / 200) {
            throw new InputException(where, "is not a table. Plenum reads .xlsx and CSV.");
        }
        if (Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)")
                .matcher(text)
                .lookingAt()) {
            throw new InputException(where, "is XML or a web page, not a table." + REMEDY);
        }
        if (text.stripLeading().startsWith("ISO-10303-21")) {
            throw new InputException(where, "is an IFC file, not a table. It serves as a catalogue as it is.");
        }
        return Csv.read(text, file.toString(), known.isEmpty());
    }

    private static String head(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }
}
