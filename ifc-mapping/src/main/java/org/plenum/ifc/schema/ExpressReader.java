package org.plenum.ifc.schema;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.plenum.ifc.schema.Attribute.Presence;
import org.plenum.ifc.schema.ValueType.Kind;

/** Reads the declarations of buildingSMART's EXPRESS files. It knows as much of EXPRESS as they use. */
final class ExpressReader {
    private static final Set<String> CLAUSES = Set.of("DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY");
    private static final Set<String> AGGREGATES = Set.of("LIST", "SET", "ARRAY", "BAG");

    /** The words of each declaration's statements, by the declared name. */
    private final Map<String, List<List<String>>> entityWords = new HashMap<>();

    private final Map<String, List<String>> typeWords = new HashMap<>();
    private final Map<String, EntityType> entities = new HashMap<>();
    private final Map<String, ValueType> types = new HashMap<>();

    private ExpressReader() {}

    static Schema read(String resource) {
        try (InputStream in = Objects.requireNonNull(
                ExpressReader.class.getResourceAsStream(resource), () -> "The build left out " + resource)) {
            return new ExpressReader().parse(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Schema parse(String text) {
        List<List<String>> entity = new ArrayList<>();
        for (List<String> words : statements(text)) {
            if (words.get(0).equals("TYPE")) {
                typeWords.put(words.get(1), words.subList(2, words.size()));
            } else if (words.get(0).equals("ENTITY")) {
                entity = new ArrayList<>();
                entityWords.put(words.get(1), entity);
            } else if (words.get(0).equals("END_ENTITY")) {
                entity = new ArrayList<>();
            }
            entity.add(words);
        }
        entityWords.keySet().forEach(this::entity);
        typeWords.keySet().forEach(name -> type(List.of(name)));
        return new Schema(entities, types);
    }

    /** Splits at semicolons, and keeps only names and numbers: the rest is not needed to tell what is declared. */
    private static List<List<String>> statements(String text) {
        List<List<String>> statements = new ArrayList<>();
        List<String> words = new ArrayList<>();
        char[] chars = text.toCharArray();
        int at = 0;
        while (at < chars.length) {
            int start = at;
            while (at < chars.length && isInWord(chars[at])) {
                at++;
            }
            if (at > start) {
                words.add(text.substring(start, at));
            } else if (chars[at] == '(' && chars[at + 1] == '*') {
                at = text.indexOf("*)", at) + 2;
            } else if (chars[at++] == ';' && !words.isEmpty()) {
                statements.add(words);
                words = new ArrayList<>();
            }
        }
        return statements;
    }

    private static boolean isInWord(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }

    private EntityType entity(String name) {
        EntityType known = entities.get(name);
        if (known != null) {
            return known;
        }
        List<List<String>> statements = Objects.requireNonNull(entityWords.get(name));
        List<String> head = statements.get(0);
        EntityType supertype = head.contains("SUBTYPE") ? entity(head.get(head.indexOf("SUBTYPE") + 2)) : null;
        List<Attribute> attributes = new ArrayList<>(supertype == null ? List.of() : supertype.attributes());
        String clause = "";
        for (List<String> statement : statements.subList(1, statements.size())) {
            boolean opens = CLAUSES.contains(statement.get(0));
            clause = opens ? statement.get(0) : clause;
            List<String> words = statement.subList(opens ? 1 : 0, statement.size());
            if (clause.isEmpty()) {
                attributes.add(attribute(words, attributes.size()));
            } else if (clause.equals("DERIVE") && words.get(0).equals("SELF")) {
                attributes.replaceAll(old -> old.name().equals(words.get(2))
                        ? new Attribute(old.name(), old.index(), old.type(), Presence.DERIVED, old.aggregate())
                        : old);
            }
        }
        EntityType entity = new EntityType(name, head.contains("ABSTRACT"), supertype, attributes);
        entities.put(name, entity);
        entities.put(Schema.key(name), entity);
        return entity;
    }

    private Attribute attribute(List<String> words, int index) {
        boolean optional = words.get(1).equals("OPTIONAL");
        List<String> type = words.subList(optional ? 2 : 1, words.size());
        return new Attribute(
                words.get(0),
                index,
                type(type),
                optional ? Presence.OPTIONAL : Presence.REQUIRED,
                AGGREGATES.contains(type.get(0)));
    }

    private ValueType type(List<String> words) {
        return switch (words.get(0)) {
            case "LIST", "SET", "ARRAY", "BAG" -> type(words.subList(words.indexOf("OF") + 1, words.size()));
            case "UNIQUE" -> type(words.subList(1, words.size()));
            case "INTEGER" -> ValueType.of(Kind.INTEGER);
            case "REAL", "NUMBER" -> ValueType.of(Kind.REAL);
            case "BOOLEAN", "LOGICAL" -> ValueType.of(Kind.LOGICAL);
            case "STRING" ->
                words.size() > 1
                        ? new ValueType(Kind.STRING, Integer.parseInt(words.get(1)), List.of())
                        : ValueType.of(Kind.STRING);
            case "ENUMERATION" -> new ValueType(Kind.ENUMERATION, 0, words.subList(2, words.size()));
            default -> named(words.get(0));
        };
    }

    private ValueType named(String name) {
        List<String> definition = typeWords.get(name);
        if (definition == null) {
            return ValueType.of(Kind.OTHER);
        }
        ValueType type = types.get(Schema.key(name));
        if (type == null) {
            type = type(definition);
            types.put(Schema.key(name), type);
            types.put(name, type);
        }
        return type;
    }
}
