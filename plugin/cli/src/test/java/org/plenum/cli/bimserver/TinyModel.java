package org.plenum.cli.bimserver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** The smallest models that a server takes. */
final class TinyModel {
    private TinyModel() {}

    /** The further entities begin on line 9. */
    static String text(String schema, String name, String... entities) {
        return """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('tiny.ifc','2024-05-01T10:00:00',(''),(''),'','','');
                FILE_SCHEMA(('%s'));
                ENDSEC;
                DATA;
                #1=IFCPROJECT('0YvctVUKr0kugbFTf53O9L',$,'%s',$,$,$,$,$,$);
                %s
                ENDSEC;
                END-ISO-10303-21;
                """.formatted(schema, name, String.join("\n", entities));
    }

    static Path write(Path folder, String name, String... entities) throws IOException {
        return Files.writeString(folder.resolve(name + ".ifc"), text("IFC4", name, entities));
    }

    /** Returns points that compress badly, to make a transfer long. */
    static String[] points(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i ->
                        "#" + (i + 2) + "=IFCCARTESIANPOINT((" + random.nextInt() + ".," + random.nextInt() + ".));")
                .toArray(String[]::new);
    }
}
