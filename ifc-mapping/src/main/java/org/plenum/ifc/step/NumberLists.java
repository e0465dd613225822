package org.plenum.ifc.step;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A growing list of numbers for each entity number. A map of lists would take six times the memory. */
final class NumberLists {
    private static final int SMALLEST = 16;

    /** An open hash table, at most half full, of one more than the place of each key's last item. */
    private int[] lasts = new int[SMALLEST];

    private int[] keys = new int[SMALLEST];
    private int keyCount;

    /** Each item, followed by one more than the place of the item before it in its list. */
    private int[] items = new int[SMALLEST];

    private int end;

    void add(int key, int item) {
        if (2 * keyCount >= keys.length) {
            grow();
        }
        if (end == items.length) {
            items = Arrays.copyOf(items, end + end / 4 * 2);
        }
        int slot = slot(key);
        keyCount += lasts[slot] == 0 ? 1 : 0;
        items[end] = item;
        items[end + 1] = lasts[slot];
        keys[slot] = key;
        lasts[slot] = end + 1;
        end += 2;
    }

    /** Appends a key's items to a list, in the order in which they were added. */
    void appendTo(List<Integer> list, int key) {
        int first = list.size();
        for (int place = lasts[slot(key)]; place > 0; place = items[place]) {
            list.add(items[place - 1]);
        }
        if (list.size() > first + 1) {
            Collections.reverse(list.subList(first, list.size()));
        }
    }

    private int slot(int key) {
        int mask = keys.length - 1;
        int slot = (key * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (lasts[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        int[] oldKeys = keys;
        int[] oldLasts = lasts;
        keys = new int[2 * oldKeys.length];
        lasts = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldLasts[old] != 0) {
                int slot = slot(oldKeys[old]);
                keys[slot] = oldKeys[old];
                lasts[slot] = oldLasts[old];
            }
        }
    }
}
