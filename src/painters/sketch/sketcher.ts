import type { View } from '../../growth/camera';
import { lighten } from '../../growth/color';
import type { Frame } from '../../growth/frame';
import { PAPER } from '../../growth/theme';
import { type Scheme, tint } from '../../growth/tint';
import type { Model } from '../../language/model';
import { Rotation } from '../../turtle/rotation';
import { isOrgan, Kind, ROOT, Shape } from '../../turtle/skeleton';
import { drawBud, drawFlower, drawFruit } from './flower';
import { drawLeaf } from './leaf';
import { outlineShade, surfaceLight } from './light';
import { Pen } from './pen';
import { drawSeed } from './seed';
import { drawPulses } from './signals';
import { Sketch, Style } from './sketch';
import { Stems } from './stems';
import { Wash } from './wash';

export interface SketchOptions extends Scheme {
  /** For each node of the frame, one of `Emphasis`. */
  emphasis?: Uint8Array;
  /** Runs of segments shorter than this many pixels are drawn as one. */
  coarseness?: number;
}

/** In a flat picture, blades lie behind the stems and flowers in front. */
const BEHIND = -0.5;
const BEFORE = 0.5;

/** Turns frames into sketches. It reuses its buffers, so a sketch holds only until the next. */
export class Sketcher {
  private readonly sketch = new Sketch();
  private readonly pen = new Pen(this.sketch, PAPER);
  private readonly wash = new Wash();
  private readonly stems = new Stems(this.sketch, this.wash);
  private readonly rotation = new Rotation();
  private tinted?: { frame: Frame; scheme: Scheme; colors: Uint32Array };

  draw(model: Model, frame: Frame, view: View, options: SketchOptions): Sketch {
    const { sketch, pen } = this;
    sketch.clear(view.width, view.height, view.spatial, view.depth * 1.5 + 50 * view.unit);
    pen.theme = options.theme;
    this.wash.begin(this.colorsOf(model, frame, options), frame, view, options);

    this.stems.draw(model, frame, view, options.coarseness ?? 0);
    this.drawPolygons(frame, view);
    const { kind } = frame.transition.motion;
    for (let node = 0; node < frame.count; node++)
      if (isOrgan(kind[node])) this.drawOrgan(frame, view, node, kind[node]);
    drawSeed(pen, frame, view);
    if (options.signals)
      drawPulses(sketch, options.emphasis ? this.unhidden(frame) : frame.pulses, view, options.theme);
    return sketch.finish();
  }

  /** A pulse is hidden with the stem that it is making for. */
  private unhidden({ pulses, transition }: Frame): Frame['pulses'] {
    return pulses.filter((_, i) => !this.wash.hides(transition.journeys[i].route.at(-1) ?? ROOT));
  }

  private colorsOf(model: Model, frame: Frame, { theme, coloring, signals }: Scheme): Uint32Array {
    const { tinted } = this;
    const last = tinted?.scheme;
    if (tinted?.frame === frame && last?.theme === theme && last.coloring === coloring && last.signals === signals) {
      return tinted.colors;
    }
    const scheme = { theme, coloring, signals };
    this.tinted = { frame, scheme, colors: tint(model, frame.transition, scheme) };
    return this.tinted.colors;
  }

  private drawPolygons(frame: Frame, view: View): void {
    const { sketch, wash } = this;
    const { node, start } = frame.transition.outlines;
    for (let polygon = 0; polygon < node.length; polygon++) {
      const [from, to] = [start[polygon], start[polygon + 1]];
      if (to - from < 3 || wash.hides(node[polygon])) continue;

      // Newell's sums give the normal, whose length is twice the area, even if the corners are not in one plane.
      let [nx, ny, nz, cx, cy, cz] = [0, 0, 0, 0, 0, 0];
      for (let at = from, last = to - 1; at < to; last = at++) {
        const [x, y, z] = [frame.corner(at, 0), frame.corner(at, 1), frame.corner(at, 2)];
        const [px, py, pz] = [frame.corner(last, 0), frame.corner(last, 1), frame.corner(last, 2)];
        nx += (py - y) * (pz + z);
        ny += (pz - z) * (px + x);
        nz += (px - x) * (py + y);
        cx += x;
        cy += y;
        cz += z;
      }
      const across = Math.sqrt(Math.sqrt(nx * nx + ny * ny + nz * nz)) * view.scale;
      const hair = Math.min(Math.max(0.35, 0.42 * view.unit), across * 0.06);
      const depth = view.project(2, cx / (to - from), cy / (to - from), cz / (to - from));
      sketch.begin(node[polygon], view.spatial ? depth / sketch.depth : BEHIND);
      for (let at = from; at < to; at++) {
        const [x, y, z] = [frame.corner(at, 0), frame.corner(at, 1), frame.corner(at, 2)];
        sketch.point(view.project(0, x, y, z), view.project(1, x, y, z), view.project(2, x, y, z), hair);
      }
      const light = surfaceLight(view.direct(0, nx, ny, nz), view.direct(1, nx, ny, nz), view.direct(2, nx, ny, nz));
      const color = wash.color(node[polygon], depth);
      sketch.mark(
        Style.polygon,
        view.spatial ? lighten(color, light) : color,
        lighten(color, outlineShade(across * 1.5)),
      );
    }
  }

  private drawOrgan(frame: Frame, view: View, node: number, kind: number): void {
    const { sketch, pen, wash } = this;
    const { ends } = frame;
    const size = frame.shape(node, Shape.size);
    if (size * view.scale < 0.05 || wash.hides(node)) return;
    pen.place(view, ends[node * 3], ends[node * 3 + 1], ends[node * 3 + 2], frame.rotation(node, this.rotation), size);
    const [x, y] = [pen.coordinate(0, 0, 0, 0), pen.coordinate(1, 0, 0, 0)];
    const reach = pen.pixels * 1.5;
    if (x < -reach || y < -reach || x > view.width + reach || y > view.height + reach) return;

    const depth = pen.coordinate(2, kind < Kind.ball ? 0.5 : 0, 0, 0);
    sketch.begin(node, view.spatial ? depth / sketch.depth : kind === Kind.leaf ? BEHIND : BEFORE);
    const color = wash.color(node, depth);
    const [form, parts] = [frame.shape(node, Shape.form), frame.shape(node, Shape.parts)];
    if (kind === Kind.leaf) drawLeaf(pen, color, form, parts);
    else if (kind === Kind.flower) drawFlower(pen, color, form, parts, !view.spatial);
    else if (kind === Kind.fruit) drawFruit(pen, color);
    else if (kind === Kind.bud) {
      pen.faceViewer();
      drawBud(pen, color, 1, 0.24);
    } else pen.dot(kind === Kind.ball ? Style.ball : Style.line, 0, 0, 0, pen.pixels / 2, color);
  }
}
