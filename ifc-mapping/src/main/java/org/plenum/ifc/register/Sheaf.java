package org.plenum.ifc.register;

import static j2html.TagCreator.a;
import static j2html.TagCreator.body;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.head;
import static j2html.TagCreator.header;
import static j2html.TagCreator.html;
import static j2html.TagCreator.main;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.section;
import static j2html.TagCreator.style;
import static j2html.TagCreator.title;

import j2html.rendering.FlatHtml;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;

/** Pages in one HTML file, with their navigation and their style. */
record Sheaf(String kind, String facility, LocalDate date) {
    private static final String POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    /**
     * Writes the file. It opens at the first chapter.
     *
     * @param others pages to which only links lead
     * @param styles further rules, which hold no text from a model
     */
    void write(List<Page> chapters, List<Page> others, String styles, Appendable out) throws IOException {
        out.append("<!DOCTYPE html>\n");
        html(
                        head(
                                meta().withCharset("utf-8"),
                                meta().attr("http-equiv", "Content-Security-Policy")
                                        .withContent(POLICY),
                                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                title(kind + ": " + facility),
                                style(rawHtml(styleSheet() + styles))),
                        body(
                                header(
                                        p(kind).withClass("kind"),
                                        p(facility).withClass("facility"),
                                        nav(each(
                                                chapters,
                                                page -> a(page.title()).withHref("#" + page.id()))),
                                        p("Written by Plenum, " + date).withClass("date")),
                                main(each(chapters, Sheaf::shown), each(others, Sheaf::shown))))
                .withLang("en")
                .render(FlatHtml.into(out));
    }

    private static DomContent shown(Page page) {
        return section(h1(page.title()), p(page.lead()).withClass("lead"))
                .with(page.content())
                .withId(page.id());
    }

    private static String styleSheet() throws IOException {
        try (InputStream in = Sheaf.class.getResourceAsStream("register.css")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
