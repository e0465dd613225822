// The answers about one product, as openapi.yaml describes them.

/** @import { Quantity, Value } from "../base/format.js" */

/** @typedef {{property: string, name: string, unit: string, definition: string}} Heading */
/** @typedef {{path: string, number?: number | null}} Taken */

/**
 * A product with all that was decided about it.
 * @typedef {{catalogue: string, series?: string, selection?: Record<string, string>, accessories?: Taken[],
 *   state?: Record<string, string>, requirements?: string[], detail?: string}} Choice
 */

/** @typedef {{number: string, gtin: string | null}} Article */
/** @typedef {{kind: string, file: string, name: string, language: string | null}} ProductDocument */

/**
 * @typedef {{kind: "group" | "accessory", path: string, name: string, obstacle: string | null, members: Offer[],
 *   least?: number, most?: number, multiplier?: number | null, taken?: number, description?: string,
 *   articles?: Article[], documents?: ProductDocument[]}} Offer
 */

/** @typedef {Heading & {value?: Value, lacks?: string[], problem?: string}} Fact */

/**
 * @typedef {{property: string, name: string, text: string, value?: Quantity, limit?: Quantity, met?: boolean,
 *   problem?: string}} Verdict
 */

/**
 * @typedef {object} Sheet
 * @property {Choice} choice without the accessories that the product cannot have
 * @property {string} kind
 * @property {{name: string, manufacturer: string, description: string | null, deliveryTerms: string | null,
 *   articles: Article[], documents: ProductDocument[]}} product
 * @property {Fact[]} selected
 * @property {Fact[]} data
 * @property {Fact[]} calculated
 * @property {Verdict[]} requirements
 * @property {Offer[]} accessories
 * @property {string[]} lacking
 * @property {string[]} released
 * @property {{quantity: number, number: string | null, name: string}[] | null} billOfMaterials
 * @property {Record<string, string>} media
 */

/** @typedef {{points: number[], triangles: number[]}} Surface */

/**
 * @typedef {{name: string, function: string, flow: string, form: string | null, size: number | null,
 *   height: number | null, at: number[], direction: number[]}} Port
 */

/**
 * @typedef {{shapes: (Surface & {colour: number[] | null})[], clearances: (Surface & {kind: string})[],
 *   ports: Port[]}} ProductScene
 */

/** @typedef {Heading & {y: (number | null)[], operating: number | null}} Curve */

/**
 * @typedef {{axes: Heading[], over?: Heading, x?: number[], logarithmic?: boolean, operating?: number | null,
 *   held?: {name: string, value: Value}[], curves: Curve[], problem?: string}} CurveSet
 */

export {};
