package org.plenum.ifc.placement;

import java.util.List;

/**
 * An element that was taken out of a model.
 *
 * @param parts the names of its accessories and parts, which went with it
 * @param opened the ports of other elements that were joined to it, each as {@code ELEMENT:PORT}
 */
public record Removed(String globalId, String name, List<String> parts, List<String> opened) {
    public Removed {
        parts = List.copyOf(parts);
        opened = List.copyOf(opened);
    }
}
