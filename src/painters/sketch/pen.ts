import type { View } from '../../growth/camera';
import type { Theme } from '../../growth/theme';
import type { Rotation } from '../../turtle/rotation';
import { surfaceLight } from './light';
import { POINT, type Sketch, Style } from './sketch';

/** Each of an organ's marks lies this many pixels in front of the one before, so that veins stay on their leaf. */
const LIFT = 0.02;

/** Offsets into a point in an organ's own axes. */
export const Place = { stride: 5, a: 0, l: 1, u: 2, radius: 3, sag: 4 } as const;

/** Draws an organ in its own axes, in units of its size: `a` ahead, `l` to the left and `u` up. */
export class Pen {
  /** The organ's size in pixels. */
  pixels = 0;
  /** The radius of a fine line. */
  hair = 0;
  /** Rows of x, y, z in pixels: the origin, then ahead, left, up, and the way down in the world. */
  private readonly axes = new Float64Array(15);
  /** Left and up as the turtle had them. */
  private readonly own = new Float64Array(6);
  private readonly single = new Float64Array(Place.stride);
  private lift = 0;

  constructor(
    readonly sketch: Sketch,
    public theme: Theme,
  ) {}

  place(view: View, x: number, y: number, z: number, q: Rotation, size: number): void {
    const { axes } = this;
    for (let i = 0; i < 3; i++) {
      axes[i] = view.project(i, x, y, z);
      axes[3 + i] = size * view.direct(i, q.headingX, q.headingY, q.headingZ);
      axes[6 + i] = size * view.direct(i, q.leftX, q.leftY, q.leftZ);
      axes[9 + i] = size * view.direct(i, q.upX, q.upY, q.upZ);
      axes[12 + i] = size * view.direct(i, 0, -1, 0) * Math.sqrt(Math.max(0, 1 - q.headingY * q.headingY));
    }
    this.pixels = size * view.scale;
    this.hair = Math.min(Math.max(0.35, 0.42 * view.unit), this.pixels * 0.03);
    this.lift = 0;
  }

  /** Makes `left` the way across the picture, for things that look the same from every side. */
  faceViewer(): void {
    const { axes, pixels } = this;
    const [x, y, z] = [axes[3] / pixels, axes[4] / pixels, axes[5] / pixels];
    const across = Math.hypot(x, y);
    for (let i = 0; i < 6; i++) this.own[i] = axes[6 + i];
    axes[6] = across > 1e-6 ? (y / across) * pixels : pixels;
    axes[7] = across > 1e-6 ? (-x / across) * pixels : 0;
    axes[8] = 0;
    axes[9] = z * axes[7];
    axes[10] = -z * axes[6];
    axes[11] = across * pixels;
  }

  /** Undoes `faceViewer`. */
  faceOwnWay(): void {
    this.axes.set(this.own, 6);
  }

  /** Tips `ahead` towards the viewer, so that a flower on a flat plant shows its face. Follows `faceViewer`. */
  nod(radians: number): void {
    const { axes } = this;
    const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
    for (let i = 0; i < 3; i++) {
      const ahead = axes[3 + i];
      axes[3 + i] = ahead * cosine + axes[9 + i] * sine;
      axes[9 + i] = axes[9 + i] * cosine - ahead * sine;
    }
  }

  /** Moves the origin ahead. */
  advance(a: number): void {
    for (let i = 0; i < 3; i++) this.axes[i] += this.axes[3 + i] * a;
  }

  /** One coordinate, in pixels, of a point in the organ's axes. `sag` moves it downwards, if the organ leans. */
  coordinate(i: number, a: number, l: number, u: number, sag = 0): number {
    const { axes } = this;
    return axes[i] + axes[3 + i] * a + axes[6 + i] * l + axes[9 + i] * u + axes[12 + i] * sag;
  }

  point(a: number, l: number, u: number, radius: number, sag = 0): void {
    const { single } = this;
    single[Place.a] = a;
    single[Place.l] = l;
    single[Place.u] = u;
    single[Place.radius] = radius;
    single[Place.sag] = sag;
    this.points(single, 1);
  }

  /** Adds points from rows of `Place`. Handed over one by one, each of their numbers might cost an allocation. */
  points(places: Float64Array, count: number): void {
    const { axes, sketch, lift } = this;
    const first = sketch.extend(count);
    const { points } = sketch;
    for (let at = 0, to = first; at < count * Place.stride; at += Place.stride, to += POINT) {
      const a = places[at + Place.a];
      const l = places[at + Place.l];
      const u = places[at + Place.u];
      const sag = places[at + Place.sag];
      points[to] = axes[0] + axes[3] * a + axes[6] * l + axes[9] * u + axes[12] * sag;
      points[to + 1] = axes[1] + axes[4] * a + axes[7] * l + axes[10] * u + axes[13] * sag;
      points[to + 2] = axes[2] + axes[5] * a + axes[8] * l + axes[11] * u + axes[14] * sag + lift;
      points[to + 3] = places[at + Place.radius];
    }
  }

  mark(style: number, color: number, edge = color): void {
    this.sketch.mark(style, color, edge);
    this.lift += LIFT;
  }

  line(color: number): void {
    this.mark(Style.line, color);
  }

  dot(style: number, a: number, l: number, u: number, radius: number, color: number): void {
    this.point(a, l, u, radius);
    this.point(a, l, u, radius);
    this.mark(style, color);
  }

  /** How a surface with this normal is lit. */
  light(a: number, l: number, u: number): number {
    const { axes } = this;
    return surfaceLight(
      this.coordinate(0, a, l, u) - axes[0],
      this.coordinate(1, a, l, u) - axes[1],
      this.coordinate(2, a, l, u) - axes[2],
    );
  }

  /** How much of a sag goes to the left, from -1 to 1. */
  get sagsLeft(): number {
    const { axes, pixels } = this;
    return (axes[6] * axes[12] + axes[7] * axes[13] + axes[8] * axes[14]) / (pixels * pixels);
  }

  /** How many pieces a curve as long as the organ needs. */
  pieces(most: number): number {
    return Math.max(3, Math.min(most, Math.ceil(Math.sqrt(this.pixels) * 1.5)));
  }

  /** From 0 to 1 as the organ grows past a size at which a detail begins to show. */
  shows(pixels: number): number {
    return Math.max(0, Math.min(1, this.pixels / pixels - 1));
  }
}
