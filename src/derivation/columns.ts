export type Column = Uint8Array | Int8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

export type Naturals = Uint8Array | Uint16Array | Uint32Array;

/** The narrowest kind of array that holds whole numbers from 0 to `largest`. */
export function naturalsUpTo(largest: number): typeof Uint8Array | typeof Uint16Array | typeof Uint32Array {
  return largest <= 0xff ? Uint8Array : largest <= 0xffff ? Uint16Array : Uint32Array;
}

/** A copy of a typed array, cut or padded with zeros to a length. */
export function resized<T extends Column>(column: T, length: number): T {
  const copy = new (column.constructor as new (length: number) => T)(length);
  copy.set(length < column.length ? column.subarray(0, length) : column);
  return copy;
}

/** A typed array, or a copy that has been doubled until it is this long. Fresh memory is slow at its first touch, so that is done here. */
export function withRoom<T extends Column>(column: T, length: number): T {
  if (length <= column.length) return column;
  let room = column.length || 1;
  while (room < length) room *= 2;
  return resized(column, room).fill(0, column.length) as T;
}

/** Whether copying the part in use would free enough memory to be worth the time. */
export const isWasteful = (column: Column, used: number): boolean => used < column.length * 0.8;

/** A typed array of exactly this length. */
export function trimmed<T extends Column>(column: T, length: number): T {
  return (isWasteful(column, length) ? column.slice(0, length) : column.subarray(0, length)) as T;
}
