import { lighten, mix } from '../../growth/color';
import { bladeOf } from './blade';
import { outlineShade } from './light';
import type { Pen } from './pen';
import { Style } from './sketch';

/** How far the tip of a level leaf sags, and how steeply the halves rise from the midrib. */
const SAG = 0.24;
const FOLD = 0.3;
const VEIN = 0xf2f6c8;

export function drawLeaf(pen: Pen, color: number, breadth: number, lobes: number): void {
  const { edge, veins, sweep } = bladeOf(lobes, pen.pieces(16));
  const { hair, sagsLeft } = pen;
  const outline = lighten(color, outlineShade(pen.pixels));
  const at = (place: number, width: number, radius: number): void => {
    const left = (width * breadth) / 2;
    const ahead = place - Math.abs(left) * sweep;
    // The blade stays square to the midrib as that bends.
    pen.point(ahead - 2 * SAG * ahead * left * sagsLeft, left, Math.abs(left) * FOLD, radius, SAG * ahead * ahead);
  };

  for (let side = -1; side <= 1; side += 2) {
    for (let i = 0; i < edge.length; i += 2) at(edge[i], 0, hair);
    for (let i = edge.length - 2; i >= 0; i -= 2) at(edge[i], side * edge[i + 1], hair);
    pen.mark(Style.ribbon, lighten(color, pen.light(0, -side * FOLD, 1)), outline);
  }

  const fine = hair * 0.8 * pen.shows(22);
  for (let i = 0; i < veins.length && fine > 0; i += 3) {
    for (let side = -1; side <= 1; side += 2) {
      at(veins[i], 0, fine);
      at(veins[i + 1], side * veins[i + 2], fine * 0.5);
      pen.line(mix(color, VEIN, 0.32));
    }
  }

  const [base, pieces] = [edge[0], Math.ceil(pen.pieces(16) / 2)];
  const rib = Math.max(hair, pen.pixels * 0.008);
  for (let i = base > 0 ? 0 : 1, from = 0; i <= pieces; i++) {
    const to = base + ((0.95 - base) * i) / pieces;
    at(from, 0, rib * (1.2 - from));
    at(to, 0, rib * (1.2 - to));
    pen.line(i === 0 ? color : mix(color, VEIN, 0.45));
    from = to;
  }
}
