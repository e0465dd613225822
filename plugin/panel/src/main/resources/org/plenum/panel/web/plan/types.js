// What the routes below api/model answer; openapi.yaml says what each member means. Lengths are in metres.

/** @import { Quantity, Value } from "../base/format.js" */
/** @import { Taken } from "../product/types.js" */

/** @typedef {[number, number]} Point */
/** @typedef {{min: number[], max: number[]}} Box */
/** @typedef {{id: string, name: string}} Named */

/**
 * @typedef {object} Overview
 * @property {string} name
 * @property {string} location
 * @property {string} schema
 * @property {{opening: number, layout: number, values: number}} versions
 * @property {(Named & {rooms: number})[]} storeys
 * @property {string | null} undo
 * @property {string | null} redo
 * @property {string[]} unsaved
 * @property {string[]} keptAside
 * @property {boolean} changedElsewhere
 * @property {string | null} unreachable
 */

/** @typedef {{rings: Point[][], area: number, middle: Point, width: number, depth: number}} Floor */
/** @typedef {Named & {number: string, longName: string, floor: Floor | null}} Room */
/** @typedef {{storey: string, rooms: Room[], parts: {kind: string, rings: Point[][]}[]}} Plan */

/** @typedef {{x: number, y: number, z: number, rotation: number}} Pose */
/**
 * @typedef {Named & {product: string, room: string | null, pose: Pose, body: Box | null, clearances: Box[],
 *   wallGap: number | null}} Product
 */
/** @typedef {{severity: string, rule: string, message: string, product: string, involved: string[]}} Finding */
/** @typedef {{storey: string, products: Product[], findings: Finding[]}} Layout */

/** @typedef {"met" | "short" | "unserved" | "unknown" | "no-demand"} Verdict */
/**
 * Demand and output are in watts, and the temperature is in °C.
 * @typedef {{id: string, storey: string | null, temperature: number | null, demand: number | null, output: number,
 *   verdict: Verdict}} RoomBalance
 */
/**
 * @typedef {{name: string, products: number, state: Record<string, Value>, lacks: {property: string, unit: string}[],
 *   outdated: boolean, short: number}} System
 */
/** @typedef {Named & {reason: string}} Failure */
/** @typedef {{systems: System[], rooms: RoomBalance[], short: string[], failures: Failure[]}} Balance */

/**
 * A product as `plenum list --json` gives it, with its own values and the accessories that were chosen for it.
 * @typedef {{globalId: string, name: string, product: string, manufacturer: string, catalogue: {id: string},
 *   series: string, system: string | null, selection: Record<string, string>, articles: {number: string}[],
 *   state: Record<string, Value>, dynamic: Record<string, Value>, requirements: string[],
 *   accessories: {description: string, quantity: number}[], own: Record<string, "space" | "system">,
 *   chosen: Taken[]}} Placed
 */

/** @typedef {{room?: string, product?: string}} Selected */

export {};
