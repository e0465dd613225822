package org.plenum.ifc.register;

import j2html.tags.DomContent;
import java.util.List;

/**
 * A section of a {@link Sheaf}.
 *
 * @param lead a line under the title
 */
record Page(String id, String title, String lead, List<DomContent> content) {
    Page(String id, String title, String lead, DomContent... content) {
        this(id, title, lead, List.of(content));
    }
}
