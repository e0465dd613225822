import { h } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../base/icons.js";
import { Empty, Note } from "../base/widgets.js";
import { DocumentLink } from "../product/data-sheet.js";

/** @import { Offer, Sheet, Taken } from "../product/types.js" */
/** @typedef {{sheet: Sheet, chosen: Taken[], onChange: (taken: Taken[]) => void}} Tree */

/** In a larger tree, the optional groups begin folded. */
const MOST_UNFOLDED = 24;

/**
 * The accessory tree and what it comes to. The rules are the server's: it answers with what is taken.
 * @param {Tree} tree
 */
export function Accessories(tree) {
  const { accessories, released, billOfMaterials } = tree.sheet;
  if (accessories.length === 0) {
    return h(Empty, { icon: "box", title: "No accessories" }, "The catalogue offers none for this product.");
  }
  return [
    h(
      "div",
      { class: "section offers" },
      released.map((reason) => h(Note, { kind: "info" }, `Left out: ${withNames(reason, tree.sheet)}`)),
      accessories.map((offer) => h(Member, { key: offer.path, offer, tree })),
    ),
    billOfMaterials &&
      h(
        "div",
        { class: "section" },
        h("h3", null, "Bill of materials"),
        h(
          "table",
          { class: "bill", "aria-label": "Bill of materials" },
          billOfMaterials.map(({ quantity, name, number }) =>
            h(
              "tr",
              null,
              h("td", { class: "number" }, `${quantity} ×`),
              h("td", null, name),
              h("td", { class: "mono muted" }, number),
            ),
          ),
        ),
      ),
  ];
}

/**
 * Puts the names of accessories in place of their paths, in a message. A path of digits may as well be a count.
 * @param {string} message
 * @param {Sheet} sheet
 */
export function withNames(message, sheet) {
  /** @type {(offer: Offer) => Offer[]} */
  const withAllBelow = (offer) => [offer, ...offer.members.flatMap(withAllBelow)];
  const names = new Map(sheet.accessories.flatMap(withAllBelow).map(({ path, name }) => [path, name]));
  return message.replace(/[\w/-]+/g, (word) => (/\D/.test(word) && names.get(word) ? `“${names.get(word)}”` : word));
}

/** @param {{offer: Offer, group?: Offer, tree: Tree}} props */
function Member({ offer, group, tree }) {
  return offer.kind === "group" ? h(Group, { group: offer, tree }) : h(Item, { item: offer, group, tree });
}

/** @param {{group: Offer, tree: Tree}} props */
function Group({ group, tree }) {
  const name = group.name || group.path;
  const [open, setOpen] = useState(
    Boolean(group.least) || tree.sheet.accessories.flatMap(pathsIn).length <= MOST_UNFOLDED,
  );
  const taken = takenIn(group);
  return h(
    "div",
    { class: "group", role: "group", "aria-label": name },
    h(
      "button",
      { class: "row fold", "aria-expanded": open, onClick: () => setOpen(!open) },
      h(Icon, { name: open ? "down" : "next" }),
      h("strong", { class: "grow" }, name),
      !open && taken > 0 && h("span", { class: "badge" }, `${taken} taken`),
      h("span", { class: "muted small number" }, ruleOf(group)),
    ),
    open && group.obstacle && h("p", { class: "muted small prose obstacle" }, group.obstacle),
    open && group.members.map((offer) => h(Member, { key: offer.path, offer, group, tree })),
  );
}

/**
 * @param {Offer} offer
 * @returns {number}
 */
function takenIn({ taken, members }) {
  return members.reduce((sum, member) => sum + takenIn(member), taken ? 1 : 0);
}

/** @param {Offer} group */
function ruleOf({ least = 0, most = Infinity, members }) {
  if (least === 0 && members.length < 2) return "optional";
  if (least === 0) return most < members.length ? `up to ${most} of ${members.length}` : `any of ${members.length}`;
  if (least >= members.length) return "included";
  if (least === most) return `choose ${least}`;
  return most < members.length ? `choose ${least} to ${most}` : `at least ${least}`;
}

/** @param {{item: Offer, group?: Offer, tree: Tree}} props */
function Item({ item, group, tree }) {
  const { chosen } = tree;
  const name = item.name || item.path;
  const taken = Boolean(item.taken);
  const oneOf = group?.most === 1 && group.least === 1;
  /** @param {Offer} offer */
  const without = (offer) => chosen.filter(({ path }) => !pathsIn(offer).includes(path));
  const unasked = taken && without(item).length === chosen.length;
  const takeOne = () => tree.onChange([{ path: item.path }, ...without(group?.most === 1 ? group : item)]);

  /** @param {HTMLInputElement} input */
  function takeSoMany(input) {
    if (!input.reportValidity()) return;
    const others = chosen.filter(({ path }) => path !== item.path);
    tree.onChange([{ path: item.path, number: Number(input.value) }, ...others]);
  }

  return h(
    "div",
    { class: `offer ${item.obstacle ? "impossible" : ""}` },
    h(
      "div",
      { class: "row" },
      h(
        "label",
        { class: "row grow", title: item.description },
        h("input", {
          type: oneOf ? "radio" : "checkbox",
          name: oneOf ? group.path : undefined,
          checked: taken,
          disabled: Boolean(item.obstacle) || (unasked && !oneOf),
          onChange: () => (taken ? tree.onChange(without(item)) : takeOne()),
        }),
        h("span", { class: "grow" }, name),
        h("span", { class: "mono muted clip" }, item.articles?.map(({ number }) => number).join(" + ")),
      ),
      taken && item.multiplier === null
        ? h("input", {
            class: "control pieces",
            type: "number",
            required: true,
            min: 1,
            max: 9999,
            "aria-label": `Number of ${name}`,
            value: chosen.find(({ path }) => path === item.path)?.number ?? 1,
            onChange: (event) => takeSoMany(event.currentTarget),
          })
        : h("span", { class: "pieces" }, taken && `${item.taken} ×`),
    ),
    h(
      "div",
      { class: "below" },
      item.obstacle && h("p", { class: "small prose obstacle" }, item.obstacle),
      item.documents
        ?.filter(({ file }) => tree.sheet.media[file])
        .map((document) => h(DocumentLink, { document, sheet: tree.sheet })),
      taken && item.members.map((offer) => h(Member, { key: offer.path, offer, tree })),
    ),
  );
}

/**
 * @param {Offer} offer
 * @returns {string[]}
 */
function pathsIn(offer) {
  return [...(offer.kind === "group" ? [] : [offer.path]), ...offer.members.flatMap(pathsIn)];
}
