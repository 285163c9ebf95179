/**
 * @param {any} whole
 * @param {Path} path
 * @returns {any}
 */
export const valueAt = (whole, path) =>
  path.reduce((value, step) => (value && Object.hasOwn(value, step) ? value[step] : undefined), whole);

/**
 * A copy with another value at a path. Undefined removes the member or the element.
 * @param {any} whole
 * @param {Path} path
 * @param {unknown} value
 * @returns {any}
 */
export function withValue(whole, path, value) {
  if (path.length === 0) {
    return value;
  }
  const [step, ...rest] = path;
  const inner = withValue(valueAt(whole, [step]), rest, value);
  if (typeof step === "number") {
    const list = Array.isArray(whole) ? [...whole] : [];
    list.splice(step, 1, ...(inner === undefined ? [] : [inner]));
    return list;
  }
  const copy = { ...(typeof whole === "object" ? whole : {}), [step]: inner };
  if (inner === undefined) {
    delete copy[step];
  }
  return copy;
}

/**
 * Whether two values say the same, whatever the order of their keys.
 * @param {any} one
 * @param {any} other
 * @returns {boolean}
 */
export function same(one, other) {
  if (!one || !other || typeof one !== "object" || typeof other !== "object") {
    return String(one) === String(other);
  }
  const keys = Object.keys(one);
  return keys.length === Object.keys(other).length && keys.every((key) => same(one[key], other[key]));
}

/**
 * @param {Path} path
 * @param {Path} start
 */
export const startsWith = (path, start) => start.every((step, index) => path[index] === step);

/** @param {unknown} value */
export const textOf = (value) => (value === undefined || value === null ? "" : String(value));

/**
 * @template T
 * @param {T[]} list
 * @param {(each: T) => string} keyOf
 * @returns {[string, T[]][]} in the order in which the keys first come
 */
export function grouped(list, keyOf) {
  /** @type {Map<string, T[]>} */
  const groups = new Map();
  for (const each of list) {
    const group = groups.get(keyOf(each)) ?? [];
    group.push(each);
    groups.set(keyOf(each), group);
  }
  return [...groups];
}
