import type { Model } from '../language/model';
import { DEGREE, Rotation } from '../turtle/rotation';
import { isOrgan, Kind, Shape } from '../turtle/skeleton';
import type { Development } from './development';
import type { Frame } from './frame';

/** An upright cylinder round the plant, so that its framing holds however it is turned. */
export interface Extent {
  x: number;
  z: number;
  radius: number;
  bottom: number;
  top: number;
  /** Whether the plant leaves the plane. */
  spatial: boolean;
}

/** Extents at even intervals through the growth that leads to a step, ending with the step itself. Null where nothing is drawn. */
export type StepExtents = (Extent | null)[];

const DEFAULT_VIEW = { azimuth: 0, elevation: 12 };
/** Past either of these, growth within a step is taken to stay between its ends. */
const MOST_NODES_SAMPLED = 60_000;
const MOST_STEPS_SAMPLED = 60;

export const homeView = (model: Model): { azimuth: number; elevation: number } => model.look.view ?? DEFAULT_VIEW;

/** `bottom` and `top` allow for being seen from above at this slope. */
export const slopeOf = (model: Model): number => Math.tan(Math.min(45, Math.abs(homeView(model).elevation)) * DEGREE);

export function measureStep(development: Development, step: number): StepExtents {
  const { model } = development;
  const { count, flat } = development.skeleton(step);
  const sampled = step > 0 && count <= MOST_NODES_SAMPLED && model.steps <= MOST_STEPS_SAMPLED;
  const between = sampled ? [0.75, 0.5, 0.25].map((back) => extentOf(model, development.frameAt(step - back))) : [];
  const extents = [...between, extentOf(model, development.frameAt(step))];
  return flat ? extents : extents.map((extent) => extent && { ...extent, spatial: true });
}

function extentOf(model: Model, frame: Frame): Extent | null {
  let [left, right, back, front] = [Infinity, -Infinity, Infinity, -Infinity];
  eachPoint(model, frame, (x, _, z, margin) => {
    left = Math.min(left, x - margin);
    right = Math.max(right, x + margin);
    back = Math.min(back, z);
    front = Math.max(front, z);
  });
  if (left > right) return null;

  const spatial = front - back > 1e-5 * (right - left) + 1e-9 || model.look.view !== undefined;
  const slope = spatial ? slopeOf(model) : 0;
  const extent = { x: (left + right) / 2, z: (back + front) / 2, radius: 0, bottom: Infinity, top: -Infinity, spatial };
  eachPoint(model, frame, (x, y, z, margin) => {
    const out = Math.sqrt((x - extent.x) ** 2 + (z - extent.z) ** 2);
    extent.radius = Math.max(extent.radius, out + margin);
    extent.bottom = Math.min(extent.bottom, y - out * slope - margin);
    extent.top = Math.max(extent.top, y + out * slope + margin);
  });
  return extent.radius + extent.top - extent.bottom > 0 ? extent : null;
}

/** Visits points whose margins together cover all that is drawn. */
function eachPoint(model: Model, frame: Frame, visit: (x: number, y: number, z: number, margin: number) => void): void {
  const { ends, count } = frame;
  const { motion, outlines } = frame.transition;
  const hasGirth = model.look.lines === 'model' || model.look.lines === 'taper';
  const rotation = new Rotation();
  for (let node = 0; node < count; node++) {
    const kind = motion.kind[node];
    const x = ends[node * 3];
    const y = ends[node * 3 + 1];
    const z = ends[node * 3 + 2];
    if (kind === Kind.segment) {
      const girth = hasGirth ? frame.shape(node, Shape.startRadius) : 0;
      visit(frame.start(node, 0), frame.start(node, 1), frame.start(node, 2), girth);
      visit(x, y, z, girth);
    } else if (isOrgan(kind)) {
      const size = frame.shape(node, Shape.size);
      if (kind >= Kind.ball) {
        visit(x, y, z, size / 2);
        continue;
      }
      const { headingX, headingY, headingZ } = frame.rotation(node, rotation);
      visit(x, y, z, 0);
      const breadth = kind === Kind.leaf ? Math.max(0.25, frame.shape(node, Shape.form) / 2) : 0.5;
      for (let along = size * 0.4; along > 0 && along < size; along *= kind === Kind.leaf ? 2 : 3) {
        visit(
          x + headingX * along,
          y + headingY * along,
          kind === Kind.leaf ? z + headingZ * along : z,
          size * breadth,
        );
      }
    }
  }
  for (let at = 0; at < outlines.from.length; at++)
    visit(frame.corner(at, 0), frame.corner(at, 1), frame.corner(at, 2), 0);
}
