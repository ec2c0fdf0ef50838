import { lighten, mix } from '../../growth/color';
import type { Pen } from './pen';
import { Style } from './sketch';

/** The share of a leaf's length that is stalk. */
const STALK = 0.1;
/** How far the tip of a level leaf sags, and how steeply the halves rise from the midrib. */
const SAG = 0.2;
const FOLD = 0.3;
/** Side lobes take up this much of the blade, and an end lobe the rest. */
const LOBED = 0.58;
const MOST_LOBES = 12;
const VEINS = 5;

const aheadAt = (t: number): number => STALK + (1 - STALK) * t;
const sagAt = (a: number): number => SAG * a * a;
const ovate = (t: number): number => Math.sin(Math.PI * t ** 0.72) ** 1.1 * (1 - 0.18 * t);

/** Half the blade's width at t along it, where 1 is the widest. */
function profile(t: number, lobes: number): number {
  if (lobes === 0) return ovate(t) || 0;
  const [share, from, height] =
    t < LOBED
      ? [
          ((t / LOBED) * lobes) % 1,
          t < LOBED / lobes ? 0 : 0.12,
          0.45 + (0.42 * Math.ceil((t / LOBED) * lobes)) / lobes,
        ]
      : [(t - LOBED) / (1 - LOBED), 0.12, 1];
  const peak = t < LOBED ? 0.34 : 0.2;
  if (share < peak) return from + (height - from) * (share / peak) ** 1.7;
  const fall = (1 - share) / (1 - peak);
  return t < LOBED
    ? 0.12 + (height - 0.12) * fall ** 0.8
    : height * (fall ** 0.9 + 0.07 * Math.sin(fall * 4 * Math.PI) * fall);
}

export function drawLeaf(pen: Pen, color: number, breadth: number, lobeCount: number): void {
  const lobes = Math.max(0, Math.min(MOST_LOBES, Math.round(lobeCount)));
  // A whole number of pieces to each lobe keeps its point sharp at every size.
  const pieces = lobes && pen.pixels > 12 ? lobes * 6 + 20 : pen.pieces(16);
  const placeOf = (i: number): number => {
    if (pieces !== lobes * 6 + 20) return i / pieces;
    return i < lobes * 6 ? (LOBED * i) / (lobes * 6) : LOBED + ((1 - LOBED) * (i - lobes * 6)) / 20;
  };
  const edge = lighten(color, -0.34);
  const half = breadth / 2;

  for (let side = -1; side <= 1; side += 2) {
    for (let i = 0; i <= pieces; i++) {
      const a = aheadAt(placeOf(i));
      pen.point(a, 0, 0, pen.hair, sagAt(a));
    }
    for (let i = pieces; i >= 0; i--) {
      const a = aheadAt(placeOf(i));
      const out = half * profile(placeOf(i), lobes);
      pen.point(a, side * out, out * FOLD, pen.hair, sagAt(a));
    }
    pen.mark(Style.ribbon, lighten(color, pen.light(0, -side * FOLD, 1)), edge);
  }

  const vein = mix(color, 0xf2f6c8, 0.42);
  drawVeins(pen, mix(color, vein, 0.7), half, lobes);
  drawMidrib(pen, color, vein);
}

function drawVeins(pen: Pen, color: number, half: number, lobes: number): void {
  const radius = pen.hair * 0.8 * pen.shows(22);
  if (radius === 0) return;
  const count = lobes ? lobes + 2 : VEINS;
  for (let n = 0; n < count; n++) {
    const inLobe = n < lobes ? (LOBED * (n + 0.36)) / lobes : LOBED + (1 - LOBED) * (0.22 + (n - lobes) * 0.36);
    const tip = lobes ? inLobe : 0.22 + (0.62 * n) / (VEINS - 1);
    const [from, to] = [aheadAt(tip - (n < lobes ? 0.01 : lobes ? 0.07 : 0.15)), aheadAt(tip)];
    const out = half * profile(tip, lobes) * 0.76;
    for (let side = -1; side <= 1; side += 2) {
      pen.point(from, 0, 0, radius, sagAt(from));
      pen.point(to, side * out, out * FOLD, radius * 0.5, sagAt(to));
      pen.line(color);
    }
  }
}

function drawMidrib(pen: Pen, stalk: number, vein: number): void {
  const radius = (a: number): number => Math.max(pen.hair, pen.pixels * 0.011) * (1.25 - a);
  const pieces = Math.ceil(pen.pieces(12) / 2);
  for (let i = 0, from = 0; i <= pieces; i++) {
    const to = aheadAt((0.94 * i) / pieces);
    pen.point(from, 0, 0, radius(from), sagAt(from));
    pen.point(to, 0, 0, radius(to), sagAt(to));
    pen.line(i === 0 ? stalk : vein);
    from = to;
  }
}
