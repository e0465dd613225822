package org.plenum.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;
import org.plenum.problem.InputException;

/** The syntax of an IFC file. What is accepted is written back as it was, and each record reads the same once rewritten. */
final class StepTarget implements Target {

    private static final String FILE = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION((''),'2;1');
            FILE_SCHEMA(('IFC4'));
            ENDSEC;
            DATA;
            %s
            ENDSEC;
            END-ISO-10303-21;
            """;

    private static final String ODDITIES = """
            /* a comment; */ #2 = ifcMaterial( 'it''s \\X2\\00E4\\X0\\ \\X4\\0001F600\\X0\\', '\\PE\\\\S\\P \\X\\E4 ü', $ ) ;
            #1=IFCPIXELTEXTURE(.T.,.F.,$,#2,*,1,-1,1.E-3,("0FF","1A"));
            #3=(IFCA()IFCB(1));""";

    private static final int HIGHEST_READ = 2000;

    @Override
    public List<String> seeds() throws IOException {
        return Stream.concat(Stream.of(ODDITIES), Patchable.of(ModelTarget.MODEL).oneOfEachKind().stream())
                .map(FILE::formatted)
                .toList();
    }

    @Override
    public void use(byte[] input) throws IOException {
        try (StepFile file = read(input)) {
            boolean isUtf16 = input[0] == 0 || input[1] == 0 || (input[0] & 0xFE) == 0xFE;
            if (!isUtf16 && !Arrays.equals(written(file), input)) {
                throw new AssertionError("an untouched file was written back changed");
            }
            Map<Entity, List<String>> contents = new LinkedHashMap<>();
            IntStream.rangeClosed(0, HIGHEST_READ)
                    .boxed()
                    .flatMap(id -> file.find(id).stream())
                    .forEach(entity -> Target.attempt(() -> contents.put(entity, content(entity))));
            file.edit(() -> {
                contents.keySet().forEach(StepTarget::rewrite);
                return file;
            });
            requireSame(contents, written(file));
        }
    }

    private static void requireSame(Map<Entity, List<String>> contents, byte[] rewritten) {
        try (StepFile again = read(rewritten)) {
            contents.forEach((entity, content) -> {
                if (!content(again.find(entity.id()).orElseThrow()).equals(content)) {
                    throw new AssertionError(entity + " changed when it was rewritten");
                }
            });
        } catch (InputException e) {
            throw new AssertionError("what was written is refused", e);
        }
    }

    private static void rewrite(Entity entity) {
        entity.type().attributes().stream()
                .findFirst()
                .ifPresent(first -> entity.set(first.name(), entity.value(first.name())));
    }

    private static List<String> content(Entity entity) {
        return entity.type().attributes().stream()
                .map(attribute -> content(entity.value(attribute.name())))
                .toList();
    }

    private static String content(StepValue value) {
        if (value instanceof StepValue.Aggregate list) {
            return list.items().stream().map(StepTarget::content).toList().toString();
        } else if (value instanceof StepValue.Typed typed) {
            return typed.type() + content(typed.value());
        } else if (value instanceof StepValue.Real real) {
            // Reals are written with fewer digits than a double has, and zero without a sign.
            return String.valueOf((float) real.value() + 0f);
        }
        return value.asText().orElseGet(value::toString);
    }

    private static StepFile read(byte[] bytes) {
        return StepFile.read(new ByteArrayInputStream(bytes), "fuzzed.ifc");
    }

    private static byte[] written(StepFile file) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.write(out);
        return out.toByteArray();
    }
}
