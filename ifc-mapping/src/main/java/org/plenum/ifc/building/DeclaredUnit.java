package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** A unit of a model, as a multiple of one that Plenum knows. */
public record DeclaredUnit(double factor, Unit unit) {
    private static final int DEEPEST = 8;
    private static final int MOST_FACTORS = 8;
    private static final int HIGHEST_POWER = 4;
    private static final List<String> PREFIXES = List.of(
            "ATTO", "FEMTO", "PICO", "NANO", "MICRO", "MILLI", "", "KILO", "MEGA", "GIGA", "TERA", "PETA", "EXA");
    private static final Map<String, Integer> SMALL_PREFIXES = Map.of("CENTI", -2, "DECI", -1, "DECA", 1, "HECTO", 2);

    /** A factor times a power of a symbol. */
    private record Term(double factor, String base, int power) {
        Term raised(int exponent) {
            return new Term(Math.pow(factor, exponent), base, power * exponent);
        }
    }

    /** Reads an IFC unit; it is empty if Plenum does not know what that unit is made of. */
    public static Optional<DeclaredUnit> of(Entity unit) {
        List<Term> terms = terms(unit, 0);
        double factor = terms.stream().mapToDouble(Term::factor).reduce(1, (a, b) -> a * b);
        if (terms.isEmpty()
                || !(factor > 0 && Double.isFinite(factor))
                || terms.stream().anyMatch(term -> Math.abs(term.power) > HIGHEST_POWER)) {
            return Optional.empty();
        }
        String symbol = terms.stream()
                .filter(term -> term.power != 0)
                .map(term -> term.power == 1 ? term.base : term.base + "^" + term.power)
                .collect(Collectors.joining(" "));
        return Optional.of(new DeclaredUnit(factor, Unit.of(symbol)));
    }

    public Quantity quantity(double number) {
        return new Quantity(number * factor, unit);
    }

    public double number(Quantity quantity) {
        return quantity.in(unit).value() / factor;
    }

    private static List<Term> terms(Entity unit, int depth) {
        if (depth > DEEPEST) {
            return List.of();
        } else if (unit.is("IfcSIUnit")) {
            return si(unit).stream().toList();
        } else if (unit.is("IfcConversionBasedUnit")) {
            return converted(unit, depth);
        }
        List<Term> terms = new ArrayList<>();
        for (Entity element : unit.is("IfcDerivedUnit") ? unit.all("Elements") : List.<Entity>of()) {
            List<Term> inner = terms(element.get("Unit"), depth + 1);
            if (inner.isEmpty() || terms.size() > MOST_FACTORS) {
                return List.of();
            }
            inner.forEach(term -> terms.add(term.raised((int) element.number("Exponent"))));
        }
        return terms;
    }

    private static Optional<Term> si(Entity unit) {
        String prefix = unit.text("Prefix");
        int exponent = SMALL_PREFIXES.getOrDefault(prefix, 3 * (PREFIXES.indexOf(prefix) - PREFIXES.indexOf("")));
        return Stream.of(SiUnit.values())
                .filter(known -> known.name().equals(unit.text("Name")))
                .filter(known -> PREFIXES.contains(prefix) || SMALL_PREFIXES.containsKey(prefix))
                .map(known ->
                        new Term(Double.parseDouble("1e" + exponent * known.power()), known.base(), known.power()))
                .findFirst();
    }

    /** Exporters disagree on the sign and the unit of a temperature's offset, or leave it out; the name is safer. */
    private static List<Term> converted(Entity unit, int depth) {
        if (unit.text("UnitType").equals(SiUnit.KELVIN.unitType())) {
            boolean fahrenheit = unit.text("Name").toUpperCase(Locale.ROOT).contains("FAHRENHEIT");
            return fahrenheit ? List.of(new Term(1, "°F", 1)) : List.of();
        }
        Entity conversion = unit.get("ConversionFactor");
        List<Term> terms = new ArrayList<>(terms(conversion.get("UnitComponent"), depth + 1));
        if (!terms.isEmpty()) {
            terms.add(new Term(conversion.number("ValueComponent"), "", 0));
        }
        return terms;
    }
}
