import type { Model, Vector } from '../language/model';
import { Rotation } from '../turtle/rotation';
import { endOf, isOrgan, Kind, Shape } from '../turtle/skeleton';
import { hex, mix } from './color';
import type { Frame } from './frame';
import { PAPER } from './theme';
import { tint } from './tint';

/** A frame as plain data. Points are in turtle steps, before any camera, and lists are in word order. */
export interface FrameData {
  time: number;
  /** `width` is in the model's units. */
  segments: { from: Vector; to: Vector; width: number; color: string; age: number }[];
  organs: { kind: string; at: Vector; heading: Vector; up: Vector; size: number; color: string; age: number }[];
  polygons: { corners: Vector[]; color: string; age: number }[];
  /** `strength` runs from 0 to 1 as a signal fades in. */
  signals: { symbol: string; at: Vector; strength: number }[];
}

const tidy = (value: number): number => Math.round(value * 1e6) / 1e6 + 0;
const vector = (coordinate: (axis: number) => number): Vector => [
  tidy(coordinate(0)),
  tidy(coordinate(1)),
  tidy(coordinate(2)),
];

export function describeFrame(model: Model, frame: Frame): FrameData {
  const { transition, ends, fraction } = frame;
  const colors = tint(model, transition, { theme: PAPER, coloring: model.look.coloring, signals: true });
  const tissue = (node: number): { color: string; age: number } => ({
    color: hex(mix(colors[node * 2], colors[node * 2 + 1], fraction)),
    age: tidy(frame.age(node)),
  });
  const data: FrameData = {
    time: Number(frame.time.toPrecision(15)),
    segments: [],
    organs: [],
    polygons: [],
    signals: [],
  };

  transition.motion.kind.forEach((kind, node) => {
    const end = vector((axis) => endOf(ends, node, axis));
    if (kind === Kind.segment) {
      const from = vector((axis) => frame.start(node, axis));
      data.segments.push({ from, to: end, width: tidy(frame.shape(node, Shape.width)), ...tissue(node) });
    } else if (isOrgan(kind)) {
      const { heading, up } = frame.rotation(node, new Rotation());
      data.organs.push({
        kind: Kind[kind],
        at: end,
        heading: vector((axis) => heading[axis]),
        up: vector((axis) => up[axis]),
        size: tidy(frame.shape(node, Shape.size)),
        ...tissue(node),
      });
    }
  });

  transition.outlines.node.forEach((node, polygon) => {
    const { start } = transition.outlines;
    const corners: Vector[] = [];
    for (let at = start[polygon]; at < start[polygon + 1]; at++) corners.push(vector((axis) => frame.corner(at, axis)));
    data.polygons.push({ corners, ...tissue(node) });
  });

  for (const { symbol, at, strength } of frame.pulses) {
    data.signals.push({
      symbol: model.alphabet[symbol].name,
      at: vector((axis) => at[axis]),
      strength: tidy(strength),
    });
  }
  return data;
}
