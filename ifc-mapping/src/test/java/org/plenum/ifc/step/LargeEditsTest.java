package org.plenum.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Edits of more entities than are held open, and the short cuts that reading takes. */
class LargeEditsTest {
    private static final int MANY = 5000;

    private final StepFile file = StepFiles.of(
            "IFC4",
            IntStream.rangeClosed(1, MANY)
                    .mapToObj("#%d=IFCPROPERTYSINGLEVALUE('Old',$,$,$);"::formatted)
                    .collect(Collectors.joining("\n")));

    @Test
    void valuesThatWerePackedAreReadChangedAndWrittenAsTheyWere() {
        List<Entity> added = file.edit(() -> {
            rename("It's \\ ü");
            return addPoints();
        });
        file.edit(() -> added.get(0).set("Coordinates", List.of(-1.5e-9, 1e7)));

        assertThat(file.find(1).orElseThrow().text("Name")).isEqualTo("It's \\ ü");
        assertThat(added.get(7).numbers(added.get(7).value("Coordinates"))).containsExactly(7, 7 / 3.0);
        assertThat(StepFiles.written(file))
                .contains("#1=IFCPROPERTYSINGLEVALUE('It''s \\\\ \\X2\\00FC\\X0\\',$,$,$);")
                .contains("#5001=IFCCARTESIANPOINT((-1.5E-9,1.0E7));", "#5004=IFCCARTESIANPOINT((3.,1.));");
    }

    @Test
    void aFailedEditAndACheckpointBothBringBackPackedValues() {
        file.edit(() -> {
            rename("First");
            return addPoints();
        });
        String first = StepFiles.written(file);
        Runnable back = file.checkpoint();

        assertThatThrownBy(() -> file.edit(() -> {
                    rename("Second");
                    file.all("IfcCartesianPoint").forEach(point -> point.set("Coordinates", List.of(0)));
                    file.add("IfcDirection");
                    return addPoints();
                }))
                .hasMessageContaining("IfcDirection cannot be written without its DirectionRatios");
        assertThat(StepFiles.written(file)).isEqualTo(first);

        file.edit(() -> {
            rename("Third");
            return addPoints();
        });
        back.run();
        assertThat(StepFiles.written(file)).isEqualTo(first);
    }

    @Test
    void entitiesAddedLongAgoAreReadChangedAndRestored() {
        List<Entity> points = file.edit(() -> addPoints(40_000));
        String first = StepFiles.written(file);
        assertThat(first.lines().filter(line -> line.contains("POINT")).map(line -> line.split(",")[0]))
                .containsExactlyElementsOf(IntStream.range(0, 40_000)
                        .mapToObj(i -> "#%s=IFCCARTESIANPOINT((%s.".formatted(MANY + 1 + i, i))
                        .toList());
        Runnable back = file.checkpoint();

        file.trial(() -> {
            points.get(300).set("Coordinates", List.of(0));
            return addPoints(20_000);
        });
        assertThat(StepFiles.written(file)).isEqualTo(first);

        file.edit(() -> {
            points.get(30_000).set("Coordinates", List.of(-1));
            points.get(301).set("Coordinates", List.of(-2));
            return addPoints(20_000);
        });
        assertThat(points.get(999).numbers(points.get(999).value("Coordinates")))
                .containsExactly(999, 333);
        assertThat(StepFiles.written(file))
                .contains("#35001=IFCCARTESIANPOINT((-1.));", "#5302=IFCCARTESIANPOINT((-2.));");

        back.run();
        assertThat(StepFiles.written(file)).isEqualTo(first);
    }

    @Test
    void copiesFromAStencilChangeApart() {
        Entity original = file.find(1).orElseThrow();
        Supplier<Entity> stencil = file.stencil(original).orElseThrow();

        Entity list = file.edit(() -> {
            stencil.get().set("Name", "New");
            return file.add("IfcComplexProperty")
                    .set("Name", "")
                    .set("UsageName", "")
                    .append("HasProperties", stencil.get());
        });

        assertThat(StepFiles.written(file))
                .contains("#5001=IFCPROPERTYSINGLEVALUE('New',$,$,$);", "#5003=IFCPROPERTYSINGLEVALUE('Old',$,$,$);");
        assertThat(file.stencil(list)).isEmpty();
    }

    @Test
    void referrersAreFoundInAnyOrderOfAsking() {
        StepFile lines = StepFiles.of(
                "IFC4",
                IntStream.rangeClosed(1, 600)
                        .mapToObj(id -> id <= 300
                                ? "#%d=IFCCARTESIANPOINT((0.,0.));".formatted(id)
                                : "#%d=IFCPOLYLINE((#%d));".formatted(id, 1 + id * id % 300))
                        .collect(Collectors.joining("\n")));

        new Random(3)
                .ints(2000, 1, 301)
                .forEach(point -> assertThat(lines.find(point).orElseThrow().referrers("IfcPolyline", "Points"))
                        .extracting(Entity::id)
                        .isEqualTo(IntStream.rangeClosed(301, 600)
                                .filter(id -> 1 + id * id % 300 == point)
                                .boxed()
                                .toList()));
    }

    @Test
    void numbersAreReadAsTheJdkReadsThem() {
        Random random = new Random(9);
        List<String> numbers = IntStream.range(0, 20_000)
                .mapToObj(i -> (i % 2 == 0 ? "-" : "") + digits(random, 1 + random.nextInt(9)) + "."
                        + digits(random, random.nextInt(11)))
                .toList();
        Entity point = StepFiles.of("IFC4", "#1=IFCCARTESIANPOINT((" + String.join(",", numbers) + "));")
                .find(1)
                .orElseThrow();

        assertThat(point.numbers(point.value("Coordinates")))
                .containsExactly(
                        numbers.stream().mapToDouble(Double::parseDouble).toArray());
    }

    private static String digits(Random random, int count) {
        return random.ints(count, 0, 10).mapToObj(String::valueOf).collect(Collectors.joining());
    }

    private void rename(String name) {
        file.all("IfcPropertySingleValue").forEach(property -> property.set("Name", name));
    }

    private List<Entity> addPoints() {
        return addPoints(MANY);
    }

    private List<Entity> addPoints(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> file.add("IfcCartesianPoint").set("Coordinates", List.of(i, i / 3.0)))
                .toList();
    }
}
