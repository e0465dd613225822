package org.plenum.ifc.step;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.schema.Schema;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Passes over a whole file, checks its structure and notes where its entities are. */
final class Scanner {
    private static final String LAST_WORD = "END-ISO-10303-21";
    private static final int MOST_KEYWORDS = 10_000;

    private final Source source;
    private final Cursor cursor;
    private final Index index = new Index();
    private final Map<String, Integer> types = new HashMap<>();
    private int highestId;
    private long statement;
    private int entity = -1;

    private Scanner(Source source) {
        this.source = source;
        this.cursor = new Cursor(source, 1 << 18);
    }

    static Layout scan(Source source) {
        Scanner scanner = new Scanner(source);
        scanner.opening();
        try {
            return scanner.sections();
        } catch (Cursor.Malformed e) {
            throw scanner.refusal(e);
        }
    }

    private void opening() {
        if (cursor.peek() == 0xEF && cursor.peek(1) == 0xBB && cursor.peek(2) == 0xBF) {
            cursor.seek(3);
        }
        int first = cursor.token();
        if ((first != 'I' && first != 'i') || !cursor.word().equals("ISO-10303-21") || !cursor.accept(';')) {
            String problem = switch (first) {
                case Cursor.END -> "is empty.";
                case '<' -> "is XML, perhaps ifcXML, which Plenum does not read as a model.";
                default -> "is not an IFC file: it does not begin with ISO-10303-21.";
            };
            throw new InputException(Location.of(source.name()), problem + " Export the model as .ifc or .ifczip.");
        }
    }

    private Layout sections() {
        IfcVersion version = header();
        long dataEnd = -1;
        for (String word = keyword(); !word.equals(LAST_WORD) || dataEnd < 0; word = keyword()) {
            require(word, "DATA");
            if (cursor.token() == '(') {
                passBrackets();
            }
            cursor.expect(';');
            while (cursor.token() == '#') {
                entity(version.schema());
            }
            require(keyword(), "ENDSEC");
            dataEnd = statement;
            cursor.expect(';');
        }
        index.finish().ifPresent(twice -> {
            throw new InputException(
                    source.locate(index.position(twice)),
                    "#" + index.id(twice) + " is defined a second time. Export the model again.");
        });
        return new Layout(version, index, highestId, dataEnd, lineEnd(), checksum());
    }

    private IfcVersion header() {
        require(keyword(), "HEADER");
        cursor.expect(';');
        String named = "";
        for (String word = keyword(); !word.equals("ENDSEC"); word = keyword()) {
            if (word.equals("FILE_SCHEMA")) {
                named = new RecordParser(cursor)
                        .parameters().stream()
                                .flatMap(names -> names.items().stream())
                                .flatMap(name -> name.asText().stream())
                                .collect(Collectors.joining(", "));
            } else {
                passBrackets();
                cursor.expect(';');
            }
        }
        cursor.expect(';');
        String problem = named.isBlank() ? "its header names no schema" : "its schema is " + named;
        return IfcVersion.named(named)
                .orElseThrow(() -> new InputException(
                        Location.of(source.name()),
                        problem + ". Plenum reads IFC2X3, IFC4 and IFC4X3: export the model as one of these."));
    }

    private void entity(Schema schema) {
        statement = cursor.position();
        entity = -1;
        cursor.next();
        entity = cursor.entityNumber();
        highestId = Math.max(highestId, entity);
        cursor.expect('=');
        String keyword = cursor.word();
        Integer type = types.get(keyword);
        if (type == null) {
            if (types.size() == MOST_KEYWORDS) {
                throw new Cursor.Malformed("there are more than " + MOST_KEYWORDS + " kinds of entity");
            }
            type = index.register(schema.findEntity(keyword).orElseGet(() -> EntityType.unknown(keyword)));
            types.put(keyword, type);
        }
        int highest = cursor.passPlainValues();
        if (highest < 0) {
            passBrackets();
            cursor.expect(';');
        }
        highestId = Math.max(highestId, highest);
        index.add(entity, type, statement);
    }

    private void passBrackets() {
        cursor.expect('(');
        int depth = 1;
        while (depth > 0) {
            switch (cursor.structural()) {
                case '(', ')' -> depth += cursor.next() == '(' ? 1 : -1;
                case '\'' -> cursor.string(unread -> {});
                case '#' -> {
                    cursor.next();
                    // Some exporters write 1.#INF or -1.#IND for a number, which harms nothing until it is read.
                    if (!Character.isLetter(cursor.peek())) {
                        highestId = Math.max(highestId, cursor.entityNumber());
                    }
                }
                default -> {
                    if (cursor.peek() != '/' || cursor.peek(1) != '*') {
                        throw cursor.unexpected("a value or ')'");
                    }
                    cursor.token();
                }
            }
        }
    }

    private String keyword() {
        cursor.token();
        statement = cursor.position();
        entity = -1;
        String word = cursor.word();
        if (word.isEmpty()) {
            throw cursor.unexpected("an entity or a keyword");
        }
        return word;
    }

    private static void require(String word, String expected) {
        if (!word.equals(expected)) {
            throw new Cursor.Malformed("expected " + expected + " but found " + word);
        }
    }

    private InputException refusal(Cursor.Malformed cause) {
        String within = entity < 0 ? "" : " in #" + entity;
        return new InputException(
                source.locate(statement),
                cursor.peek() == Cursor.END && !endsProperly()
                        ? "the file is cut off" + within + ". Copy or export it again."
                        : "the file is broken" + within + ": " + cause.getMessage() + ". Mend it, or export it again.",
                cause);
    }

    /** A string that is never closed runs to the end of a file that is whole. */
    private boolean endsProperly() {
        byte[] tail = new byte[64];
        int count = source.read(Math.max(0, cursor.position() - tail.length), tail);
        return new String(tail, 0, count, StandardCharsets.ISO_8859_1).contains(LAST_WORD);
    }

    private String lineEnd() {
        byte[] head = new byte[4096];
        int count = source.read(0, head);
        return new String(head, 0, count, StandardCharsets.ISO_8859_1).contains("\r\n") ? "\r\n" : "\n";
    }

    private long checksum() {
        try {
            return new Copier(source).finish(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
