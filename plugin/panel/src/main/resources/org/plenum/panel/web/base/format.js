/** @typedef {{value: number, unit: string}} Quantity */
/** @typedef {Quantity | string | boolean | null | any[] | {[member: string]: any}} Value */

const SIGNIFICANT = new Intl.NumberFormat("en", { maximumSignificantDigits: 4, useGrouping: false });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0, useGrouping: false });

/** These units take the prefix k, from this many up. */
const KILO_UNITS = ["W", "Pa"];
const KILO_FROM = 10_000;

/** The identifiers of the state and of what is calculated. A pattern for any would also split a name like EcoTherm. */
const IDENTIFIER = /(?<![\w/.])(?:[A-Z][a-z]+)+(?:Temperature|Output|Flow|Pressure|Drop|Loss)(?![\w/]|\.\w)/g;

/**
 * Four significant digits, or all those before the point. A comma would be misread in half of the world.
 * @param {number} value
 */
export function formatNumber(value) {
  const digits = (Math.abs(value) >= 1000 ? WHOLE : SIGNIFICANT).format(value);
  return digits.replace(/^-?\d{5,}$/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, "\u202f")).replace("-", "−");
}

/**
 * Makes "m³/h" of "m3/h".
 * @param {string} unit
 */
export function formatUnit(unit) {
  return unit.replace(/(?<=[ms])[23](?!\d)/g, (power) => (power === "2" ? "²" : "³"));
}

/**
 * @param {Value | undefined} value
 * @returns {value is Quantity}
 */
export function isQuantity(value) {
  return typeof value === "object" && value !== null && "unit" in value && typeof value.value === "number";
}

/** @param {Quantity} quantity */
function formatQuantity({ value, unit }) {
  if (KILO_UNITS.includes(unit) && Math.abs(value) >= KILO_FROM) return `${formatNumber(value / 1000)}\u00a0k${unit}`;
  return [formatNumber(value), formatUnit(unit)].filter((part) => part !== "").join("\u00a0");
}

/**
 * @param {Value | undefined} value
 * @returns {string}
 */
export function formatValue(value) {
  if (value === null || value === undefined) return "–";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value === "string") return value;
  if (isQuantity(value)) return formatQuantity(value);
  if (Array.isArray(value)) return value.map(formatValue).join(", ");
  return Object.entries(value)
    .map(([name, member]) => `${labelOf(name)} ${formatValue(member)}`)
    .join(", ");
}

/**
 * Makes "Supply temperature" of "SupplyTemperature", for a property whose name is not at hand.
 * @param {string} identifier
 */
export function labelOf(identifier) {
  return identifier.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`);
}

/**
 * Makes "lacks return temperature" of "lacks ReturnTemperature", in a message of Plenum's.
 * @param {string} message
 */
export function inWords(message) {
  return message.replace(IDENTIFIER, (name, at) => (at === 0 ? labelOf(name) : labelOf(name).toLowerCase()));
}

/**
 * @param {number} count
 * @param {string} noun whose plural ends in s
 */
export function counted(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
