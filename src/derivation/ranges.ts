import { type Naturals, naturalsUpTo } from './columns';

/**
 * A list cut into consecutive ranges, which may be empty. Range i runs from `startOf(i)` up to `startOf(i + 1)`.
 * Only every sixteenth start is stored whole. Each is stored as its rise from the last of those, which mostly fits a byte.
 */
export interface Ranges {
  count: number;
  base: Int32Array;
  rise: Naturals;
  /** For an index. It is 0 where every range is bound to be empty, and so one start does for all. */
  mask: number;
}

const SHIFT = 4;
const WITHIN_BLOCK = 2 ** SHIFT - 1;

/** `count` ranges, all empty for now, of which none will be longer than `longest`. */
export function emptyRanges(count: number, longest: number): Ranges {
  const Rises = naturalsUpTo(longest * WITHIN_BLOCK);
  const mask = longest > 0 ? ~0 : 0;
  const blocks = ((count & mask) >> SHIFT) + 1;
  const buffer = new ArrayBuffer(blocks * 4 + ((count & mask) + 1) * Rises.BYTES_PER_ELEMENT);
  return { count, base: new Int32Array(buffer, 0, blocks), rise: new Rises(buffer, blocks * 4), mask };
}

/** The first `count` ranges. They share their memory with the others. */
export function firstRanges({ base, rise, mask }: Ranges, count: number): Ranges {
  return { count, base: base.subarray(0, (count >> SHIFT) + 1), rise: rise.subarray(0, count + 1), mask };
}

export function startOf({ base, rise, mask }: Ranges, index: number): number {
  return base[(index & mask) >> SHIFT] + rise[index & mask];
}

export const sizeOf = (ranges: Ranges, index: number): number => startOf(ranges, index + 1) - startOf(ranges, index);

/** Starts must be set in order, up to and including that of range `count`, which is where the last one ends. */
export function setStart({ base, rise }: Ranges, index: number, start: number): void {
  if ((index & WITHIN_BLOCK) === 0) base[index >> SHIFT] = start;
  rise[index] = start - base[index >> SHIFT];
}

/** Sets every start at once, where range i has the size sizes[keys[i]]. The keys may lie in `rise` itself. */
export function setSizes({ base, rise }: Ranges, keys: Naturals, sizes: Int32Array): void {
  for (let block = 1; block < base.length; block++) {
    base[block] = base[block - 1] + setRises(rise, keys, sizes, (block - 1) << SHIFT, block << SHIFT);
  }
  rise[rise.length - 1] = setRises(rise, keys, sizes, (base.length - 1) << SHIFT, rise.length - 1);
}

function setRises(rise: Naturals, keys: Naturals, sizes: Int32Array, from: number, to: number): number {
  let total = 0;
  for (let index = from; index < to; index++) {
    const size = sizes[keys[index]];
    rise[index] = total;
    total += size;
  }
  return total;
}

/** The range that holds a place in the list; -1 if there are no ranges. */
export function rangeAt(ranges: Ranges, place: number): number {
  let low = 0;
  for (let high = ranges.count; low < high; ) {
    const middle = (low + high) >>> 1;
    if (startOf(ranges, middle) <= place) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
