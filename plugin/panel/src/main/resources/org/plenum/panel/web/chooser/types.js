// The answers about catalogues and selections, as openapi.yaml describes them.

/** @import { Quantity } from "../base/format.js" */
/** @import { Heading } from "../product/types.js" */

/** @typedef {import("../product/types.js").Choice} Choice */

/** @typedef {{count: string, exact: boolean}} Counted */

/**
 * @typedef {Counted & {id: string, name: string, category: string | null, manufacturers: string[],
 *   requirable: Heading[]}} Kind
 */

/** @typedef {{id: string, name: string, manufacturer: string, date: string, file: string, warnings: string[]}} Entry */
/** @typedef {{kinds: Kind[], catalogues: Entry[], unread: {file: string, problem: string}[]}} Shelf */

/**
 * @typedef {{catalogue: string, series: string, selection: Record<string, string>, name: string, manufacturer: string,
 *   articles: string[], values?: (Quantity | null)[], excess?: number, met?: boolean}} Row
 */

/** @typedef {Row & {kind: string, kindName: string, wholeSeries: boolean}} Hit */
/** @typedef {{value: string, name: string, possible: boolean, picture?: string}} Option */
/** @typedef {Heading & {chosen: string | null, values: Option[]}} Facet */
/** @typedef {Heading & {setting: boolean, codes: string[], problem?: string}} StateField */

/**
 * @typedef {{kind: string, selection: Record<string, string>, state: Record<string, string>, requirements: string[],
 *   limit: number}} Query
 */

/**
 * @typedef {Counted & {facets: Facet[], released: {property: string, value: string, reason: string}[],
 *   state: StateField[], columns: string[], products: Row[], bestOfEachMaker: Row[], more: boolean, ranked: boolean,
 *   notes: string[], problem: string | null}} Step
 */

export {};
