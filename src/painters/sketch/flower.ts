import { lighten, mix } from '../../growth/color';
import type { Pen } from './pen';
import { Style } from './sketch';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** The green cup's length, in units of the open flower's width. */
const CUP = 0.36;
const MOST_PETALS = 48;
const PLUMES = 34;

/** From 0 to 1, gently, as an age runs from one value to another. */
function during(age: number, from: number, to: number): number {
  const u = Math.max(0, Math.min(1, (age - from) / (to - from)));
  return u * u * (3 - 2 * u);
}

/** A pointed, rounded body of length `length`, in a lit half and a shaded one. The pen must face the viewer. */
export function drawBud(pen: Pen, color: number, length: number, girth: number, mouth = 0): void {
  const pieces = pen.pieces(9);
  for (let side = -1; side <= 1; side += 2) {
    for (let i = 0; i <= pieces; i++) pen.point((length * i) / pieces, 0, girth / 2, pen.hair * 0.5);
    for (let i = pieces; i >= 0; i--) {
      const t = i / pieces;
      const out = Math.max(0, Math.sin(Math.PI * t ** 0.7)) ** 0.85 * (1 - mouth * t) + mouth * t;
      pen.point(length * t, side * girth * out, 0, pen.hair);
    }
    pen.mark(Style.ribbon, lighten(color, pen.light(0, side * 0.6, 1)), lighten(color, -0.3));
  }
}

export function drawFruit(pen: Pen, color: number): void {
  pen.dot(Style.ball, 0.48, 0, 0, pen.pixels / 2, color);
  pen.dot(Style.line, 0.03, 0, 0, pen.pixels * 0.1, pen.theme.foliage[2]);
}

/** A bud that opens, stands, closes, and ripens to a seed head. */
export function drawFlower(pen: Pen, color: number, age: number, petals: number, flat: boolean): void {
  const { theme } = pen;
  const open = during(age, 0.4, 3) * (1 - during(age, 10, 13));
  const spent = during(age, 11.5, 14.5);
  const ripe = during(age, 13, 16);

  pen.faceViewer();
  const green = mix(mix(theme.foliage[0], theme.foliage[1], during(age, 0, 3)), theme.withered, ripe * 0.55);
  drawBud(pen, green, CUP, 0.075, 0.8 * during(age, 0, 2));
  pen.advance(CUP - 0.02);
  if (flat) pen.nod(0.95 * Math.max(open, ripe));
  else pen.faceOwnWay();

  const length = 0.5 * (0.35 + 0.65 * during(age, 0, 2.6)) * during(age, -0.2, 0.8) * (1 - spent);
  if (length > 0) {
    const count = Math.max(1, Math.min(MOST_PETALS, Math.round(petals)));
    drawPetals(pen, mix(color, theme.withered, during(age, 10.5, 14) * 0.8), count, length, open);
    drawFlorets(pen, open * (1 - spent));
  }
  if (ripe > 0) drawSeedHead(pen, ripe);
}

function drawPetals(pen: Pen, color: number, count: number, length: number, open: number): void {
  const spread = 0.08 + open * 1.36;
  const [out, rise] = [Math.sin(spread), Math.cos(spread)];
  const breadth = length * Math.min(0.27, 1.5 / count) * (0.45 + 0.55 * open);
  const pieces = pen.pieces(8);
  const edge = mix(lighten(color, -0.2), pen.theme.floret, 0.35);
  const facesAway = pen.coordinate(2, 1, 0, 0) < pen.coordinate(2, 0, 0, 0);
  for (let petal = 0; petal < count; petal++) {
    const [c, s] = [Math.cos((petal * 2 * Math.PI) / count + 1.57), Math.sin((petal * 2 * Math.PI) / count + 1.57)];
    const at = (t: number, across: number, radius: number): void => {
      const r = length * t * out;
      pen.point(length * t * rise + 0.06 * open * t * (1 - t), r * c - across * s, r * s + across * c, radius);
    };
    for (let i = 0; i <= 2 * pieces + 1; i++) {
      // Pieces crowd towards the blunt tip, where the outline turns fastest.
      const t = Math.sin(((i <= pieces ? i : 2 * pieces + 1 - i) / pieces) * (Math.PI / 2));
      const width = (0.22 + 0.95 * t ** 0.9) * (1 - 0.6 * t ** 9);
      at(t, (i <= pieces ? 1 : -1) * breadth * width, pen.hair);
    }
    pen.mark(Style.ribbon, lighten(color, pen.light(out, -rise * c, -rise * s) * (facesAway ? 0.7 : 0.4) + 0.03), edge);
    const crease = pen.hair * 0.6 * pen.shows(20);
    for (let side = -1; side <= 1 && crease > 0; side += 2) {
      at(0.2, side * breadth * 0.12, crease);
      at(0.97, side * breadth * 0.26, crease);
      pen.line(mix(color, edge, 0.5));
    }
  }
}

function drawFlorets(pen: Pen, open: number): void {
  const { floret } = pen.theme;
  pen.dot(Style.ball, 0.02, 0, 0, pen.pixels * 0.07 * open, floret);
  const radius = pen.pixels * 0.016 * open * pen.shows(16);
  for (let n = 0; n < 5 && radius > 0; n++) {
    const [l, u] = [0.1 * open * Math.cos(n * 1.2566), 0.1 * open * Math.sin(n * 1.2566)];
    pen.point(0.03, l * 0.3, u * 0.3, radius * 0.6);
    pen.point(0.12 * open, l, u, radius);
    pen.line(lighten(floret, -0.15));
  }
}

/** Plumes fan out from the cup into most of a sphere. */
function drawSeedHead(pen: Pen, ripe: number): void {
  const { pappus, background, text, wood, name } = pen.theme;
  const reach = 0.36 * (0.55 + 0.45 * ripe) * Math.sqrt(ripe);
  // White needs a grey line to show on paper.
  const filament = name === 'paper' ? mix(background, text, 0.36) : mix(pappus, background, 0.18);
  if (name === 'paper') pen.dot(Style.line, 0, 0, 0, pen.pixels * reach * ripe ** 2, pappus);
  else pen.dot(Style.glow, 0, 0, 0, pen.pixels * reach * 1.5 * ripe, pappus);

  const hair = pen.hair * 0.62 * ripe;
  const tufts = pen.shows(10);
  for (let n = 0; n < PLUMES; n++) {
    const polar = Math.acos(1 - (1.75 * (n + 0.5)) / PLUMES) * (0.2 + 0.8 * ripe);
    const [c, s] = [Math.cos(n * GOLDEN_ANGLE), Math.sin(n * GOLDEN_ANGLE)];
    const at = (r: number, tilt: number, aside: number, radius: number): void => {
      const out = r * Math.sin(polar + tilt);
      pen.point(r * Math.cos(polar + tilt), out * c - aside * s, out * s + aside * c, radius);
    };
    at(0.03, 0, 0, hair);
    at(reach * 0.74, 0, 0, hair * 0.8);
    pen.line(filament);
    for (let k = 0; k < 4 && tufts > 0; k++) {
      at(reach * 0.74, 0, 0, hair * tufts * 0.8);
      at(reach * 1.04, 0.2 * Math.cos(k * 1.57 + n), reach * 0.2 * Math.sin(k * 1.57 + n), hair * tufts * 0.55);
      pen.line(filament);
    }
  }
  pen.dot(Style.ball, 0, 0, 0, pen.pixels * 0.05 * ripe, wood);
}
