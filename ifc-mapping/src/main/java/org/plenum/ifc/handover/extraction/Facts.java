package org.plenum.ifc.handover.extraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plenum.ifc.building.DeclaredUnit;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;

/** The facts about one thing. Those that no column takes become its attributes. */
final class Facts {
    private static final Set<String> REQUIREMENTS = Set.of("Plenum_State", "Plenum_Requirements");
    private static final Map<String, String> KEYS = new ConcurrentHashMap<>();

    private final List<Fact> own;
    private final List<Fact> taken = new ArrayList<>();

    /** What all occurrences of a type say alike, where some exporters put what is true of the type. */
    private List<Fact> common = List.of();

    Facts(List<Fact> own) {
        this.own = own;
    }

    /** Lets a type's columns draw on what its occurrences agree on. */
    Facts withThoseCommonTo(List<Facts> occurrences) {
        List<Fact> agreed = new ArrayList<>(occurrences.get(0).own);
        for (Facts other : occurrences.subList(1, occurrences.size())) {
            agreed.removeIf(fact -> !other.has(fact));
        }
        common = agreed;
        return this;
    }

    Stream<Fact> all() {
        return own.stream();
    }

    /** Takes the fact with the first of these names that there is. A name may be narrowed as {@code Set.Name}. */
    Optional<Fact> take(String... names) {
        return take(any -> true, names);
    }

    private Optional<Fact> take(Predicate<Fact> fits, String... names) {
        for (String name : names) {
            int dot = name.indexOf('.');
            String set = dot < 0 ? "" : name.substring(0, dot);
            String key = KEYS.computeIfAbsent(name.substring(dot + 1), Fact::key);
            Optional<Fact> found = find(own, set, key, fits).or(() -> find(common, set, key, fits));
            if (found.isPresent()) {
                taken.add(found.get());
                return found;
            }
        }
        return Optional.empty();
    }

    String text(String... names) {
        return take(names).map(Fact::text).orElse("");
    }

    /** Fills a column from the fact of its name, or else from one with another name. */
    void fill(CobieRow row, String column, String... otherNames) {
        // What was filled in comes last, and the value that it overrules must not turn into an attribute.
        String filledIn = Fillable.set(row.sheet());
        boolean isFillable = Fillable.in(row.sheet()).contains(column);
        take(fact -> !isFillable || !fact.setName().equals(filledIn), column)
                .or(() -> take(otherNames))
                .ifPresent(fact -> fact.writeTo(row, column));
    }

    /** Fills a column with a length or an area in the model's unit. One that is no number stays an attribute. */
    void fillMeasure(CobieRow row, String column, DeclaredUnit unit, String... names) {
        take(fact -> fact.numeric().isPresent(), names).ifPresent(fact -> {
            fact.writeTo(row, column);
            fact.measured()
                    .filter(quantity -> quantity.unit().isConvertibleTo(unit.unit()))
                    .ifPresent(quantity -> row.set(column, Coordinates.rounded(unit.number(quantity))));
        });
    }

    /** Completes a row with what was once filled in for it, and adds the rest as its attributes. */
    void finish(CobieRow row, Rows rows) {
        takeFilledIn(row, rows);
        Map<String, Fact> written = new HashMap<>();
        for (Fact fact : own) {
            if (!isTaken(fact)) {
                Fact namesake = written.putIfAbsent(fact.name(), fact);
                String qualified = fact.setName() + "." + fact.name();
                if (namesake == null) {
                    attribute(fact.name(), fact, row, rows);
                } else if (!namesake.saysTheSameAs(fact) && written.putIfAbsent(qualified, fact) == null) {
                    attribute(qualified, fact, row, rows);
                }
            }
        }
    }

    void takeFilledIn(CobieRow row, Rows rows) {
        String set = Fillable.set(row.sheet());
        for (Fact fact : common.isEmpty()
                ? own
                : Stream.concat(common.stream(), own.stream()).toList()) {
            if (fact.setName().equals(set) && Fillable.in(row.sheet()).contains(fact.name())) {
                taken.add(fact);
                if (fact.name().equals("Space")) {
                    row.set("Space", Fillable.spaces(rows.sheets(), fact.text()));
                } else {
                    fact.writeTo(row, fact.name());
                }
            }
        }
    }

    /** Keeps out of an occurrence's attributes what its type's row shows. */
    void leaveTo(Facts type) {
        taken.addAll(type.taken);
    }

    private static void attribute(String name, Fact fact, CobieRow subject, Rows rows) {
        CobieRow row = rows.addAbout(CobieSheet.ATTRIBUTE, name, subject)
                .set("Category", REQUIREMENTS.contains(fact.setName()) ? "Requirement" : "Submitted")
                .set("Unit", fact.unit())
                .set("ExtObject", fact.setName())
                .set("ExtIdentifier", fact.set().text("GlobalId"))
                .set("Description", fact.description())
                .set("AllowedValues", fact.allowed());
        fact.number().ifPresentOrElse(number -> row.set("Value", number), () -> row.set("Value", fact.text()));
    }

    private boolean has(Fact fact) {
        return own.stream().anyMatch(fact::saysTheSameAs);
    }

    private boolean isTaken(Fact fact) {
        for (Fact other : taken) {
            if (other.saysTheSameAs(fact)) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Fact> find(List<Fact> facts, String set, String key, Predicate<Fact> fits) {
        for (Fact fact : facts) {
            if (fact.key().equals(key) && (set.isEmpty() || fact.setName().equals(set)) && fits.test(fact)) {
                return Optional.of(fact);
            }
        }
        return Optional.empty();
    }
}
