package org.plenum.ifc.step;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Small models for tests. One character stands for one byte. */
public final class StepFiles {
    private StepFiles() {}

    public static String text(String schema, String data) {
        return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
                + "FILE_SCHEMA(('" + schema + "'));\nENDSEC;\nDATA;\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    public static StepFile of(String schema, String data) {
        return read(text(schema, data));
    }

    public static StepFile read(String text) {
        return StepFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "m.ifc");
    }

    public static String written(StepFile file) {
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            file.write(out);
            return out.toString(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
