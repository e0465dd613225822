package org.plenum.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** The elements of a file, made again when an excerpt needs them. The file itself may be gone by then. */
final class Wording {
    private final Supplier<Element> maker;
    private final boolean translated;
    private final Map<String, Wording> imports = new HashMap<>();
    private SoftReference<Element> made = new SoftReference<>(null);

    private Wording(Supplier<Element> maker, boolean translated) {
        this.maker = maker;
        this.translated = translated;
    }

    static Wording of(String text) {
        return new Wording(() -> Verbatim.read(text), false);
    }

    static Wording translated(Supplier<Element> translator) {
        return new Wording(translator, true);
    }

    synchronized Element root() {
        Element root = made.get();
        if (root == null) {
            root = maker.get();
            made = new SoftReference<>(root);
        }
        return root;
    }

    /** Notes the dictionary that an {@code import} names. */
    void imports(String file, Wording dictionary) {
        imports.put(file, dictionary);
    }

    Wording imported(Element element) {
        return Objects.requireNonNull(imports.get(element.word("file")));
    }

    /** Writes a part of this file. A translation's lines are another format's, and in no order. */
    byte[] write(Element part) {
        if (!translated) {
            return Verbatim.write(part);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            ElementWriter.write(part, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
