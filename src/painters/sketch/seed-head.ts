import { lighten, mix } from '../../growth/color';
import type { Pen } from './pen';
import { Style } from './sketch';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SEEDS = 15;
const HAIRS = 7;
/** In units of the head's radius: where a seed ends, and where its beak opens into hairs. */
const SEED = 0.34;
const BEAK = 0.52;
/** The angle, in radians, between a beak and its hairs. */
const SPLAY = 0.62;

/** Dark seeds fan out from the cup into most of a sphere, each under a parachute of white hairs. */
export function drawSeedHead(pen: Pen, ripe: number): void {
  const { pappus, background, text, wood, name } = pen.theme;
  const reach = 0.46 * (0.55 + 0.45 * ripe) * Math.sqrt(ripe);
  const onPaper = name === 'paper';
  // White needs a shadow round it, and a grey line, to show on paper.
  const filament = onPaper ? mix(background, text, 0.26) : pappus;
  if (onPaper) {
    pen.dot(Style.glow, 0, 0, 0, pen.pixels * reach * 1.7 * ripe, mix(background, text, 0.6));
    pen.dot(Style.line, 0, 0, 0, pen.pixels * reach * 0.9 * ripe ** 2, pappus);
  } else pen.dot(Style.glow, 0, 0, 0, pen.pixels * reach * 1.8 * ripe, pappus);

  const hair = pen.hair * 0.6 * ripe;
  const seed = lighten(wood, onPaper ? -0.15 : -0.4);
  const splay = SPLAY * ripe * (1 - BEAK);
  for (let n = 0; n < SEEDS; n++) {
    const polar = Math.acos(1 - (1.7 * (n + 0.5)) / SEEDS) * (0.2 + 0.8 * ripe);
    const [ahead, out] = [Math.cos(polar), Math.sin(polar)];
    const [c, s] = [Math.cos(n * GOLDEN_ANGLE), Math.sin(n * GOLDEN_ANGLE)];
    const at = (along: number, over: number, aside: number, radius: number): void => {
      const r = along * out + over * ahead;
      pen.point(reach * (along * ahead - over * out), reach * (r * c - aside * s), reach * (r * s + aside * c), radius);
    };
    at(SEED, 0, 0, hair);
    at(BEAK, 0, 0, hair);
    pen.line(filament);
    for (let k = 0; k < HAIRS; k++) {
      const round = n + (k * 2 * Math.PI) / HAIRS;
      at(BEAK, 0, 0, hair);
      at(0.96, splay * Math.cos(round), splay * Math.sin(round), hair * 0.7);
      pen.line(filament);
    }
    at(0.08, 0, 0, pen.pixels * 0.006 * ripe);
    at(SEED, 0, 0, pen.pixels * 0.014 * ripe);
    pen.line(seed);
  }
}
