package org.plenum.ifc.handover;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.handover.extraction.Extraction;
import org.plenum.ifc.handover.fillin.AnswerStore;
import org.plenum.ifc.handover.fillin.Answers;
import org.plenum.ifc.handover.fillin.FillIn;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.handover.sheets.Omission;

/**
 * A handover that is being prepared. It needs no catalogue, and changes the model only if asked to {@link #store}.
 *
 * <pre>{@code
 * Handover handover = model.handover().filledIn(FillIn.read(Path.of("answers.xlsx"))).run();
 * handover.writeWorkbook(Path.of("cobie.xlsx"));
 * handover.findings().forEach(finding -> System.out.println(finding.where() + ": " + finding.problem()));
 * }</pre>
 */
public final class ExportHandover {
    private final Building building;
    private final Clock clock;
    private final List<FillIn> tables = new ArrayList<>();
    private Stage stage = Stage.HANDOVER;

    /** Applications get one from {@code Model.handover}. */
    public ExportHandover(Building building, Clock clock) {
        this.building = building;
        this.clock = clock;
    }

    /** Says for which stage the sheets are checked; by default for the handover. */
    public ExportHandover stage(Stage wanted) {
        stage = wanted;
        return this;
    }

    /** Adds what people have filled in. It overrules the model, and a later table overrules an earlier one. */
    public ExportHandover filledIn(FillIn table) {
        tables.add(table);
        return this;
    }

    /** Reads the model and the tables, and checks the result. */
    public Handover run() {
        Extraction read = Extraction.of(building, clock);
        Answers answers = Answers.apply(tables, read, building);
        return new Handover(read, answers, answers.omissions(), stage, 0);
    }

    /** Does the same, after it has written the tables' answers into the model as standard IFC. */
    public Handover store() {
        Answers answers = Answers.apply(tables, Extraction.of(building, clock), building);
        AnswerStore.Stored stored = AnswerStore.store(answers, building, clock);
        // Reading again gives new contacts their GlobalIds, and applies what could not be stored.
        Extraction read = Extraction.of(building, clock);
        List<Omission> omissions = Stream.concat(answers.omissions().stream(), stored.omissions().stream())
                .toList();
        return new Handover(read, Answers.apply(tables, read, building), omissions, stage, stored.values());
    }
}
