package org.plenum.ifc.register;

import static j2html.TagCreator.each;
import static j2html.TagCreator.small;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.text.Numbers;

/** The accessories that are listed with their product, since no tag or serial number tells one from another. */
final class Accessories {
    private static final String SET = "Plenum_Accessory";
    private static final int DEEPEST = 32;

    private final Assets assets;
    private final Set<String> folded = new HashSet<>();
    private final Map<String, Map<String, Double>> piecesByHost = new HashMap<>();

    Accessories(Assets assets) {
        this.assets = assets;
        Map<String, Double> pieces = new HashMap<>();
        assets.rows(CobieSheet.ATTRIBUTE).stream()
                .filter(row -> row.text("ExtObject").equals(SET) && row.name().equals("Quantity"))
                .forEach(row ->
                        pieces.put(row.text("RowName"), row.number("Value").orElse(1)));
        Map<String, CobieRow> plain = new LinkedHashMap<>();
        assets.rows(CobieSheet.COMPONENT).stream()
                .filter(row -> pieces.containsKey(row.name()) && !row.has("TagNumber") && !row.has("SerialNumber"))
                .forEach(row -> plain.put(row.name(), row));
        plain.forEach((name, accessory) -> {
            String host = assets.whole(accessory);
            for (int depth = 0; depth < DEEPEST && plain.containsKey(host); depth++) {
                host = assets.whole(plain.getOrDefault(host, accessory));
            }
            if (!host.isEmpty() && !plain.containsKey(host)) {
                folded.add(name);
                piecesByHost
                        .computeIfAbsent(host, first -> new LinkedHashMap<>())
                        .merge(accessory.text("TypeName"), pieces.getOrDefault(name, 1.0), Double::sum);
            }
        });
    }

    boolean has(CobieRow component) {
        return folded.contains(component.name());
    }

    int count() {
        return folded.size();
    }

    /** Returns a small line for each type of a component's accessories. */
    DomContent of(CobieRow component) {
        return each(
                piecesByHost.getOrDefault(component.name(), Map.of()).entrySet(),
                type -> small(text("+ " + Numbers.exact(type.getValue()) + " × "), assets.typeLink(type.getKey())));
    }
}
