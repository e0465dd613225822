package org.plenum.ifc.schedule;

import java.util.List;
import org.plenum.text.Names;

/** The columns that mean the same for every catalogue. Of a field's headings, the earlier are preferred. */
enum Field {
    ROOM(
            "GlobalId",
            "Room number",
            "Room no",
            "Space number",
            "Raumnummer",
            "Raum-Nr",
            "Room",
            "Space",
            "Raum",
            "Room name",
            "Space name",
            "Raumname"),
    /** As authoring tools head a list of rooms. Beside another column for the room, they mean something else. */
    LISTED_ROOM("Number", "Name"),
    STOREY("Storey", "Level", "Floor", "Geschoss"),
    KEY("Key", "Tag", "Mark"),
    CATALOGUE("Catalogue", "Catalog", "Katalog"),
    CLASS("Class"),
    SERIES("Series"),
    ARTICLE("Article", "Article number", "GTIN", "Artikel", "Artikelnummer"),
    LOAD("Heat load", "Heating load", "Heat loss", "Load", "Heizlast", "Normheizlast", "Raumheizlast", "Wärmebedarf"),
    REQUIRE("Require", "Requirement", "Requirements"),
    COUNT("Count", "Quantity", "Qty", "Anzahl"),
    SYSTEM("System"),
    ACCESSORIES("Accessories", "Accessory", "Zubehör"),
    X("X"),
    Y("Y"),
    Z("Z"),
    ROTATION("Rotation"),
    NOTE("Note", "Notes", "Comment", "Comments", "Remark", "Remarks", "Bemerkung");

    private final String headings;

    Field(String... headings) {
        this.headings = String.join("\n", headings);
    }

    List<String> headings() {
        return headings.lines().toList();
    }

    /** Returns the form in which headings are compared: {@code Heat load} is {@code heat_load}. */
    static String plain(String heading) {
        return Names.key(heading).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
