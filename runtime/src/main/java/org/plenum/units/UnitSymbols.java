package org.plenum.units;

import static tech.units.indriya.unit.Units.AMPERE;
import static tech.units.indriya.unit.Units.CELSIUS;
import static tech.units.indriya.unit.Units.CUBIC_METRE;
import static tech.units.indriya.unit.Units.HERTZ;
import static tech.units.indriya.unit.Units.JOULE;
import static tech.units.indriya.unit.Units.KELVIN;
import static tech.units.indriya.unit.Units.KILOGRAM;
import static tech.units.indriya.unit.Units.METRE;
import static tech.units.indriya.unit.Units.MINUTE;
import static tech.units.indriya.unit.Units.NEWTON;
import static tech.units.indriya.unit.Units.PASCAL;
import static tech.units.indriya.unit.Units.SECOND;
import static tech.units.indriya.unit.Units.VOLT;
import static tech.units.indriya.unit.Units.WATT;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.measure.Unit;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import tech.units.indriya.AbstractUnit;

/** Turns written symbols into Indriya's units. Case matters, as it does between mW and MW. */
final class UnitSymbols {
    private static final Pattern FACTOR = Pattern.compile("(.+?)\\^?(-?[1-4])?");

    /** A slash that is not in parentheses: the first of W/(l/s). */
    private static final Pattern OUTER_SLASH = Pattern.compile("/(?![^(]*\\))");

    /** Units that SI counts as plain numbers, but that must not be taken for a ratio or for each other. */
    private static final Map<String, String> KINDS =
            Map.of("rad", "angle", "deg", "angle", "°", "angle", "dB", "dB", "dB(A)", "dB(A)");

    private static final Pattern KIND = Pattern.compile("dB\\(A\\)|(?:rad|deg|°|dB)(?!\\p{L})");

    private static final Map<String, Unit<?>> SYMBOLS = symbols();

    private UnitSymbols() {}

    static void check(String symbol) {
        parse(symbol);
    }

    static boolean areAlike(String one, String other) {
        return kind(one).equals(kind(other))
                && parse(one).getDimension().equals(parse(other).getDimension());
    }

    static Unit<?> parse(String symbol) {
        Unit<?> simple = SYMBOLS.get(symbol);
        if (simple != null) {
            return simple;
        }
        if (symbol.isEmpty() || isCurrency(symbol)) {
            return AbstractUnit.ONE;
        }
        String[] parts = OUTER_SLASH.split(symbol.replace('²', '2').replace('³', '3'), -1);
        Unit<?> unit = quotient(parts[0], symbol);
        for (int i = 1; i < parts.length; i++) {
            unit = unit.divide(quotient(parts[i], symbol));
        }
        return unit;
    }

    private static Unit<?> quotient(String text, String whole) {
        String[] parts = text.strip().replaceAll("^\\((.*)\\)$", "$1").split("/", -1);
        Unit<?> unit = product(parts[0], whole);
        for (int i = 1; i < parts.length; i++) {
            unit = unit.divide(product(parts[i], whole));
        }
        return unit;
    }

    private static Unit<?> product(String text, String whole) {
        Unit<?> unit = AbstractUnit.ONE;
        for (String factor : text.strip().split("\\s*[·*\\s]\\s*", -1)) {
            Matcher parts = FACTOR.matcher(factor);
            Unit<?> base = parts.matches() ? SYMBOLS.get(parts.group(1)) : null;
            if (base == null) {
                throw new InputException("'" + whole + "' is not a unit that Plenum knows. Units are built from "
                        + Candidates.near(factor, SYMBOLS.keySet()) + ".");
            }
            // In a compound unit, a degree is a difference of temperature.
            Unit<?> linear = base.getDimension().equals(KELVIN.getDimension()) ? degree(parts.group(1)) : base;
            unit = unit.multiply(parts.group(2) == null ? linear : linear.pow(Integer.parseInt(parts.group(2))));
        }
        return unit;
    }

    private static Unit<?> degree(String symbol) {
        return symbol.endsWith("F") || symbol.equals("℉") ? KELVIN.multiply(5).divide(9) : KELVIN;
    }

    /** Returns the kinds in a symbol, above and below the line, so that rad/s is not taken for revolutions. */
    private static String kind(String symbol) {
        if (isCurrency(symbol) || KINDS.containsKey(symbol)) {
            return KINDS.getOrDefault(symbol, symbol);
        }
        StringBuilder kinds = new StringBuilder();
        Matcher factor = KIND.matcher(symbol);
        while (factor.find()) {
            kinds.append(symbol.lastIndexOf('/', factor.start()) < 0 ? "" : "/").append(KINDS.get(factor.group()));
        }
        return kinds.toString();
    }

    private static boolean isCurrency(String symbol) {
        return symbol.matches("[A-Z]{3}")
                && !SYMBOLS.containsKey(symbol)
                && Currency.getAvailableCurrencies().stream()
                        .anyMatch(currency -> currency.getCurrencyCode().equals(symbol));
    }

    private static Map<String, Unit<?>> symbols() {
        Map<String, Unit<?>> symbols = new LinkedHashMap<>();
        BiConsumer<String, Unit<?>> add =
                (names, unit) -> List.of(names.split(" ", -1)).forEach(name -> symbols.put(name, unit));
        add.accept("1 dB dB(A) rad", AbstractUnit.ONE);
        add.accept("%", AbstractUnit.ONE.divide(100));
        add.accept("ppm", AbstractUnit.ONE.divide(1_000_000));
        add.accept("deg °", AbstractUnit.ONE.multiply(Math.PI).divide(180));
        add.accept("m", METRE);
        add.accept("cm", METRE.divide(100));
        add.accept("dm", METRE.divide(10));
        add.accept("mm", METRE.divide(1000));
        add.accept("µm um", METRE.divide(1_000_000));
        add.accept("km", METRE.multiply(1000));
        add.accept("in", times(METRE, "0.0254"));
        add.accept("ft", times(METRE, "0.3048"));
        add.accept("l L", CUBIC_METRE.divide(1000));
        add.accept("gal", times(CUBIC_METRE, "0.003785411784"));
        add.accept("gpm", times(CUBIC_METRE, "0.003785411784").divide(MINUTE));
        add.accept("cfm", times(CUBIC_METRE, "0.028316846592").divide(MINUTE));
        add.accept("kg", KILOGRAM);
        add.accept("g", KILOGRAM.divide(1000));
        add.accept("mg", KILOGRAM.divide(1_000_000));
        add.accept("t", KILOGRAM.multiply(1000));
        add.accept("lb", times(KILOGRAM, "0.45359237"));
        add.accept("s", SECOND);
        add.accept("min", MINUTE);
        add.accept("h", SECOND.multiply(3600));
        add.accept("d", SECOND.multiply(86_400));
        add.accept("a", SECOND.multiply(31_557_600));
        add.accept("Hz", HERTZ);
        add.accept("rpm", HERTZ.divide(60));
        add.accept("K", KELVIN);
        add.accept("°C degC ℃ ºC C", CELSIUS);
        add.accept("°F degF ℉ ºF F", KELVIN.multiply(5).divide(9).shift(new BigDecimal("459.67")));
        add.accept("N", NEWTON);
        add.accept("Pa", PASCAL);
        add.accept("mPa", PASCAL.divide(1000));
        add.accept("µPa uPa", PASCAL.divide(1_000_000));
        add.accept("hPa mbar", PASCAL.multiply(100));
        add.accept("kPa", PASCAL.multiply(1000));
        add.accept("MPa", PASCAL.multiply(1_000_000));
        add.accept("bar", PASCAL.multiply(100_000));
        add.accept("psi", times(PASCAL, "6894.757293168"));
        add.accept("mH2O mWS", times(PASCAL, "9806.65"));
        add.accept("inH2O", times(PASCAL, "249.08891"));
        add.accept("W", WATT);
        add.accept("kW", WATT.multiply(1000));
        add.accept("MW", WATT.multiply(1_000_000));
        add.accept("J", JOULE);
        add.accept("kJ", JOULE.multiply(1000));
        add.accept("MJ", JOULE.multiply(1_000_000));
        add.accept("Wh", JOULE.multiply(3600));
        add.accept("kWh", JOULE.multiply(3_600_000));
        add.accept("Btu BTU", times(JOULE, "1055.05585262"));
        add.accept("V", VOLT);
        add.accept("A", AMPERE);
        return Collections.unmodifiableMap(symbols);
    }

    private static Unit<?> times(Unit<?> unit, String factor) {
        return unit.multiply(new BigDecimal(factor));
    }
}
