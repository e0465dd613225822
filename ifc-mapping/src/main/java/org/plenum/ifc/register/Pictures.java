package org.plenum.ifc.register;

import static j2html.TagCreator.div;

import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plenum.files.StoredFile;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;
import org.plenum.text.Names;

/** Embeds pictures as style rules, so that one which many types share stands in the file once. */
final class Pictures {
    private static final Map<String, String> KINDS = Map.of(
            "svg",
            "image/svg+xml",
            "png",
            "image/png",
            "jpg",
            "image/jpeg",
            "jpeg",
            "image/jpeg",
            "webp",
            "image/webp",
            "gif",
            "image/gif");
    private static final int LARGEST = 1 << 20;
    private static final int MOST_IN_ALL = 16 << 20;

    private final Map<StoredFile, Optional<String>> classes = new HashMap<>();
    private final StringBuilder styles = new StringBuilder();

    /** Returns an element that shows the file, if it is a picture and not too large. */
    Optional<DomContent> show(StoredFile file) {
        return classes.computeIfAbsent(file, this::embed)
                .map(name -> div().withClass("card picture " + name)
                        .attr("role", "img")
                        .attr("aria-label", "The product"));
    }

    String styles() {
        return styles.toString();
    }

    private Optional<String> embed(StoredFile file) {
        String kind = KINDS.get(Names.key(file.path().substring(file.path().lastIndexOf('.') + 1)));
        if (kind == null || styles.length() > MOST_IN_ALL) {
            return Optional.empty();
        }
        try (InputStream in = file.open()) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length > LARGEST) {
                return Optional.empty();
            }
            String name = "picture-" + classes.size();
            styles.append(".%s{background-image:url(data:%s;base64,%s)}"
                    .formatted(name, kind, Base64.getEncoder().encodeToString(bytes)));
            return Optional.of(name);
        } catch (IOException e) {
            throw new OutsideException(Location.of(file.toString()), "cannot be read: " + e.getMessage() + ".", e);
        }
    }
}
