/** @typedef {{ticks: number[], at: (value: number) => number}} Scale */

/**
 * Maps a range to pixels, with about so many ticks at round numbers.
 * @param {number[]} range
 * @param {number[]} pixels
 * @param {number} count
 * @returns {Scale}
 */
export function linearScale([low, high], [from, to], count) {
  const step = roundStep((high - low) / count);
  const first = Math.ceil(low / step - 1e-3);
  const length = Math.floor(high / step + 1e-3) - first + 1;
  return {
    ticks: Array.from({ length }, (_, i) => (first + i) * step),
    at: (value) => from + ((value - low) / (high - low)) * (to - from),
  };
}

/**
 * Its ticks are the centres of the octave bands.
 * @param {number[]} range in Hz
 * @param {number[]} pixels
 * @returns {Scale}
 */
export function octaveScale([low, high], pixels) {
  const { at } = linearScale([Math.log(low), Math.log(high)], pixels, 1);
  const centres = [16, 31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000, 16000];
  return {
    ticks: centres.filter((centre) => centre > low * 0.99 && centre < high * 1.01),
    at: (value) => at(Math.log(value)),
  };
}

/**
 * Returns round bounds for the values. They take in zero, unless that would flatten the curve.
 * @param {number[]} values
 * @param {number} count of steps between them, roughly
 */
export function roundRange(values, count) {
  const high = Math.max(...values);
  const least = Math.min(...values);
  const low = least > 0 && least < 0.6 * high ? 0 : least;
  const flat = high - low <= 1e-9 * Math.abs(high);
  const step = roundStep(flat ? Math.abs(high) / 10 || 1 : (high - low) / count);
  const margin = flat ? 1 : 0;
  return [(Math.floor(low / step + 1e-6) - margin) * step, (Math.ceil(high / step - 1e-6) + margin) * step];
}

/** @param {number} rough */
function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power * 1.3 >= rough) ?? 10);
}
