package org.plenum.ifc.handover.sheets;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A column of a COBie sheet.
 *
 * @param choices its pick list, if that is a short and closed one
 */
public record CobieColumn(String name, Kind kind, List<String> choices) {
    /** The classes of columns that COBie tells by their colours. */
    public enum Kind {
        REQUIRED("FFFF99"),
        /** Names a row of another sheet, or a value of a pick list. */
        REFERENCE("FFCC99"),
        /** Says where in the model the row comes from. */
        EXTERNAL("CC99FF"),
        OPTIONAL("CCFFCC");

        private final String colour;

        Kind(String colour) {
            this.colour = colour;
        }

        public String colour() {
            return colour;
        }
    }

    private static final Pattern NUMBERS = Pattern.compile(
            "Elevation|Height|UsableHeight|(Gross|Net)Area|Nominal.*"
                    + "|WarrantyDuration(Parts|Labor)|ReplacementCost|ExpectedLife|Duration|Frequency|Coordinate.Axis|.*Rotation");

    public CobieColumn {
        choices = List.copyOf(choices);
    }

    /** Reads a name that ends in {@code !} if the column is required, and in {@code >} if it is a reference. */
    static CobieColumn parse(String marked) {
        String name = marked.replaceFirst("[!>]$", "");
        Kind unmarked = name.startsWith("Ext") ? Kind.EXTERNAL : Kind.OPTIONAL;
        Kind kind = marked.endsWith("!") ? Kind.REQUIRED : marked.endsWith(">") ? Kind.REFERENCE : unmarked;
        return new CobieColumn(name, kind, PickLists.offeredIn(name));
    }

    public boolean holdsNumbers() {
        return NUMBERS.matcher(name).matches();
    }

    /** Tells whether it names a maker, a guarantor or a supplier, by the e-mail address of a contact. */
    public boolean namesFirm() {
        return name.equals("Manufacturer") || name.equals("Suppliers") || name.startsWith("WarrantyGuarantor");
    }

    public boolean holdsDates() {
        return name.endsWith("Date");
    }
}
