package org.plenum.panel.choosing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.WebAccess;
import org.plenum.problem.InputException;
import org.plenum.problem.PlenumException;
import org.plenum.script.Script;
import org.plenum.text.Names;

/**
 * The catalogues at hand. They are read in the background, and whoever needs them waits for that. A file that does not
 * read is remembered with the reason, and hinders nothing. It is safe to share between threads.
 */
public final class Shelf implements AutoCloseable {
    private final WebAccess access;
    private final Uploads uploads = new Uploads();
    private final CompletableFuture<Void> loaded;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<Unread> unread = new ArrayList<>();

    /** A catalogue, with what its reader had to say. */
    record Entry(Catalogue catalogue, String file, List<String> warnings, SearchIndex index) {}

    /** A file that gives no products. */
    record Unread(String file, String problem) {}

    private Shelf(List<Path> files, WebAccess access) {
        this.access = access;
        Executor background = work -> {
            Thread reader = new Thread(work, "plenum-catalogues");
            reader.setDaemon(true);
            reader.start();
        };
        loaded = CompletableFuture.runAsync(() -> files.forEach(this::load), background);
        background.execute(this::prepare);
    }

    /**
     * Starts to read catalogues.
     *
     * @param sources their files, or folders that hold them
     * @throws InputException if one of these is not there
     */
    public static Shelf of(List<Path> sources, WebAccess access) {
        return new Shelf(
                sources.stream()
                        .flatMap(source -> CatalogueFiles.at(source).stream())
                        .toList(),
                access);
    }

    public List<Catalogue> catalogues() {
        return entries().stream().map(Entry::catalogue).toList();
    }

    /**
     * Finds the product that is meant.
     *
     * @throws InputException if its catalogue is not here, or has not exactly one such product
     */
    public Chosen resolve(ProductChoice choice) {
        List<Catalogue> catalogues = catalogues();
        return Chosen.of(
                choice,
                catalogues.stream()
                        .filter(catalogue -> Names.same(catalogue.metadata().id(), choice.catalogue()))
                        .findFirst()
                        .orElseThrow(() -> new InputException("the catalogue '" + choice.catalogue()
                                + "' is not open. Add its file in the chooser.")));
    }

    /** Deletes the files that were added while it was open. */
    @Override
    public void close() {
        uploads.close();
    }

    List<Entry> entries() {
        loaded.join();
        synchronized (this) {
            return List.copyOf(entries.values());
        }
    }

    List<Unread> unread() {
        loaded.join();
        synchronized (this) {
            return List.copyOf(unread);
        }
    }

    /** Takes in a file until the shelf is closed. It stands in for any other edition of its catalogue. */
    Entry add(String name, byte[] content) {
        loaded.join();
        Path file = uploads.keep(name, content);
        try {
            Entry entry = read(file);
            synchronized (this) {
                entries.put(key(entry), entry);
            }
            return entry;
        } catch (InputException e) {
            uploads.discard(file);
            throw new InputException(withoutFolder(file, e.getMessage()));
        }
    }

    /** Does the work of the first calculation and the first search while the user is still looking around. */
    private void prepare() {
        List<Entry> all = entries();
        Script.warmUp();
        all.forEach(entry -> entry.index().prepare());
    }

    private void load(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            shelve(read(file));
        } catch (PlenumException e) {
            setAside(name, withoutFolder(file, e.getMessage()));
        } catch (RuntimeException e) {
            System.getLogger(Shelf.class.getName()).log(System.Logger.Level.ERROR, "reading " + file, e);
            setAside(name, "Plenum failed on this file: " + e);
        }
    }

    private Entry read(Path file) {
        // A shape's warning comes later, from the thread that first needs the shape.
        List<String> warnings = new CopyOnWriteArrayList<>();
        Catalogue catalogue = Catalogues.read(
                file, access, warning -> warnings.add(withoutFolder(file, warning.where() + ": " + warning.message())));
        return new Entry(catalogue, String.valueOf(file.getFileName()), warnings, new SearchIndex(catalogue));
    }

    /** A choice names its catalogue by identifier, so only one edition can be open: the later one. */
    private synchronized void shelve(Entry entry) {
        entries.merge(key(entry), entry, (one, other) -> {
            boolean later = other.catalogue()
                    .metadata()
                    .date()
                    .isAfter(one.catalogue().metadata().date());
            Entry kept = later ? other : one;
            setAside(
                    (later ? one : other).file(),
                    kept.file() + " holds the same catalogue in an edition that is no older, and is used instead.");
            return kept;
        });
    }

    private synchronized void setAside(String file, String problem) {
        unread.add(new Unread(file, problem));
    }

    private static String key(Entry entry) {
        return Names.key(entry.catalogue().metadata().id());
    }

    private static String withoutFolder(Path file, String message) {
        return message.replace(file.toString(), String.valueOf(file.getFileName()));
    }
}
