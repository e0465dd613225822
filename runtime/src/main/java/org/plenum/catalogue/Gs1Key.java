package org.plenum.catalogue;

import java.util.regex.Pattern;
import org.plenum.problem.InputException;

/** The kinds of number that GS1 gives out. The last digit of each checks the others. */
public enum Gs1Key {
    /** Of an article. */
    GTIN("8, 12, 13 or 14", "\\d{8}|\\d{12,14}"),
    /** Of a company. */
    GLN("13", "\\d{13}");

    private final String lengths;
    private final Pattern form;

    Gs1Key(String lengths, String form) {
        this.lengths = lengths;
        this.form = Pattern.compile(form);
    }

    /** Refuses what is no such number, and says why. */
    public void check(String number) {
        if (!form.matcher(number).matches()) {
            throw new InputException(
                    "'" + number + "' is not a " + this + ", which has " + lengths + " digits and nothing else.");
        }
        int last = number.length() - 1;
        int sum = 0;
        for (int i = 0; i < last; i++) {
            sum += (number.charAt(i) - '0') * ((last - i) % 2 == 1 ? 3 : 1);
        }
        int wanted = Math.floorMod(-sum, 10);
        if (number.charAt(last) - '0' != wanted) {
            throw new InputException("the " + this + " " + number
                    + " has a wrong digit: those before the last give the check digit " + wanted + ".");
        }
    }
}
