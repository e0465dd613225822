package org.plenum.ifc.step;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.plenum.files.AtomicFile;
import org.plenum.ifc.schema.Attribute;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.schema.ValueType;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/** An open IFC file with the edits made to it. A large one is read from disk until it is closed. */
public final class StepFile implements AutoCloseable {
    private final Source source;
    private final Optional<Archive> archive;
    private final Layout layout;
    private final Cursor cursor;
    private final ParsedRecords parsed = new ParsedRecords();

    private final Edits edits;

    /** By attribute, and then by the type that has it. */
    private final Map<String, Map<String, Referrers>> referrers = new HashMap<>();

    /** Removed entities keep their values, so that one comes back if something refers to it again. */
    private final Set<Integer> removed = new HashSet<>();

    /** The entities that the running edit has removed or brought back, in that order. */
    private final List<Integer> toggled = new ArrayList<>();

    private final Map<String, String> keywords = new HashMap<>();

    private @Nullable Uses uses;
    private @Nullable Users users;

    /** A file that is as it was read again may have been written with edits meanwhile. */
    private boolean isRestored;

    private long changes;
    private OptionalLong origin = OptionalLong.empty();

    private StepFile(Source source, Optional<Archive> archive) {
        this.source = source;
        this.archive = archive;
        this.cursor = new Cursor(source, 1 << 9);
        try {
            this.layout = Scanner.scan(source);
        } catch (RuntimeException e) {
            source.close();
            throw e;
        }
        this.edits = new Edits(layout.highestId());
    }

    /** Opens a file, zipped or not, whatever its name. */
    public static StepFile open(Path file) {
        String name = file.toString();
        try {
            Optional<Archive> archive = Files.isRegularFile(file) ? Archive.at(file, name) : Optional.empty();
            return new StepFile(archive.isPresent() ? archive.get().unpack(name) : Source.open(file, name), archive);
        } catch (ZipException | EOFException e) {
            throw new InputException(
                    Location.of(name), "the zip file is cut off or broken (" + e.getMessage() + "). Copy it again.", e);
        } catch (IOException e) {
            throw FileProblems.reading(file, e);
        }
    }

    /** Reads a model that is not zipped to the stream's end; messages call it by the name. */
    public static StepFile read(InputStream in, String name) {
        try {
            return new StepFile(Source.read(in, name), Optional.empty());
        } catch (IOException e) {
            throw new OutsideException(Location.of(name), "cannot be read: " + e.getMessage() + ".", e);
        }
    }

    /** Begins a new file from ASCII text, with a {@link #fingerprint} that does not depend on that. */
    public static StepFile begin(String text, String name, long fingerprint) {
        StepFile file = read(new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)), name);
        file.origin = OptionalLong.of(fingerprint);
        return file;
    }

    public String name() {
        return source.name();
    }

    public IfcVersion version() {
        return layout.version();
    }

    /** Returns a number that differs between files whose bytes differ, but for a rare chance. Edits leave it alone. */
    public long fingerprint() {
        return origin.orElse(layout.checksum());
    }

    /** Returns a number that grows with each change and each undoing. While it stays, what was read still holds. */
    public long changes() {
        return changes;
    }

    /** Tells whether an entity has been changed, added or removed since the file was read. */
    public boolean hasEdits() {
        return isRestored || !edits.isEmpty() || !removed.isEmpty();
    }

    public Optional<Entity> find(int id) {
        return isRemoved(id) ? Optional.empty() : findEvenIfRemoved(id);
    }

    private Optional<Entity> findEvenIfRemoved(int id) {
        if (id > layout.highestId()) {
            int rank = id - layout.highestId() - 1;
            return rank < edits.addedCount() ? Optional.of(added(rank)) : Optional.empty();
        }
        int ordinal = layout.index().find(id);
        return ordinal < 0 ? Optional.empty() : Optional.of(original(ordinal));
    }

    /** Returns the entities of a type and its subtypes, in the order of the file. */
    public Stream<Entity> all(String type) {
        return Stream.concat(
                        layout.index().ordinalsOf(type).mapToObj(this::original),
                        IntStream.of(IntStream.range(0, edits.addedCount())
                                        .filter(rank -> edits.addedType(rank).is(type))
                                        .toArray())
                                .mapToObj(this::added))
                .filter(Entity::exists);
    }

    /** Makes changes that all stand or, if the work fails, are all undone. Entities change only inside such work. */
    public <T> T edit(Supplier<T> work) {
        return edits.isRunning() ? work.get() : edit(work, true);
    }

    /** Does work as {@link #edit} does, though not within that, and undoes it even if it succeeds. */
    public <T> T trial(Supplier<T> work) {
        if (edits.isRunning()) {
            throw new IllegalStateException("A trial within an edit could not be undone");
        }
        return edit(work, false);
    }

    private <T> T edit(Supplier<T> work, boolean stays) {
        edits.begin();
        try {
            T result = work.get();
            edits.requireComplete(id -> !isRemoved(id));
            if (stays) {
                edits.commit();
            }
            return result;
        } finally {
            if (edits.isRunning()) {
                edits.undo();
                toggled.forEach(this::toggle);
                referrers.clear();
                changes++;
                users = null;
            }
            toggled.clear();
        }
    }

    /** Returns what makes the entities again what they are now. It holds no more than references to the edits. */
    public Runnable checkpoint() {
        Runnable back = edits.checkpoint();
        Set<Integer> gone = Set.copyOf(removed);
        return () -> {
            back.run();
            removed.clear();
            removed.addAll(gone);
            referrers.clear();
            changes++;
            users = null;
            isRestored = true;
        };
    }

    /** Adds an entity whose attributes are all unset. */
    public Entity add(String type) {
        EntityType declared = version()
                .schema()
                .findEntity(type)
                .filter(found -> !found.isAbstract())
                .orElseThrow(() -> new IllegalArgumentException(version() + " has no concrete " + type));
        List<StepValue> values = new ArrayList<>(declared.attributes().size());
        for (Attribute attribute : declared.attributes()) {
            boolean derived = attribute.presence() == Attribute.Presence.DERIVED;
            values.add(derived ? StepValue.Absent.DERIVED : StepValue.Absent.UNSET);
        }
        requireFreeNumber();
        return new Entity(this, edits.add(declared, values), declared);
    }

    /** Returns what adds an entity that is as this one is now, unless it refers to others. All share one text. */
    public Optional<Supplier<Entity>> stencil(Entity entity) {
        if (entity.values().stream().flatMapToInt(Users::targets).findAny().isPresent()) {
            return Optional.empty();
        }
        EntityType type = entity.type();
        byte[] packed = RecordText.parameters(entity.values());
        return Optional.of(() -> {
            requireFreeNumber();
            return new Entity(this, edits.add(type, packed), type);
        });
    }

    private void requireFreeNumber() {
        if (layout.highestId() + edits.addedCount() == Integer.MAX_VALUE) {
            throw new InputException(Location.of(name()), "its entity numbers are used up. Export the model again.");
        }
    }

    /** Returns a value marked with its type, as a select takes it. */
    public StepValue typed(String type, Object value) {
        ValueType declared = version()
                .schema()
                .findType(type)
                .orElseThrow(() -> new InputException(version() + " has no type " + type + "."));
        return new StepValue.Typed(
                keywords.computeIfAbsent(type, name -> name.toUpperCase(Locale.ROOT)),
                Encoding.of(value, declared, () -> type));
    }

    /** Replaces the file in one step, or leaves it as it was. It is zipped if its name ends in {@code .ifczip}. */
    public void write(Path file) {
        write(file, () -> {});
    }

    /** Writes the file as {@link #write(Path)} does, after what must be done first once the file is known to be writable. */
    public void write(Path file, Runnable first) {
        String name = String.valueOf(file.getFileName());
        AtomicFile.write(file, out -> {
            first.run();
            if (!name.toLowerCase(Locale.ROOT).endsWith(".ifczip")) {
                write(out);
                return;
            }
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                String model = archive.map(Archive::model).orElse(name.substring(0, name.length() - "zip".length()));
                zip.putNextEntry(new ZipEntry(model));
                write(zip);
                if (archive.isPresent()) {
                    archive.get().copyOthers(zip);
                }
            }
        });
    }

    /** Writes the model, not zipped, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        new Rewriter(source, layout, edits, removed).write(out);
    }

    @Override
    public void close() {
        source.close();
    }

    @Nullable
    List<StepValue> edited(int id) {
        return edits.values(id);
    }

    /** Returns the values that an entity has in the file as it was read. */
    List<StepValue> read(Entity entity) {
        List<StepValue> values = parsed.find(entity.id());
        if (values == null) {
            values = parse(entity);
            long start = layout.index().position(layout.index().find(entity.id()));
            parsed.offer(entity.id(), values, cursor.position() - start);
        }
        if (!parsed.isShort(entity.id())) {
            entity.keep(values);
        }
        return values;
    }

    /** Leaves the cursor just after the entity's record. */
    private List<StepValue> parse(Entity entity) {
        int ordinal = layout.index().find(entity.id());
        if (ordinal < 0) {
            throw new IllegalStateException(entity + " was added by an edit that failed");
        }
        try {
            return new RecordParser(cursor).entityAt(layout.index().position(ordinal));
        } catch (Cursor.Malformed e) {
            throw entity.fault("is broken: " + e.getMessage());
        }
    }

    Location locate(int id) {
        int ordinal = layout.index().find(id);
        return ordinal < 0 ? Location.of(name()) : source.locate(layout.index().position(ordinal));
    }

    List<Entity> referrers(int target, String type, String attribute) {
        Map<String, Referrers> byType = referrers.computeIfAbsent(attribute, same -> new HashMap<>());
        Referrers known = byType.get(type);
        if (known == null) {
            known = new Referrers(all(type), attribute);
            byType.put(type, known);
        }
        Collection<Integer> ids = known.of(target);
        if (ids.isEmpty()) {
            return List.of();
        }
        List<Entity> found = new ArrayList<>(ids.size());
        for (int id : ids) {
            find(id).ifPresent(found::add);
        }
        return Collections.unmodifiableList(found);
    }

    Stream<Entity> users(int target) {
        if (uses == null) {
            uses = new Uses(source, layout.index());
        }
        if (users == null) {
            users = new Users(
                    this,
                    uses,
                    IntStream.concat(edits.changedIds(), edits.addedIds()).toArray());
        }
        return users.of(target);
    }

    boolean isAdded(int id) {
        return id > layout.highestId();
    }

    boolean isRemoved(int id) {
        return !removed.isEmpty() && removed.contains(id);
    }

    void remove(Entity entity) {
        edits.requireRunning();
        changes++;
        if (removed.add(entity.id())) {
            toggled.add(entity.id());
        }
    }

    /** Gives an attribute a value, which has {@code gained} and {@code lost} so much against the old one. */
    void change(Entity entity, Attribute attribute, StepValue value, StepValue gained, StepValue lost) {
        // No undoing and no checkpoint can hold what the running edit has added.
        List<StepValue> values = edits.isNew(entity.id()) ? entity.values() : new ArrayList<>(entity.values());
        while (values.size() <= attribute.index()) {
            values.add(StepValue.Absent.UNSET);
        }
        values.set(attribute.index(), value);
        changes++;
        edits.put(entity.id(), values);
        Map<String, Referrers> indexed = referrers.get(attribute.name());
        if (indexed != null) {
            indexed.forEach((type, known) -> {
                if (entity.is(type)) {
                    known.drop(entity.id(), lost);
                    known.add(entity.id(), gained);
                }
            });
        }
        if (users != null) {
            users.add(entity.id(), gained);
        }
        restore(gained);
    }

    /** Writers share points, styles and histories that they remember, and one may have been removed since. */
    private void restore(StepValue value) {
        if (removed.isEmpty()) {
            return;
        }
        for (int id : Users.targets(value).toArray()) {
            if (removed.remove(id)) {
                toggled.add(id);
                Entity entity = findEvenIfRemoved(id).orElseThrow();
                referrers.forEach((attribute, byType) -> byType.forEach((type, known) -> {
                    if (entity.is(type)) {
                        known.add(id, entity.value(attribute));
                    }
                }));
                entity.values().forEach(this::restore);
            }
        }
    }

    private void toggle(int id) {
        if (!removed.remove(id)) {
            removed.add(id);
        }
    }

    private Entity original(int ordinal) {
        return new Entity(this, layout.index().id(ordinal), layout.index().type(ordinal));
    }

    private Entity added(int rank) {
        return new Entity(this, layout.highestId() + 1 + rank, edits.addedType(rank));
    }
}
