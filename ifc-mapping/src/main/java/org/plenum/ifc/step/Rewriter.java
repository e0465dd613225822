package org.plenum.ifc.step;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;

/** Writes a file with its edits. Every byte that no edit concerns is copied, and what was added follows the last record. */
final class Rewriter {
    private final Source source;
    private final Layout layout;
    private final Edits edits;
    private final Set<Integer> removed;
    private final Cursor cursor;

    Rewriter(Source source, Layout layout, Edits edits, Set<Integer> removed) {
        this.source = source;
        this.layout = layout;
        this.edits = edits;
        this.removed = removed;
        this.cursor = new Cursor(source, 1 << 9);
    }

    void write(OutputStream out) throws IOException {
        Index index = layout.index();
        int[] changed = Stream.concat(edits.changedIds().boxed(), removed.stream())
                .distinct()
                .filter(id -> id <= layout.highestId())
                .mapToInt(index::find)
                .sorted()
                .toArray();
        Copier copier = new Copier(source);
        OutputStream nowhere = OutputStream.nullOutputStream();
        for (int ordinal : changed) {
            int id = index.id(ordinal);
            copier.copyUpTo(index.position(ordinal), out);
            passRecord(ordinal);
            if (removed.contains(id)) {
                passLineEnd();
            } else {
                out.write(RecordText.start(id, index.type(ordinal)));
                out.write(edits.text(id));
            }
            copier.copyUpTo(cursor.position(), nowhere);
        }
        copier.copyUpTo(layout.dataEnd(), out);
        writeAdded(out);
        if (copier.finish(out) != layout.checksum()) {
            throw new OutsideException(
                    Location.of(source.name()), "another program changed it while it was open. Try again.");
        }
    }

    private void writeAdded(OutputStream out) throws IOException {
        byte[] lineEnd = layout.lineEnd().getBytes(StandardCharsets.US_ASCII);
        for (int rank = 0; rank < edits.addedCount(); rank++) {
            int id = layout.highestId() + 1 + rank;
            if (removed.isEmpty() || !removed.contains(id)) {
                out.write(RecordText.start(id, edits.addedType(rank)));
                out.write(edits.text(id));
                out.write(lineEnd);
            }
        }
    }

    private void passRecord(int ordinal) {
        Index index = layout.index();
        try {
            new RecordParser(cursor).entityAt(index.position(ordinal));
        } catch (Cursor.Malformed e) {
            throw new InputException(
                    source.locate(index.position(ordinal)),
                    "#" + index.id(ordinal) + " (" + index.type(ordinal) + ") is broken: " + e.getMessage() + ".",
                    e);
        }
    }

    private void passLineEnd() {
        for (char c : new char[] {'\r', '\n'}) {
            if (cursor.peek() == c) {
                cursor.next();
            }
        }
    }
}
