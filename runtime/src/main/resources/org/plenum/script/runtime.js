// The guards that transpiled scripts call. `at` is the line that a failure is reported at.
(function (fail, builtin, MOST_STEPS, MOST_CALLS, LONGEST_STRING) {
  'use strict';
  const LARGEST = Number.MAX_SAFE_INTEGER;
  let steps = 0;

  // A call made while another waits for a product's value shares that one's steps.
  function begin(outermost) {
    if (outermost) steps = 0;
  }

  function charge(cost) {
    steps += cost;
  }

  function step(at, cost) {
    if ((steps += cost) > MOST_STEPS) {
      fail(at, 'the calculation has not ended after ' + MOST_STEPS + ' steps. Look for an endless loop.');
    }
  }

  function enter(at, depth, cost) {
    if (depth > MOST_CALLS) {
      fail(at, 'functions call each other more than ' + MOST_CALLS + ' deep. Look for an endless recursion.');
    }
    step(at, cost);
  }

  function real(at, x) {
    return x - x === 0 ? x : fail(at, 'the result is too large for a REAL.');
  }

  // Adding 0 turns -0 into 0.
  function integer(at, x) {
    return x <= LARGEST && x >= -LARGEST ? x + 0 : fail(at, 'the result is too large for an INTEGER.');
  }

  function divisor(at, x) {
    return x !== 0 ? x : fail(at, 'division by zero.');
  }

  function remainder(at, a, b) {
    return a % divisor(at, b) + 0;
  }

  function quotient(at, a, b) {
    return (a - a % divisor(at, b)) / b + 0;
  }

  function modulo(at, a, b) {
    const rest = remainder(at, a, b);
    return rest !== 0 && rest < 0 !== b < 0 ? rest + b : rest;
  }

  function power(at, a, b) {
    if (b < 0) divisor(at, a);
    const x = a ** b;
    return x === x ? real(at, x) : fail(at, a + ' ** ' + b + ' has no real result.');
  }

  // By multiplication, since ** need not be exact.
  function integerPower(at, a, b) {
    if (b < 0) fail(at, 'the INTEGER ' + a + ' has no power ' + b + '. Make it a REAL, with a decimal point.');
    if (a >= -1 && a <= 1) return b === 0 ? 1 : b % 2 === 0 ? a * a : a;
    let x = 1;
    for (let i = 0; i < b; i++) x = integer(at, x * a);
    steps += 4 * b;
    return x;
  }

  function maths(at, name, f, x) {
    const y = f(x);
    return y - y === 0 ? y : fail(at, name + '(' + x + ') ' + (y > 0 ? 'is too large for a REAL.' : 'has no result.'));
  }

  function nearest(x) {
    return x < 0 ? -Math.round(-x) : Math.round(x);
  }

  function sign(a, b) {
    return b < 0 ? 0 - Math.abs(a) : Math.abs(a);
  }

  function stride(at, x) {
    return x !== 0 ? x : fail(at, 'the step of the loop is 0.');
  }

  function text(at, s) {
    steps += s.length >> 2;
    return s.length <= LONGEST_STRING ? s : fail(at, 'the string is longer than ' + LONGEST_STRING + ' characters.');
  }

  function trimmed(s) {
    let end = s.length;
    while (end > 0 && s[end - 1] === ' ') end--;
    steps += 4 + (s.length >> 2) + 4 * (s.length - end);
    return end === s.length ? s : s.slice(0, end);
  }

  // Searching one string for another can take the product of their lengths.
  function host(at, number, ...values) {
    let size = 0;
    for (let i = 0; i < values.length; i++) size += typeof values[i] === 'string' ? values[i].length : 0;
    step(at, 50 + (size >> 2) + Math.floor(size * size / 4096));
    const result = builtin(at, number, ...values);
    return typeof result === 'string' ? text(at, result) : result;
  }

  // Most strings fit, and need not be sent to the built-in that counts characters.
  function cut(at, part, s, width) {
    return s.length <= width ? s : host(at, part, s, 1, width);
  }

  function index(at, name, i, lower, upper) {
    return i >= lower && i <= upper
      ? i - lower
      : fail(at, name + ' has no element ' + i + '. Its bounds are ' + lower + ' and ' + upper + '.');
  }

  function filled(length, value) {
    return new Array(length).fill(value);
  }

  function copy(source, length) {
    const array = [];
    for (let i = 0; i < length; i++) array[i] = source[i];
    steps += 4 * length;
    return array;
  }

  function section(at, name, array, lower, upper, from, to) {
    if (to < from) return [];
    step(at, to - from > upper - lower ? 0 : to - from);
    return array.slice(index(at, name, from, lower, upper), index(at, name, to, lower, upper) + 1);
  }

  function store(at, name, array, lower, upper, from, to, value, convert) {
    const count = Math.max(0, to - from + 1);
    const several = typeof value === 'object';
    if (several && value.length !== count) {
      fail(at, value.length + ' values do not fit ' + count + ' elements of ' + name + '.');
    }
    if (count === 0) return;
    const first = index(at, name, from, lower, upper);
    index(at, name, to, lower, upper);
    step(at, 4 * count);
    for (let i = 0; i < count; i++) array[first + i] = convert(several ? value[i] : value);
  }

  function sum(at, check, array) {
    step(at, 4 * array.length);
    let total = 0;
    for (let i = 0; i < array.length; i++) total = check(at, total + array[i]);
    return total;
  }

  function extreme(at, pick, array) {
    if (array.length === 0) fail(at, 'an empty section has no least or greatest value.');
    step(at, 4 * array.length);
    let best = array[0];
    for (let i = 1; i < array.length; i++) best = pick(best, array[i]);
    return best;
  }

  return Object.freeze({
    fail, begin, charge, step, enter, real, integer, divisor, remainder, quotient, modulo, power, integerPower, maths,
    nearest, sign, stride, text, trimmed, host, cut, index, filled, copy, section, store, sum, extreme,
  });
})
