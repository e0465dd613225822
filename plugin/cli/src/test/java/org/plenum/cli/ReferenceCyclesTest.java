package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** IFC files whose entities refer to each other in a cycle, often many times over, so that following all would not end. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReferenceCyclesTest {

    private static final Path HOUSE =
            Run.ROOT.resolve("plugin/cli/src/test/resources/org/plenum/cli/kept/format-1.ifc");
    private static final Path LIBRARY =
            Run.ROOT.resolve("ifc-mapping/src/test/resources/org/plenum/ifc/libraries/shapes.ifc");

    @TempDir
    Path folder;

    /** Puts records in the place of those with their numbers. {@code #7*} stands for fifty references to #7. */
    private Path with(Path sound, String records) throws IOException {
        String text = Files.readString(sound);
        for (String record :
                records.replaceAll("(#\\d+)\\*", "$1" + ",$1".repeat(49)).split(";\\s*")) {
            text = text.replaceAll("(?m)^" + record.substring(0, record.indexOf('=') + 1) + ".*\n", "")
                    .replace("ENDSEC;\nEND-ISO", record + ";\nENDSEC;\nEND-ISO");
        }
        return Files.writeString(folder.resolve("cyclic.ifc"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2 | is placed relative to itself | #20=IFCLOCALPLACEMENT(#53,#11)
            0 | 469.4 W                      | #123=IFCLOCALPLACEMENT(#123,#124)
            0 | 469.4 W                      | #21=IFCRELAGGREGATES('a',$,$,$,#52,(#19*))
            0 | 469.4 W                      | #9000=IFCRELAGGREGATES('a',$,$,$,#508,(#508*))
            0 | 469.4 W                      | #9000=IFCRELNESTS('a',$,$,$,#718,(#508*))
            0 | 469.4 W                      | #567=IFCSHAPEREPRESENTATION(#35,'Body','MappedRepresentation',(#646*))
            2 | is part of itself            | #59=IFCBOOLEANRESULT(.UNION.,#59,#59)
            2 | unit                         | #3=IFCCONVERSIONBASEDUNIT(*,.LENGTHUNIT.,'a',#9000); #9000=IFCMEASUREWITHUNIT(IFCREAL(2.),#3)
            2 | has a unit that does not fit | #627=IFCDERIVEDUNITELEMENT(#626,1); #626=IFCDERIVEDUNIT((#627*),.VOLUMETRICFLOWRATEUNIT.,$)
            0 | 469.4 W                      | #62=IFCCOMPLEXPROPERTY('TotalHeatLoss',$,'a',(#63*)); #63=IFCCOMPLEXPROPERTY('HeatingDryBulb',$,'a',(#62*))
            """)
    void aModelIsUsedOrRefusedWithTheCause(int status, String told, String records) throws IOException {
        Path model = with(HOUSE, records);
        Path out = folder.resolve("out.ifc");

        Run placed = Placing.radiator(model, out, "--space", "Kitchen");

        assertThat(placed.out() + placed.err()).contains(told);
        assertThat(placed.status()).isEqualTo(status);
        assertThat(List.of(
                        Run.of("list", model),
                        Run.of("check", model),
                        Run.of("move", model, "Panel radiator 1", "--space", "Study", "-o", out),
                        Run.of("remove", model, "Panel radiator 1", "-o", out),
                        Placing.radiator(model, folder.resolve("services.ifc"), "--space", "Kitchen", "--separate")))
                .allSatisfy(run -> assertThat(run.status()).as(run.err()).isLessThan(Failures.OUTSIDE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            is part of itself | #162=IFCSHAPEREPRESENTATION(#11,'Body','MappedRepresentation',(#167*))
            is part of itself | #123=IFCBOOLEANRESULT(.UNION.,#123,#123)
            is part of itself | #66=IFCDERIVEDPROFILEDEF(.AREA.,$,#66,#65,$)
            is part of itself | #18=IFCTANKTYPE('a',$,'slanted down',$,$,(#9000),(#17),$,$,.STORAGE.); #9000=IFCPROPERTYSET('b',$,'Set',$,(#9001)); #9001=IFCCOMPLEXPROPERTY('Loop',$,'a',(#9002*)); #9002=IFCCOMPLEXPROPERTY('B',$,'a',(#9003*)); #9003=IFCCOMPLEXPROPERTY('C',$,'a',(#9001*))
            """)
    void aLibraryLosesOnlyWhatIsInTheCycle(String warning, String records) throws IOException {
        Run run = Run.of("select", with(LIBRARY, records), "--json").done();

        assertThat(run.err()).contains(warning);
        assertThat(run.json().get("count"))
                .isEqualTo(Run.of("select", LIBRARY, "--json").json().get("count"));
    }
}
