import type { Model, Vector } from '../language/model';
import { DEGREE } from '../turtle/rotation';
import type { Development } from './development';
import { homeView, measureStep, slopeOf } from './extent';
import { Track } from './track';

/** What the user has done with the camera. */
export interface Shot {
  /** Hold the whole development in view, rather than follow its growth. */
  pinned: boolean;
  zoom: number;
  /** In units of the picture's shorter side, rightwards and downwards. */
  panX: number;
  panY: number;
  /** Degrees away from the model's own view. A flat model takes no notice of them. */
  turn: number;
  tilt: number;
}

export const HOME: Readonly<Shot> = { pinned: false, zoom: 1, panX: 0, panY: 0, turn: 0, tilt: 0 };

/** A picture's size in pixels. */
export interface Viewport {
  width: number;
  height: number;
  /** Pixels to a unit of line width, glow and text. By default it follows the size, so every size looks alike. */
  unit?: number;
  /** Strips along the top and bottom that the plant should keep clear of. */
  inset?: { top: number; bottom: number };
}

/** The share of the picture that the plant may fill. */
const FILL = 0.9;

export const unitOf = ({ width, height, unit }: Viewport): number => unit ?? Math.sqrt(width * height) / 900;

/** An orthographic projection from turtle steps to pixels: x rightwards, y downwards, z towards the viewer. */
export class View {
  readonly width: number;
  readonly height: number;
  readonly unit: number;
  readonly spatial: boolean;
  /** Pixels to a step. */
  readonly scale: number;
  /** The plant lies within this many pixels of z = 0. */
  readonly depth: number;
  /** Three rows of four. */
  readonly matrix = new Float64Array(12);

  constructor(model: Model, track: Track, time: number, shot: Shot, viewport: Viewport) {
    const { width, height, inset = { top: 0, bottom: 0 } } = viewport;
    const hold = shot.pinned ? track.whole : track.at(time);
    const home = homeView(model);
    const azimuth = track.spatial ? (home.azimuth + shot.turn) * DEGREE : 0;
    const elevation = track.spatial ? Math.max(-90, Math.min(90, home.elevation + shot.tilt)) * DEGREE : 0;
    const [sa, ca, se, ce] = [Math.sin(azimuth), Math.cos(azimuth), Math.sin(elevation), Math.cos(elevation)];

    const halfHeight = hold.halfHeight * ce + hold.radius * Math.max(0, Math.abs(se) - slopeOf(model) * ce);
    const room = Math.max(height / 3, height - inset.top - inset.bottom);
    const fit = (FILL / 2) * Math.min(width / hold.radius, room / halfHeight);
    this.width = width;
    this.height = height;
    this.unit = unitOf(viewport);
    this.spatial = track.spatial;
    this.scale = fit * shot.zoom;
    this.depth = Math.hypot(hold.radius, hold.halfHeight) * this.scale;

    const side = Math.min(width, height);
    const centre = [width / 2 + shot.panX * side, (height + inset.top - inset.bottom) / 2 + shot.panY * side, 0];
    const rows = [
      [ca, 0, -sa],
      [se * sa, -ce, se * ca],
      [ce * sa, se, ce * ca],
    ];
    rows.forEach((row, i) => {
      const [x, y, z] = row.map((entry) => entry * this.scale);
      this.matrix.set([x, y, z, centre[i] - x * hold.x - y * hold.y - z * hold.z], i * 4);
    });
  }

  /** One coordinate of a point's place in the picture. */
  project(axis: number, x: number, y: number, z: number): number {
    return this.direct(axis, x, y, z) + this.matrix[axis * 4 + 3];
  }

  /** The same for a direction. */
  direct(axis: number, x: number, y: number, z: number): number {
    const { matrix } = this;
    return matrix[axis * 4] * x + matrix[axis * 4 + 1] * y + matrix[axis * 4 + 2] * z;
  }

  place(point: Vector): Vector {
    return [this.project(0, ...point), this.project(1, ...point), this.project(2, ...point)];
  }
}

/** Measures every step. The studio does the same in its worker, a step at a time. */
export function trackOf(development: Development): Track {
  return new Track(Array.from({ length: development.model.steps + 1 }, (_, step) => measureStep(development, step)));
}
