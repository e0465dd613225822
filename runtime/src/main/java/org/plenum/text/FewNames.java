package org.plenum.text;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An unchangeable map in the order given. Each product of a model has several, and a hash table is five times as large. */
final class FewNames<T> extends AbstractMap<String, T> {
    /** Up to here, looking at each name is as quick as hashing. */
    static final int MOST = 8;

    /** Each name, followed by its value. */
    private final Object[] pairs;

    FewNames(Map<String, T> named) {
        pairs = new Object[2 * named.size()];
        int at = 0;
        for (Entry<String, T> entry : named.entrySet()) {
            pairs[at++] = entry.getKey();
            pairs[at++] = entry.getValue();
        }
    }

    @Override
    public int size() {
        return pairs.length / 2;
    }

    @Override
    public @Nullable T get(@Nullable Object name) {
        for (int at = 0; at < pairs.length; at += 2) {
            if (pairs[at].equals(name)) {
                return value(at);
            }
        }
        return null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super T> action) {
        for (int at = 0; at < pairs.length; at += 2) {
            action.accept((String) pairs[at], value(at));
        }
    }

    @Override
    public Set<Entry<String, T>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return FewNames.this.size();
            }

            @Override
            public Iterator<Entry<String, T>> iterator() {
                return new Entries();
            }
        };
    }

    @SuppressWarnings("unchecked")
    private T value(int nameAt) {
        return (T) pairs[nameAt + 1];
    }

    private final class Entries implements Iterator<Entry<String, T>> {
        private int at;

        @Override
        public boolean hasNext() {
            return at < pairs.length;
        }

        @Override
        public Entry<String, T> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            at += 2;
            return new SimpleImmutableEntry<>((String) pairs[at - 2], value(at - 2));
        }
    }
}
