package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Sketch;
import org.plenum.problem.InputException;
import org.plenum.selection.Count;

/** Selection against brute force (ISO 16757-1, 4.1 and 4.2). For a longer run: {@code -Dplenum.seeds=5000}. */
class SelectionPropertyTest {
    private static final int SEEDS = Integer.getInteger("plenum.seeds", 240);
    private static final Pattern CHOICE = Pattern.compile("([A-Z])(?:=| ')(\\d)");

    @TempDir
    Path folder;

    private int steps;
    private int conflicts;

    @Test
    void treesIndexesRulesAndRuleFunctionsAgreeWithBruteForce() {
        compare(SEEDS, false);
    }

    @Test
    void ruleFunctionsThatAreAskedAsNeededAgreeWithBruteForce() {
        compare(SEEDS / 4, true);
    }

    private void compare(int seeds, boolean lazy) {
        for (int seed = 0; seed < seeds; seed++) {
            RandomSeries series = new RandomSeries(seed, lazy);
            try {
                compare(series, new Random(seed));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed + ":\n" + series.xml(), e);
            }
        }
        assertThat(steps).as("choices accepted").isGreaterThan(3 * seeds);
        assertThat(conflicts).as("refusals that name an earlier choice").isGreaterThan(seeds);
    }

    private void compare(RandomSeries series, Random random) {
        Catalogue catalogue = Sketch.read(folder, series.xml());
        if (series.products().isEmpty()) {
            assertThatThrownBy(catalogue::select).hasMessage("there is no product to choose from.");
            return;
        }
        series.products().stream()
                .collect(Collectors.groupingBy(series::articleOf))
                .forEach((article, own) -> assertProducts(catalogue.select().withArticle(article), own));
        for (int walk = 0; walk < 3; walk++) {
            walk(series, catalogue.select(), random);
        }
    }

    /** Tries the properties in any order, children before their parents too, with values that may be impossible. */
    private void walk(RandomSeries series, Selection start, Random random) {
        List<String> names = new ArrayList<>(series.domains().keySet());
        Collections.shuffle(names, random);
        Selection selection = start;
        Map<String, String> made = new HashMap<>();
        assertStep(series, selection, made);
        for (String name : names) {
            List<String> values = Objects.requireNonNull(series.domains().get(name)).stream()
                    .sorted()
                    .collect(Collectors.toCollection(ArrayList::new));
            Collections.shuffle(values, random);
            for (String value : values) {
                Map<String, String> tried = new HashMap<>(made);
                tried.put(name, value);
                if (!having(series, tried).isEmpty()) {
                    selection = selection.with(name, value);
                    made = tried;
                    assertStep(series, selection, made);
                    steps++;
                    break;
                }
                assertRefusal(series, selection, tried, name, value);
            }
        }
        assertThat(List.of(selection.product().selection())).isEqualTo(having(series, made));
    }

    private static void assertStep(RandomSeries series, Selection selection, Map<String, String> made) {
        List<Map<String, String>> left = having(series, made);
        assertProducts(selection, left);
        Map<String, Set<String>> expected = series.reached(left).stream()
                .filter(name -> !made.containsKey(name))
                .collect(Collectors.toMap(
                        name -> name,
                        name -> left.stream().map(product -> product.get(name)).collect(Collectors.toSet())));
        Map<String, Set<String>> offered = new HashMap<>();
        selection.options().forEach((name, values) -> offered.put(name, Set.of(values.toArray(String[]::new))));
        assertThat(offered).as("options after %s", made).isEqualTo(expected);
    }

    private static void assertProducts(Selection selection, List<Map<String, String>> expected) {
        assertThat(selection.count()).isEqualTo(new Count(BigInteger.valueOf(expected.size()), true));
        List<Map<String, String>> listed =
                selection.products(10_000).stream().map(Product::selection).toList();
        assertThat(listed).hasSameSizeAs(expected);
        assertThat(Set.copyOf(listed)).isEqualTo(Set.copyOf(expected));
    }

    /** The choices that a refusal names leave no product, and without any one of the earlier ones they would. */
    private void assertRefusal(
            RandomSeries series, Selection selection, Map<String, String> tried, String name, String value) {
        assertThatThrownBy(() -> selection.with(name, value)).isInstanceOfSatisfying(InputException.class, refusal -> {
            Map<String, String> named = CHOICE.matcher(refusal.problem().split("\\.", 2)[0])
                    .results()
                    .collect(Collectors.toMap(choice -> choice.group(1), choice -> choice.group(2)));
            assertThat(named).containsEntry(name, value);
            assertThat(tried).containsAllEntriesOf(named);
            assertThat(having(series, named)).as(refusal.problem()).isEmpty();
            for (String spared : named.keySet()) {
                Map<String, String> fewer = new HashMap<>(named);
                fewer.remove(spared);
                assertThat(having(series, fewer)).as(refusal.problem()).isNotEmpty();
            }
            conflicts += named.size() > 1 ? 1 : 0;
        });
    }

    private static List<Map<String, String>> having(RandomSeries series, Map<String, String> choices) {
        return series.products().stream()
                .filter(product -> product.entrySet().containsAll(choices.entrySet()))
                .toList();
    }
}
