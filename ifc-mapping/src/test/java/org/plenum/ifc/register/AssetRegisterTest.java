package org.plenum.ifc.register;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** The calendar's dates are worked out on paper. */
class AssetRegisterTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 3, 15);

    private final Cobie sheets = new Cobie();

    @Test
    void jobsFallDueFromEachComponentsOwnDate() {
        component("Damper", "2026-08-31T00:00:00");
        component("Damper", "2026-08-01");
        component("Damper", "1900-12-31T23:59:59");
        job("Damper", 6, "month").set("Duration", 20).set("DurationUnit", "minute");

        MaintenancePlan plan = new MaintenancePlan(new Assets(sheets), TODAY);
        MaintenancePlan.Routine test = plan.routines().get(0);

        assertThat(test.due().headMap(YearMonth.of(2028, 4)))
                .containsExactly(
                        entry(YearMonth.of(2027, 8), 2L),
                        entry(YearMonth.of(2027, 9), 1L),
                        entry(YearMonth.of(2028, 2), 2L),
                        entry(YearMonth.of(2028, 3), 1L));
        assertThat(test.hoursIn(YearMonth.of(2028, 1), YearMonth.of(2028, 12))).isCloseTo(2, within(1e-9));
        assertThat(plan.undated()).isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "1,    Years,   Every year,       1",
        "0.5,  year,    Every 0.5 years,  2",
        "1,    quarter, Every quarter,    4",
        "1,    week,    Every week,       52",
        "1,    day,     Every day,        366",
        "2,    hour,    Every 2 hours,    0",
        "3,    cycles,  Every 3 cycles,   0",
        "1e12, year,    Every 1000000000000 years, 0",
        "0,    year,    As required,      0"
    })
    void otherToolsIntervalsAreCountedWhereTheyCanBe(double amount, String unit, String words, long timesIn2028) {
        component("Fan", "");
        job("Fan", amount, unit);

        MaintenancePlan.Routine routine =
                new MaintenancePlan(new Assets(sheets), TODAY).routines().get(0);

        assertThat(routine.task().every()).isEqualTo(words);
        assertThat(routine.dueIn(YearMonth.of(2028, 1), YearMonth.of(2028, 12))).isEqualTo(timesIn2028);
    }

    @Test
    void markupInAnyCellStaysText() throws IOException {
        String markup = "\"><img src=x></style></title>";
        for (CobieSheet sheet : CobieSheet.values()) {
            CobieRow row = sheets.add(sheet, Optional.empty());
            sheet.columns()
                    .forEach(column -> row.set(column.name(), column.name().equals("SheetName") ? "Type" : markup));
        }
        sheets.rows(CobieSheet.JOB).get(0).set("Frequency", 1).set("FrequencyUnit", "year");
        StringBuilder html = new StringBuilder();

        new AssetRegister(sheets, row -> Optional.empty(), TODAY).write(html, Map.of());

        assertThat(html)
                .contains("<h1>&quot;&gt;&lt;img src=x&gt;")
                .doesNotContain("<img", "<script", "mailto:")
                .containsOnlyOnce("</style>")
                .containsOnlyOnce("</title>");
    }

    private void component(String type, String installed) {
        sheets.add(CobieSheet.COMPONENT, Optional.empty()).set("TypeName", type).set("InstallationDate", installed);
    }

    private CobieRow job(String type, double every, String unit) {
        return sheets.add(CobieSheet.JOB, Optional.empty())
                .set("Name", "Test")
                .set("TypeName", type)
                .set("Frequency", every)
                .set("FrequencyUnit", unit);
    }
}
