/** The palette index that leaves a pixel as it was. */
export const UNCHANGED = 255;

const CLEAR = 256;
const END = 257;
const CODES = 4096;
const BLOCK = 255;

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Compresses a rectangle of palette indices, as GIF does. */
export class Lzw {
  /** At code × 256 + index, the code that extends it by that index, or 0. */
  private readonly next = new Uint16Array(CODES * 256);
  /** For each code, its place in `next`, so that the table is emptied without visiting all of it. */
  private readonly places = new Int32Array(CODES);
  private readonly bytes: Uint8Array;
  private length = 0;
  private bits = 0;
  private bitCount = 0;

  /** No pixel takes more than twelve bits. */
  constructor(
    private readonly stride: number,
    height: number,
  ) {
    this.bytes = new Uint8Array(Math.ceil(stride * height * 1.51) + 16);
  }

  /**
   * A pixel that is as it was `before` may be written as itself or as UNCHANGED. Taking whichever keeps the match
   * going does better than either rule alone. Returns the image's data, in blocks.
   */
  compress(indices: Uint8Array, before: Uint8Array | undefined, { x, y, width, height }: Rectangle): Uint8Array {
    const { next, places, stride } = this;
    this.length = this.bits = this.bitCount = 0;
    let [code, free, size] = [-1, END + 1, 9];
    this.put(CLEAR, size);
    for (let row = y; row < y + height; row++) {
      for (let at = row * stride + x, end = at + width; at < end; at++) {
        const index = indices[at];
        const same = before !== undefined && before[at] === index;
        const plain = same ? UNCHANGED : index;
        if (code >= 0) {
          const longer = next[code * 256 + plain] || next[code * 256 + index];
          if (longer) {
            code = longer;
            continue;
          }
          this.put(code, size);
          if (free < CODES) {
            if (free === 1 << size) size++;
            places[free] = code * 256 + plain;
            next[places[free]] = free++;
          } else {
            this.put(CLEAR, size);
            this.forget(free);
            [free, size] = [END + 1, 9];
          }
        }
        code = plain;
      }
    }
    this.put(code, size);
    this.put(END, free === 1 << size && free < CODES ? size + 1 : size);
    this.put(0, 7);
    this.forget(free);
    return inBlocks(this.bytes.subarray(0, this.length));
  }

  private forget(free: number): void {
    for (let code = END + 1; code < free; code++) this.next[this.places[code]] = 0;
  }

  private put(code: number, size: number): void {
    this.bits |= code << this.bitCount;
    for (this.bitCount += size; this.bitCount >= 8; this.bitCount -= 8) {
      this.bytes[this.length++] = this.bits;
      this.bits >>= 8;
    }
  }
}

/** The bits to an index, then each block after its length, then an empty block. */
function inBlocks(data: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(data.length + Math.ceil(data.length / BLOCK) + 2);
  blocks[0] = 8;
  for (let from = 0, to = 1; from < data.length; from += BLOCK, to += BLOCK + 1) {
    const block = data.subarray(from, from + BLOCK);
    blocks[to] = block.length;
    blocks.set(block, to + 1);
  }
  return blocks;
}
