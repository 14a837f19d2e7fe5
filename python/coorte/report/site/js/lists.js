// Small helpers for lists and numbers.

/** Leaves out whatever a failed condition left in its place. */
export const present = (items) => items.flat(Infinity).filter(Boolean);
export const distinct = (values) => [...new Set(values)];
export const ascending = (a, b) => a - b;
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const pairs = (rows, x, y) => rows.map((row) => [row[x], row[y]]);
export const changePercent = (first, last) => (first && last != null ? 100 * (last / first - 1) : null);
export const sharePercent = (part, whole) => (whole && part != null ? (100 * part) / whole : null);
export const nearest = (values, to) =>
  values.reduce((best, value) => (Math.abs(value - to) < Math.abs(best - to) ? value : best));
