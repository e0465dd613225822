package org.plenum.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.files.StoredFile;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Finds the catalogue that a user means by a path: the file itself, or the main catalogue in a zip. */
final class CatalogueFile {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]+:)?([\\w.-]+)");

    private CatalogueFile() {}

    static StoredFile at(StoredFile file) {
        return file.contents().map(files -> among(files, file)).orElse(file);
    }

    /** Catalogues that the main one refers to lie in folders below it, or else it is named as the zip is. */
    private static StoredFile among(List<StoredFile> files, StoredFile zip) {
        List<StoredFile> catalogues =
                files.stream().filter(CatalogueFile::isCatalogue).toList();
        long top = catalogues.stream().mapToLong(CatalogueFile::depth).min().orElse(0);
        List<StoredFile> topmost =
                catalogues.stream().filter(file -> depth(file) == top).toList();
        if (topmost.size() == 1) {
            return topmost.get(0);
        }
        String named = zip.path().replaceAll(".*/|\\.[^./]*$", "") + ".xml";
        return topmost.stream()
                .filter(file -> Names.key("/" + file.path()).endsWith(Names.key("/" + named)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.of(zip.toString()),
                        topmost.isEmpty()
                                ? "this zip holds no catalogue. It holds " + listed(files) + "."
                                : "this zip holds several catalogues: " + listed(topmost)
                                        + ". Name the zip after the one that you want."));
    }

    static boolean isCatalogue(StoredFile file) {
        if (!Names.key(file.path()).endsWith(".xml")) {
            return false;
        }
        try (InputStream in = file.open()) {
            // Without its zero bytes, markup in UTF-16 reads as it does in any other encoding.
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            Matcher root = ROOT.matcher(COMMENT.matcher(head).replaceAll(""));
            return root.find() && root.group(1).equals("catalogue");
        } catch (IOException e) {
            // Reading it whole will say what is wrong.
            return true;
        }
    }

    private static long depth(StoredFile file) {
        return file.path().chars().filter(character -> character == '/').count();
    }

    private static String listed(List<StoredFile> files) {
        return Candidates.near(".xml", files.stream().map(StoredFile::path).toList());
    }
}
