import type { View } from '../../growth/camera';
import type { Frame } from '../../growth/frame';
import type { Model } from '../../language/model';
import { Kind, Shape } from '../../turtle/skeleton';
import { type Sketch, Style } from './sketch';
import type { Wash } from './wash';

/** Radii in units of line width: the finest stem, and the finest and boldest even line. */
const FINEST_STEM = 0.42;
const FINEST_LINE = 0.3;
const BOLDEST_LINE = 1.7;
/** An even line's radius, per segment length, at the default width. */
const LINE_SHARE = 0.11;
/** Thinner stems are not worth shading. */
const SHADED_FROM = 0.9;

/** Sketches a frame's segments. This is the hot loop of drawing, so it keeps to numbers. */
export class Stems {
  /** For each node, x, y, z in pixels of the last point drawn on the way to its end. */
  private reached = new Float32Array(0);
  private measured?: { frame: Frame; first: number; last: number };

  constructor(
    private readonly sketch: Sketch,
    private readonly wash: Wash,
  ) {}

  draw(model: Model, frame: Frame, view: View, coarseness: number): void {
    const { sketch, wash } = this;
    const { ends, count, fraction } = frame;
    const { motion, tree, sweep } = frame.transition;
    const { lines, widthUnit } = model.look;
    const { width, height, unit, spatial } = view;
    if (this.reached.length < count * 3) this.reached = new Float32Array(Math.ceil(count * 1.5) * 3);
    const { reached } = this;

    const even = lines === 'even';
    const perRadius = even ? this.evenRadius(frame, view) * 40 : lines === 'pixel' ? unit : view.scale;
    const finest = Math.max(0.28, (even ? FINEST_LINE : FINEST_STEM) * unit);
    const nearness = spatial ? 0.5 / sketch.depth : 0;
    const joined = tree.gap.length === 0;

    for (let node = 0; node < count; node++) {
      const at = node * 3;
      const x1 = view.project(0, ends[at], ends[at + 1], ends[at + 2]);
      const y1 = view.project(1, ends[at], ends[at + 1], ends[at + 2]);
      const z1 = view.project(2, ends[at], ends[at + 1], ends[at + 2]);
      reached[at] = x1;
      reached[at + 1] = y1;
      reached[at + 2] = z1;
      if (motion.kind[node] !== Kind.segment || wash.hides(node)) continue;

      const from = tree.parent[node] * 3;
      const follows = joined && from >= 0;
      const x0 = follows ? reached[from] : projectStart(frame, view, node, 0);
      const y0 = follows ? reached[from + 1] : projectStart(frame, view, node, 1);
      const z0 = follows ? reached[from + 2] : projectStart(frame, view, node, 2);
      const lit = wash.lights(node);
      if (!lit && Math.abs(x1 - x0) + Math.abs(y1 - y0) < coarseness) {
        reached[at] = x0;
        reached[at + 1] = y0;
        reached[at + 2] = z0;
        continue;
      }

      // What is just being born thins to nothing, or it would appear as a dot.
      const born = Math.min(1, frame.presence(node) * 8);
      const least = lit ? unit * 1.6 : finest * born;
      const evenly = even ? ((frame.shape(node, Shape.width) * widthUnit) / 2) * born : 0;
      const r0 = Math.max(least, (even ? evenly : frame.shape(node, Shape.startRadius)) * perRadius);
      const r1 = Math.max(least, (even ? evenly : frame.shape(node, Shape.endRadius)) * perRadius);
      const r = Math.max(r0, r1);
      if (Math.max(x0, x1) < -r || Math.min(x0, x1) > width + r) continue;
      if (Math.max(y0, y1) < -r || Math.min(y0, y1) > height + r) continue;

      const style = r > SHADED_FROM && (spatial || !even) ? Style.stem : Style.line;
      const z = (z0 + z1) / 2;
      sketch.begin(node, lit && !spatial ? 0.25 : (z0 + z1) * nearness);
      sketch.point(x0, y0, z0, r0);
      if (sweep.length > 0 && sweep[node] !== 0 && wash.changes(node)) {
        const u = sweep[node] > 0 ? fraction : 1 - fraction;
        for (let piece = 0; piece < 2; piece++) {
          sketch.point(x0 + (x1 - x0) * u, y0 + (y1 - y0) * u, z0 + (z1 - z0) * u, r0 + (r1 - r0) * u);
          if (piece === 0) sketch.mark(style, wash.color(node, z, sweep[node] > 0 ? 1 : 0));
        }
        sketch.point(x1, y1, z1, r1);
        sketch.mark(style, wash.color(node, z, sweep[node] > 0 ? 0 : 1));
      } else {
        sketch.point(x1, y1, z1, r1);
        sketch.mark(style, wash.color(node, z));
      }
    }
  }

  /** An even line is as bold as the spacing of the figure allows. */
  private evenRadius(frame: Frame, view: View): number {
    if (this.measured?.frame !== frame) {
      const [first, last] = [frame.transition.before, frame.transition.after].map(typicalLength);
      this.measured = { frame, first: first || last, last: last || first };
    }
    const { first, last } = this.measured;
    const wanted = (first + (last - first) * frame.fraction) * view.scale * LINE_SHARE;
    const [finest, boldest] = [FINEST_LINE * view.unit, BOLDEST_LINE * view.unit];
    return finest + ((boldest - finest) * wanted) / (wanted + boldest);
  }
}

function projectStart(frame: Frame, view: View, node: number, axis: number): number {
  return view.project(axis, frame.start(node, 0), frame.start(node, 1), frame.start(node, 2));
}

function typicalLength({ count, kind, length }: Frame['transition']['before']): number {
  let [sum, segments] = [0, 0];
  for (let node = 0; node < count; node++) {
    if (kind[node] !== Kind.segment) continue;
    sum += Math.abs(length[node]);
    segments++;
  }
  return segments && sum / segments;
}
