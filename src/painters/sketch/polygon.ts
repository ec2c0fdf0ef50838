import type { View } from '../../growth/camera';
import { lighten } from '../../growth/color';
import type { Frame } from '../../growth/frame';
import { outlineShade, surfaceLight } from './light';
import { BEHIND, POINT, type Sketch, Style } from './sketch';
import type { Wash } from './wash';

/** Of the polygon in hand, in pixels: its normal, whose length is twice its area, and the z of its middle. */
const face = { x: 0, y: 0, z: 0, depth: 0 };

/** Sketches one of the transition's outlines. */
export function drawPolygon(sketch: Sketch, wash: Wash, frame: Frame, view: View, polygon: number): void {
  const { node, start } = frame.transition.outlines;
  const corners = start[polygon + 1] - start[polygon];
  if (corners < 3 || wash.hides(node[polygon])) return;
  const first = sketch.extend(corners);
  const end = first + corners * POINT;
  const { points } = sketch;
  for (let i = 0; i < corners; i++) project(frame, view, start[polygon] + i, points, first + i * POINT);
  measure(points, first, end);

  const across = Math.sqrt(Math.sqrt(face.x * face.x + face.y * face.y + face.z * face.z));
  const hair = Math.min(Math.max(0.35, 0.42 * view.unit), across * 0.06);
  for (let at = first; at < end; at += POINT) points[at + 3] = hair;
  const color = wash.color(node[polygon], face.depth | 0);
  sketch.begin(node[polygon], view.spatial ? face.depth / sketch.depth : BEHIND);
  sketch.mark(Style.polygon, view.spatial ? lit(color) : color, lighten(color, outlineShade(across * 1.5)));
}

const lit = (color: number): number => lighten(color, surfaceLight(face.x, face.y, face.z));

function project(frame: Frame, view: View, corner: number, points: Float32Array, at: number): void {
  const x = frame.corner(corner, 0);
  const y = frame.corner(corner, 1);
  const z = frame.corner(corner, 2);
  for (let axis = 0; axis < 3; axis++) points[at + axis] = view.project(axis, x, y, z);
}

/** Newell's sums give the normal even if the corners are not in one plane. */
function measure(points: Float32Array, first: number, end: number): void {
  face.x = face.y = face.z = face.depth = 0;
  for (let at = first, last = end - POINT; at < end; last = at, at += POINT) {
    face.x += (points[last + 1] - points[at + 1]) * (points[last + 2] + points[at + 2]);
    face.y += (points[last + 2] - points[at + 2]) * (points[last] + points[at]);
    face.z += (points[last] - points[at]) * (points[last + 1] + points[at + 1]);
    face.depth += (points[at + 2] * POINT) / (end - first);
  }
}
