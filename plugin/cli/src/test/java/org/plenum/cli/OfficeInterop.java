package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** LibreOffice opens Plenum's workbooks and saves them again, with every cell as it was. */
class OfficeInterop {
    @TempDir
    Path folder;

    @Test
    void theDemosWorkbookAndAFormThatLooksLikeFormulasComeBackAlike() throws IOException, InterruptedException {
        Path workbook = folder.resolve("house-cobie.xlsx");
        Path form = folder.resolve("form.xlsx");
        Path answers = Files.writeString(
                folder.resolve("odd.csv"),
                "Name,SerialNumber,TagNumber,BarCode,AssetIdentifier\nFront door,=1+1,+2,-3,@SUM(1)\n");
        Run.of("demo", "-o", folder).done();
        Run.of("handover", Placing.HOUSE, "--fill-in", answers, "--form", form).done();

        Path saved = resaved(workbook, form);

        assertThat(Workbooks.cells(saved.resolve("house-cobie.xlsx")))
                .hasSize(20)
                .isEqualTo(Workbooks.cells(workbook));
        Run.of("handover", Placing.HOUSE, "--fill-in", saved.resolve("form.xlsx"), "-o", workbook)
                .done();
        assertThat(Workbooks.cells(workbook).get("Component"))
                .anySatisfy(row -> assertThat(row).contains("Front door", "=1+1", "+2", "-3", "@SUM(1)"));
    }

    private Path resaved(Path one, Path other) throws IOException, InterruptedException {
        Path saved = folder.resolve("saved");
        Path log = folder.resolve("office.log");
        String profile = "-env:UserInstallation=" + folder.resolve("profile").toUri();
        Process office = new ProcessBuilder(
                        "soffice",
                        profile,
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        saved.toString(),
                        one.toString(),
                        other.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(office.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(office.exitValue()).as(Files.readString(log)).isZero();
            return saved;
        } finally {
            office.descendants().forEach(ProcessHandle::destroyForcibly);
            office.destroyForcibly();
        }
    }
}
