package org.plenum.ifc.register;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.files.StoredFile;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** The asset register of a building. Its pages are sections of one file, of which the style sheet shows one at a time. */
public final class AssetRegister {
    private final Assets assets;
    private final Function<CobieRow, Optional<Attachment>> attachments;
    private final LocalDate today;

    /**
     * Where a document can be opened.
     *
     * @param address a URL that is safe to follow, which may be relative to the register
     * @param file its content, from which a picture is shown
     */
    public record Attachment(String address, Optional<StoredFile> file) {}

    /**
     * Makes the register of these sheets.
     *
     * @param attachments finds the document of a row, if it comes with the register
     * @param today when the calendar begins
     */
    public AssetRegister(Cobie sheets, Function<CobieRow, Optional<Attachment>> attachments, LocalDate today) {
        this.assets = new Assets(sheets);
        this.attachments = attachments;
        this.today = today;
    }

    /**
     * Writes it, and leaves the writer open.
     *
     * @param beside the files that come with it: what each is, by its name
     */
    public void write(Appendable out, Map<String, String> beside) throws IOException {
        MaintenancePlan plan = new MaintenancePlan(assets, today);
        Pictures pictures = new Pictures();
        ListPages lists = new ListPages(assets, attachments);
        List<Page> chapters = List.of(
                new Overview(assets, plan, beside).page(),
                lists.components(),
                lists.types(),
                new CalendarPage(assets, plan).page(),
                lists.spares(),
                lists.documents(),
                lists.contacts());
        List<Page> types = assets.rows(CobieSheet.TYPE).stream()
                .map(type -> new TypePage(assets, type, lists, pictures).page())
                .toList();
        new Sheaf("Asset register", assets.facility(), today).write(chapters, types, pictures.styles(), out);
    }
}
