import { resized } from '../../derivation/columns';
import { lighten, mix } from '../../growth/color';
import { bladeOf } from './blade';
import { outlineShade } from './light';
import { type Pen, Place } from './pen';
import { Style } from './sketch';

/** How far the tip of a level leaf sags, and how steeply the halves rise from the midrib. */
const SAG = 0.24;
const FOLD = 0.3;
const VEIN = 0xf2f6c8;

/** The points of one mark, gathered on the flat blade and then bent into shape together. */
class Tracing {
  breadth = 0;
  sweep = 0;
  sagsLeft = 0;
  private places = new Float64Array(0);
  private count = 0;

  reserve(points: number): void {
    if (this.places.length < points * Place.stride) this.places = resized(this.places, points * Place.stride);
  }

  add(place: number, width: number, radius: number): void {
    const at = this.count++ * Place.stride;
    this.places[at + Place.a] = place;
    this.places[at + Place.l] = width;
    this.places[at + Place.radius] = radius;
  }

  handTo(pen: Pen): void {
    const { places, breadth, sweep, sagsLeft } = this;
    for (let at = 0; at < this.count * Place.stride; at += Place.stride) {
      const left = (places[at + Place.l] * breadth) / 2;
      const ahead = places[at + Place.a] - Math.abs(left) * sweep;
      // The blade stays square to the midrib as that bends.
      places[at + Place.a] = ahead - 2 * SAG * ahead * left * sagsLeft;
      places[at + Place.l] = left;
      places[at + Place.u] = Math.abs(left) * FOLD;
      places[at + Place.sag] = SAG * ahead * ahead;
    }
    pen.points(places, this.count);
    this.count = 0;
  }
}

const tracing = new Tracing();

export function drawLeaf(pen: Pen, color: number, breadth: number, lobes: number): void {
  const { edge, veins, sweep } = bladeOf(lobes, pen.pieces(16));
  const { hair } = pen;
  const outline = lighten(color, outlineShade(pen.pixels));
  tracing.breadth = breadth;
  tracing.sweep = sweep;
  tracing.sagsLeft = pen.sagsLeft;
  tracing.reserve(edge.length);

  for (let side = -1; side <= 1; side += 2) {
    for (let i = 0; i < edge.length; i += 2) tracing.add(edge[i], 0, hair);
    for (let i = edge.length - 2; i >= 0; i -= 2) tracing.add(edge[i], side * edge[i + 1], hair);
    tracing.handTo(pen);
    pen.mark(Style.ribbon, lighten(color, pen.light(0, -side * FOLD, 1)), outline);
  }

  const fine = hair * 0.8 * pen.shows(22);
  for (let i = 0; i < veins.length && fine > 0; i += 3) {
    for (let side = -1; side <= 1; side += 2) {
      tracing.add(veins[i], 0, fine);
      tracing.add(veins[i + 1], side * veins[i + 2], fine * 0.5);
      tracing.handTo(pen);
      pen.line(mix(color, VEIN, 0.32));
    }
  }

  const [base, pieces] = [edge[0], Math.ceil(pen.pieces(16) / 2)];
  const rib = Math.max(hair, pen.pixels * 0.008);
  for (let i = base > 0 ? 0 : 1, from = 0; i <= pieces; i++) {
    const to = base + ((0.95 - base) * i) / pieces;
    tracing.add(from, 0, rib * (1.2 - from));
    tracing.add(to, 0, rib * (1.2 - to));
    tracing.handTo(pen);
    pen.line(i === 0 ? color : mix(color, VEIN, 0.45));
    from = to;
  }
}
