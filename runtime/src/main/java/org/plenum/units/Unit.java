package org.plenum.units;

import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.measure.IncommensurableException;
import javax.measure.UnitConverter;
import org.jspecify.annotations.Nullable;
import org.plenum.text.Numbers;

/** A unit of measurement, which remembers how it was written. */
public final class Unit {
    /** The unit of a plain number. */
    public static final Unit NONE = new Unit("");

    private static final int MOST_REMEMBERED = 1000;
    private static final int TYPED_DIGITS = 12;
    private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

    private final String symbol;
    private final Map<Unit, Conversion> converters = new ConcurrentHashMap<>();

    private final Map<Unit, Boolean> alike = new ConcurrentHashMap<>();

    private Unit(String symbol) {
        this.symbol = symbol;
    }

    /**
     * Returns the unit with this symbol.
     *
     * @throws InputException if there is none
     */
    public static Unit of(String symbol) {
        String written = symbol.strip();
        Unit unit = written.isEmpty() ? NONE : KNOWN.get(written);
        if (unit == null) {
            UnitSymbols.check(written);
            unit = new Unit(written);
            if (KNOWN.size() < MOST_REMEMBERED) {
                KNOWN.put(written, unit);
            }
        }
        return unit;
    }

    public String symbol() {
        return symbol;
    }

    /** Tells whether both units measure the same kind of thing. */
    public boolean isConvertibleTo(Unit other) {
        if (equals(other)) {
            return true;
        }
        if (alike.size() > MOST_REMEMBERED) {
            alike.clear();
        }
        return alike.computeIfAbsent(other, same -> UnitSymbols.areAlike(symbol, other.symbol));
    }

    double convert(double value, Unit target) {
        if (equals(target)) {
            return value;
        }
        return converters.computeIfAbsent(target, this::conversionTo).apply(value);
    }

    /** The factor is zero unless multiplying by it is all there is to do. */
    private record Conversion(UnitConverter exact, double factor) {
        /** A number that someone has typed is converted in decimals, so that 1.1 m is 1100 mm to the last digit. */
        double apply(double value) {
            boolean mayBeTyped = Numbers.significant(value, TYPED_DIGITS).doubleValue() == value;
            return factor == 0 || mayBeTyped
                    ? exact.convert(BigDecimal.valueOf(value)).doubleValue()
                    : value * factor;
        }
    }

    private Conversion conversionTo(Unit target) {
        UnitConverter exact = converterTo(target);
        return new Conversion(
                exact, exact.isLinear() ? exact.convert(BigDecimal.ONE).doubleValue() : 0);
    }

    private UnitConverter converterTo(Unit target) {
        try {
            return UnitSymbols.parse(symbol).getConverterToAny(UnitSymbols.parse(target.symbol));
        } catch (IncommensurableException e) {
            throw new IllegalStateException(this + " to " + target, e);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit unit && symbol.equals(unit.symbol);
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
