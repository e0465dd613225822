package org.plenum.panel.choosing;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.files.StoredFile;
import org.plenum.panel.http.Refusal;
import org.plenum.panel.http.Transfers;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/**
 * The documents and pictures that have been shown to the page. A request names one by number and never by a path, so
 * only what a catalogue itself names in its own folder is served.
 */
final class Media {
    /** What a browser may show, under the guard's sandbox. All else is a download: a PDF viewer would run its scripts. */
    private static final Map<String, String> SHOWN = Map.of(
            "png", "image/png",
            "jpg", "image/jpeg",
            "jpeg", "image/jpeg",
            "gif", "image/gif",
            "webp", "image/webp",
            "bmp", "image/bmp",
            "svg", "image/svg+xml",
            "txt", "text/plain; charset=utf-8");

    private final Map<StoredFile, String> numbers = new HashMap<>();
    private final Map<String, StoredFile> files = new HashMap<>();

    /** Returns the address of a catalogue's file, unless it is missing or lies outside the catalogue's folder. */
    synchronized Optional<String> link(Catalogue catalogue, String name) {
        try {
            StoredFile file = catalogue.medium(name);
            String number = numbers.computeIfAbsent(file, unused -> String.valueOf(files.size() + 1));
            files.put(number, file);
            return Optional.of("api/media/" + number);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    void serve(Context call) {
        StoredFile file = find(call.pathParam("number"))
                .orElseThrow(() -> new Refusal(HttpStatus.NOT_FOUND, "No catalogue has shown such a document."));
        String name = file.path().replaceFirst("(?s).*/", "");
        String type = SHOWN.get(Names.key(name).replaceFirst("(?s).*\\.", ""));
        (type == null ? Transfers.attachment(call, name, "application/octet-stream") : call.contentType(type))
                .result(file.open());
    }

    private synchronized Optional<StoredFile> find(String number) {
        return Optional.ofNullable(files.get(number));
    }
}
