export type Column = Uint8Array | Int8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** A copy of a typed array, cut or padded with zeros to a length. */
export function resized<T extends Column>(column: T, length: number): T {
  const copy = new (column.constructor as new (length: number) => T)(length);
  copy.set(length < column.length ? column.subarray(0, length) : column);
  return copy;
}

/** A typed array of exactly this length; a copy only where that frees enough memory to be worth the time. */
export function trimmed<T extends Column>(column: T, length: number): T {
  return (length > column.length * 0.8 ? column.subarray(0, length) : column.slice(0, length)) as T;
}
