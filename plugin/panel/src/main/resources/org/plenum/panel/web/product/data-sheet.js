import { h } from "preact";
import { formatValue } from "../base/format.js";
import { Icon } from "../base/icons.js";

/** @import { Fact, ProductDocument, Sheet } from "./types.js" */

/** @param {{sheet: Sheet}} props */
export function DataSheet({ sheet }) {
  const { description, deliveryTerms, articles, documents } = sheet.product;
  const numbers = articles.flatMap(({ number, gtin }) => [
    h("dt", null, "Article"),
    h("dd", { class: "mono" }, number),
    gtin && [h("dt", null, "GTIN"), h("dd", { class: "mono" }, gtin)],
  ]);
  return [
    (description || deliveryTerms || numbers.length > 0) &&
      h(
        "div",
        { class: "section" },
        description && h("p", { class: "prose" }, description),
        deliveryTerms && h("p", { class: "prose muted" }, deliveryTerms),
        numbers.length > 0 && h("dl", { class: "facts" }, numbers),
      ),
    documents.length > 0 &&
      h(
        "div",
        { class: "section" },
        h("h3", null, "Documents"),
        documents.map((document) => h(DocumentLink, { document, sheet })),
      ),
    h(Facts, { title: "Selection", facts: sheet.selected }),
    h(Facts, { title: "Technical data", facts: sheet.data }),
  ];
}

/** @param {{title: string, facts: Fact[]}} props */
export function Facts({ title, facts }) {
  return (
    facts.length > 0 &&
    h(
      "div",
      { class: "section" },
      h("h3", null, title),
      h(
        "dl",
        { class: "facts" },
        facts.map((fact) => [h("dt", { title: fact.definition }, fact.name), h("dd", null, formatValue(fact.value))]),
      ),
    )
  );
}

/** @param {{document: ProductDocument, sheet: Sheet}} props */
export function DocumentLink({ document, sheet }) {
  const { file, kind, language } = document;
  // A document without a name is called by its path, and the product may have the same one with a name.
  const named = [document, ...sheet.product.documents].find(
    (one) => one.file === file && one.name && one.name !== file,
  );
  const title = named?.name ?? file.replace(/.*[/\\]/, "");
  const href = sheet.media[file];
  const about = [kind.replace("-", " "), language, !href && "not supplied"].filter(Boolean).join(" · ");
  return h(
    "div",
    { class: "row" },
    href && kind === "picture" ? h("img", { class: "thumbnail", src: href, alt: "" }) : h(Icon, { name: "document" }),
    href
      ? h("a", { class: "grow clip", href, target: "_blank", rel: "noreferrer", title: file }, title)
      : h("span", { class: "grow clip muted", title: file }, title),
    h("span", { class: "muted small" }, about),
  );
}
