package org.plenum.cli.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.cli.bimserver.Transfers.open;
import static org.plenum.cli.bimserver.Transfers.pull;
import static org.plenum.cli.bimserver.Transfers.push;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

class RoundTripIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"IFC2X3, ifc2x3tc1", "IFC4, ifc4"})
    void aPushMakesTheProjectInTheModelsSchema(String schema, String serversName) throws IOException {
        Path file = Files.writeString(folder.resolve("model.ifc"), TinyModel.text(schema, "House"));

        Revision revision = push(file, "new " + schema);

        assertThat(revision.number()).isEqualTo(1);
        assertThat(revision.schema()).isEqualTo(schema);
        assertThat(TestServer.project("new " + schema)
                        .orElseThrow()
                        .get("schema")
                        .asText())
                .isEqualTo(serversName);
        assertThat(pull("new " + schema, folder)).contains("'" + schema + "'", "'House'");
    }

    @Test
    void aSecondPushReplacesTheModelAndKeepsItsComment() throws IOException {
        push(TinyModel.write(folder, "First"), "twice");
        try (RemoteProject project = open(TestServer.address("twice"))) {
            Revision second = project.push(TinyModel.write(folder, "Second"), "Heizkörper 暖房");

            assertThat(second.number()).isEqualTo(2);
            assertThat(TestServer.call("ServiceInterface.getRevision", Map.of("roid", second.id()))
                            .get("comment")
                            .asText())
                    .isEqualTo("Heizkörper 暖房");
        }
        assertThat(pull("twice", folder)).contains("'Second'").doesNotContain("'First'");
    }

    @Test
    void aProjectsNameMayHoldAnything() throws IOException {
        push(TinyModel.write(folder, "Named"), "Haus Müller+Söhne 暖 50%25 a%2Fb");

        assertThat(TestServer.project("Haus Müller+Söhne 暖 50% a/b")).isPresent();
        assertThat(pull("Haus%20M%C3%BCller+Söhne 暖 50% a%2Fb", folder)).contains("'Named'");
    }

    @Test
    void theServerMayLiveBelowAPath() throws IOException {
        push(TinyModel.write(folder, "Below"), "bimserver/below");

        assertThat(pull("below", folder)).contains("'Below'");
    }

    @Test
    void aZippedModelGoesBothWays() throws IOException {
        push(TinyModel.write(folder, "Zipped"), "zipped");
        Path archive = folder.resolve("house.ifczip");
        try (RemoteProject project = open(TestServer.address("zipped"))) {
            project.pull(archive);
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).containsExactly("house.ifc");
        }
        push(archive, "unzipped");
        assertThat(pull("unzipped", folder)).contains("'Zipped'");
    }

    /** The right-hand side is the same text by ISO 10303-21, in the spelling that the server prefers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            O''Neill                       | O''Neill
            x := '''';                     | x := '''';
            a /* no comment */ b; #7=(c),  | a /* no comment */ b; #7=(c),
            C:\\\\Models\\\\X2\\\\         | C:\\\\Models\\\\X2\\\\
            C:\\Models                     | C:\\\\Models
            K\\X2\\00FC\\X0\\che           | K\\X\\FCche
            Küche                          | K\\X\\FCche
            \\S\\'                         | \\X\\A7
            a\\X\\0Ab                      | a\\X\\0Ab
            \\X2\\6696\\X0\\               | \\X2\\6696\\X0\\
            \\X4\\0001F525\\X0\\           | \\X4\\0001F525\\X0\\
            """)
    void textKeepsItsMeaning(String written, String returned) throws IOException {
        String property = "IFCPROPERTYSINGLEVALUE('%1$s',$,IFCTEXT('%1$s'),$);";

        push(TinyModel.write(folder, "Text", "#2=" + property.formatted(written)), "text");

        assertThat(pull("text", folder)).contains(property.formatted(returned));
    }

    @Test
    void anyTextComesBackAsAnAttributeAValueAndAnItem() throws IOException {
        List<String> pieces = List.of("'|\\|S|X|X2|X0|#1|,|(|)|;|$|*|/| |\n|\r|\t|\"|a|ÿ|ü|€|暖|🔥".split("\\|"));
        Random random = new Random(7);
        List<String> texts = IntStream.range(0, 1000)
                .mapToObj(i -> random.ints(i == 0 ? 5000 : i % 12, 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .toList();
        String[] entities = IntStream.range(0, texts.size())
                .mapToObj(i -> "#%s=IFCPROPERTYLISTVALUE('%2$s',$,(IFCTEXT('%2$s'),IFCLABEL('%2$s')),$);"
                        .formatted(i + 2, StepValue.Text.of(texts.get(i)).encoded()))
                .toArray(String[]::new);

        push(TinyModel.write(folder, "Any", entities), "any text");

        Path pulled = Files.writeString(folder.resolve("back.ifc"), pull("any text", folder));
        try (StepFile model = StepFile.open(pulled)) {
            List<Entity> properties = model.all("IfcPropertyListValue").toList();
            assertThat(properties).map(property -> property.text("Name")).containsExactlyInAnyOrderElementsOf(texts);
            assertThat(properties)
                    .allSatisfy(
                            property -> assertThat(property.value("ListValues").items())
                                    .map(item -> item.asText().orElseThrow())
                                    .containsExactly(property.text("Name"), property.text("Name")));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252", "UTF-8"})
    void aFileSavedByAnEditorKeepsItsLetters(String charset) throws IOException {
        String text = (charset.equals("UTF-8") ? "\uFEFF" : "")
                + TinyModel.text("IFC4", "Küche €").replace("\n", "\r\n");

        push(Files.writeString(folder.resolve("saved.ifc"), text, Charset.forName(charset)), "saved");

        assertThat(pull("saved", folder)).contains("'K\\X\\FCche \\X2\\20AC\\X0\\'");
    }

    @Test
    void layoutAndCommentsLoseNoEntity() throws IOException {
        push(
                TinyModel.write(
                        folder,
                        "Layout",
                        "/* first */ #2=IFCCARTESIANPOINT((2.,2.)); #3 = IFCCARTESIANPOINT(",
                        "  (3., /* it's; */ 3.));",
                        "/*",
                        "#4=IFCCARTESIANPOINT((4.,4.));",
                        "*/"),
                "layout");

        assertThat(pull("layout", folder)).contains("((2.,2.))", "((3.,3.))").doesNotContain("((4.,4.))");
    }

    @Test
    void aMeshKeepsItsTrianglesAndItsLackOfNormals() throws IOException {
        push(
                TinyModel.write(
                        folder,
                        "Mesh",
                        "#2=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)));",
                        "#3=IFCTRIANGULATEDFACESET(#2,$,.F.,((1,2,3)),$);"),
                "mesh");

        assertThat(pull("mesh", folder)).contains("(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.)))", ",$,.F.,((1,2,3)),$);");
    }

    @Test
    void aHeaderWithGapsAndApostrophesComesBackReadable() throws IOException {
        String text = TinyModel.text("IFC4", "Header")
                .replace("'tiny.ifc','2024-05-01T10:00:00',(''),('')", "$,'',('O''Neill'),('B\\X\\FCro')");

        push(Files.writeString(folder.resolve("header.ifc"), text), "header");

        assertThat(pull("header", folder)).contains("('O''Neill'), ('B\\X2\\00FC\\X0\\ro')", "'Header'");
    }
}
