import { Kind, Shape, type Skeleton } from './skeleton';

/** Radii at the default width: at a tip, per mean segment length; and lower down, per length held up. */
const TIP = 0.014;
const TRUNK = 0.0034;
const DEFAULT_RADIUS = 1 / 40;

/**
 * Thickens each segment with what it carries: the length to its farthest tip, and the total length above it.
 * Both are lengths, so a plant looks the same in any units.
 */
export function taper({ count, parent, kind, length, shape, meanSegment }: Skeleton): void {
  const tip = TIP * meanSegment;
  const load = new Float32Array(count);
  const reach = new Float32Array(count);
  const thickestChild = new Float32Array(count);
  for (let node = count - 1; node >= 0; node--) {
    let radius = thickestChild[node];
    if (kind[node] === Kind.segment) {
      load[node] += Math.abs(length[node]);
      reach[node] += Math.abs(length[node]);
      radius = tip + TRUNK * Math.sqrt(reach[node] * Math.sqrt(reach[node] * load[node]));
      const at = node * Shape.stride;
      shape[at + Shape.startRadius] *= radius / DEFAULT_RADIUS;
      shape[at + Shape.endRadius] *= Math.max(tip, thickestChild[node]) / DEFAULT_RADIUS;
    }
    const below = parent[node];
    if (below < 0 || kind[node] === Kind.move) continue;
    load[below] += load[node];
    reach[below] = Math.max(reach[below], reach[node]);
    thickestChild[below] = Math.max(thickestChild[below], radius);
  }
}
