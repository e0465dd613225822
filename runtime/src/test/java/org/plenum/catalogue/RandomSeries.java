package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small random series, both as XML and as the list of its products. The list comes from trying every assignment
 * against the standard's definitions, with none of the runtime's code.
 */
final class RandomSeries {
    private static final List<String> NAMES = List.of("A", "B", "C", "D", "E");
    private static final List<String> VALUES = List.of("1", "2", "3", "4");
    private static final String NONE = "-";

    /** Two properties whose 22,500 combinations make a rule function too large to be tried in advance. */
    private static final List<String> WIDE = List.of("V", "W");

    private final Random random;
    private final Map<String, Set<String>> domains = new TreeMap<>();
    private final List<Place> roots;
    private final StringBuilder body = new StringBuilder();
    private final Map<Map<String, String>, String> articles = new HashMap<>();
    private List<Map<String, String>> products;

    private record Place(String property, List<String> values, List<Place> children, List<Case> cases) {
        List<Place> below(String value) {
            List<Place> below = new ArrayList<>(children);
            cases.stream().filter(one -> one.values().contains(value)).forEach(one -> below.addAll(one.children()));
            return below;
        }
    }

    private record Case(List<String> values, List<Place> children) {}

    RandomSeries(long seed, boolean lazy) {
        random = new Random(new Random(seed).nextLong());
        roots = places(NAMES, 1 + random.nextInt(3), 2);
        body.append("<selection>").append(xml(roots));
        if (lazy) {
            for (String name : WIDE) {
                roots.add(new Place(name, List.of("1", "2"), List.of(), List.of()));
                domains.put(name, Set.of("1", "2"));
                body.append("<choose property='%s' values='1..150'/>".formatted(name));
            }
        }
        body.append("</selection>\n");
        body.append(lazy ? "<rule name='narrow'><then V='..2' W='..2'/></rule>\n" : "");
        products = assignments().stream().filter(this::fitsTree).toList();
        for (int rules = random.nextInt(4); rules > 0; rules--) {
            keep(declaredRule());
        }
        if (random.nextBoolean()) {
            listIndexes();
        }
        if (lazy || random.nextInt(3) == 0) {
            keep(ruleFunction(lazy));
        }
    }

    String xml() {
        return "<class id='Thing'>"
                + join(domains.keySet(), "<property id='%s' role='selection' type='integer'/>", "")
                + "</class>\n<series id='S' class='Thing'>" + body + "<article number='X'/></series>";
    }

    List<Map<String, String>> products() {
        return products;
    }

    /** Returns the values that the tree offers anywhere, by property. */
    Map<String, Set<String>> domains() {
        return domains;
    }

    String articleOf(Map<String, String> product) {
        return articles.getOrDefault(product, "X");
    }

    /** Returns the properties at the root, or below one on whose value the products agree. */
    Set<String> reached(List<Map<String, String>> left) {
        Set<String> reached = new HashSet<>();
        List<Place> waiting = new ArrayList<>(roots);
        while (!waiting.isEmpty()) {
            Place place = waiting.remove(0);
            reached.add(place.property());
            String value = left.get(0).get(place.property());
            if (value != null && left.stream().allMatch(product -> value.equals(product.get(place.property())))) {
                waiting.addAll(place.below(value));
            }
        }
        return reached;
    }

    private List<Place> places(List<String> free, int most, int depth) {
        List<Place> places = new ArrayList<>();
        for (String name : some(free, most)) {
            List<String> values = some(VALUES, 2 + random.nextInt(3));
            domains.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(values);
            List<String> rest =
                    free.stream().filter(other -> !other.equals(name)).toList();
            List<Case> cases = new ArrayList<>();
            if (depth > 0 && random.nextBoolean()) {
                int cut = 1 + random.nextInt(values.size() - 1);
                cases.add(new Case(values.subList(0, cut), places(rest, 1, depth - 1)));
                cases.add(new Case(values.subList(cut, values.size()), places(rest, random.nextInt(2), depth - 1)));
            }
            places.add(
                    new Place(name, values, depth > 0 ? places(rest, random.nextInt(2), depth - 1) : List.of(), cases));
        }
        return places;
    }

    private static String xml(List<Place> places) {
        StringBuilder xml = new StringBuilder();
        for (Place place : places) {
            xml.append("<choose property='%s' values='%s'>%s"
                    .formatted(place.property(), String.join("|", place.values()), xml(place.children())));
            place.cases()
                    .forEach(one -> xml.append("<case values='%s'>%s</case>"
                            .formatted(String.join("|", one.values()), xml(one.children()))));
            xml.append("</choose>\n");
        }
        return xml.toString();
    }

    private List<Map<String, String>> assignments() {
        List<Map<String, String>> all = new ArrayList<>(List.of(Map.of()));
        domains.forEach((name, values) -> {
            for (Map<String, String> without : List.copyOf(all)) {
                for (String value : values) {
                    Map<String, String> with = new HashMap<>(without);
                    with.put(name, value);
                    all.add(with);
                }
            }
        });
        return all;
    }

    private boolean fitsTree(Map<String, String> product) {
        Set<String> applying = new HashSet<>();
        List<Place> waiting = new ArrayList<>(roots);
        while (!waiting.isEmpty()) {
            Place place = waiting.remove(0);
            String value = product.getOrDefault(place.property(), NONE);
            if (!place.values().contains(value)) {
                return false;
            }
            applying.add(place.property());
            waiting.addAll(place.below(value));
        }
        return applying.equals(product.keySet());
    }

    private Predicate<Map<String, String>> declaredRule() {
        Map<String, List<String>> first = index(1 + random.nextInt(2));
        Map<String, List<String>> second = index(1);
        int kind = random.nextInt(3);
        if (kind == 0) {
            body.append("<rule name='never'><never %s/></rule>\n".formatted(attributes(first)));
            return product -> !matches(first, product);
        }
        if (kind == 1) {
            body.append(
                    "<rule name='then'><if %s/><then %s/></rule>\n".formatted(attributes(first), attributes(second)));
            return product -> !matches(first, product)
                    || !product.keySet().containsAll(second.keySet())
                    || matches(second, product);
        }
        List<String> added = some(List.copyOf(domains.keySet()), 2);
        int most = 3 + random.nextInt(4);
        Map<String, List<String>> when = random.nextBoolean() ? second : Map.of();
        body.append("<rule name='holds'><if %s/><holds>%d >= %s</holds></rule>\n"
                .formatted(attributes(when), most, String.join(" + ", added)));
        return product -> !matches(when, product)
                || !product.keySet().containsAll(added)
                || added.stream()
                                .mapToInt(name -> Integer.parseInt(product.get(name)))
                                .sum()
                        <= most;
    }

    private void listIndexes() {
        for (int row = 0; row < 12; row++) {
            Map<String, List<String>> index = index(1 + random.nextInt(4));
            List<Map<String, String>> own =
                    products.stream().filter(product -> matches(index, product)).toList();
            if (!own.isEmpty() && own.stream().noneMatch(articles::containsKey)) {
                String article = "R" + random.nextInt(4);
                own.forEach(product -> articles.put(product, article));
                body.append("<index %s><article number='%s'/></index>\n".formatted(attributes(index), article));
            }
        }
        if (!articles.isEmpty()) {
            keep(articles::containsKey);
        }
    }

    /** Writes a function that completes an index to the first of some tuples that fits it. */
    private Predicate<Map<String, String>> ruleFunction(boolean lazy) {
        List<String> decided = new ArrayList<>(
                some(domains.keySet().stream().filter(NAMES::contains).toList(), 2));
        decided.addAll(lazy ? WIDE : List.of());
        List<List<String>> allowed = products.stream()
                .map(product -> tuple(decided, product))
                .distinct()
                .filter(unused -> random.nextInt(3) > 0)
                .collect(Collectors.toCollection(ArrayList::new));
        // The function knows nothing of the other rules, so it also proposes what they may forbid.
        allowed.add(0, decided.stream().map(name -> some(VALUES, 1).get(0)).toList());
        body.append("<library>logical function Exists(%s)\nExists = .true.\n"
                .formatted(join(decided, "string %s INOUT", ", ")));
        for (List<String> tuple : allowed) {
            body.append("if (%s) then\n%s\nreturn\nend if\n"
                    .formatted(
                            paired("(%1$s == '' .or. %1$s == '%2$s')", decided, tuple, " .and. "),
                            paired("%s = '%s'", decided, tuple, "\n")));
        }
        body.append("Exists = .false.\nend function Exists</library>");
        body.append("<rule name='function'><completes function='Exists'/></rule>\n");
        return product -> allowed.contains(tuple(decided, product));
    }

    private Map<String, List<String>> index(int places) {
        Map<String, List<String>> index = new TreeMap<>();
        for (String name : some(List.copyOf(domains.keySet()), places)) {
            index.put(name, some(List.copyOf(new TreeSet<>(domains.get(name))), random.nextInt(3) == 0 ? 2 : 1));
        }
        return index;
    }

    private void keep(Predicate<Map<String, String>> rule) {
        products = products.stream().filter(rule).toList();
    }

    private List<String> some(List<String> all, int most) {
        List<String> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(most, all.size()));
    }

    private static List<String> tuple(List<String> names, Map<String, String> product) {
        return names.stream().map(name -> product.getOrDefault(name, NONE)).toList();
    }

    private static boolean matches(Map<String, List<String>> index, Map<String, String> product) {
        return index.entrySet().stream()
                .allMatch(place -> place.getValue().contains(product.getOrDefault(place.getKey(), NONE)));
    }

    private static String attributes(Map<String, List<String>> index) {
        return index.entrySet().stream()
                .map(place -> place.getKey() + "='" + String.join("|", place.getValue()) + "'")
                .collect(Collectors.joining(" "));
    }

    private static String join(Iterable<String> names, String format, String separator) {
        List<String> parts = new ArrayList<>();
        names.forEach(name -> parts.add(format.formatted(name)));
        return String.join(separator, parts);
    }

    private static String paired(String format, List<String> names, List<String> values, String separator) {
        return IntStream.range(0, names.size())
                .mapToObj(i -> format.formatted(names.get(i), values.get(i)))
                .collect(Collectors.joining(separator));
    }
}
