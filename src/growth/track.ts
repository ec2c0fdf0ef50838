import type { Extent, StepExtents } from './extent';

/** What the camera holds in view: a centre, and how far the plant may reach from it. */
export interface Hold {
  x: number;
  y: number;
  z: number;
  radius: number;
  halfHeight: number;
}

/** A track has this many samples, whatever the number of steps. */
const SAMPLES = 240;
/** Half the width of the smoothing window, in samples: the least and the most. */
const EASE = { least: 4, most: 22 };
/** The most that the view may widen, and narrow before it widens again, over the whole development, in powers of e. */
const FASTEST_WIDENING = 14;
const FASTEST_NARROWING = 0.7;
/** A young plant is given up to this much more room than it needs, so that it is seen to grow. */
const HEADROOM = 1.55;

const NOTHING: Extent = { x: 0, z: 0, radius: 0.5, bottom: -0.2, top: 1, spatial: false };

/** The camera's path: smooth in log space, and never tighter than the plant. */
export class Track {
  readonly spatial: boolean;
  /** Holds every moment at once. */
  readonly whole: Hold;
  private readonly holds: Hold[];
  private readonly span: number;

  constructor(steps: StepExtents[]) {
    this.span = Math.max(1, steps.length - 1);
    this.spatial = steps.some((extents) => extents.some((extent) => extent?.spatial));
    const extents = resample(steps);
    this.whole = holdOf(extents.reduce(union));
    this.holds = smoothHolds(withHeadroom(extents).map(holdOf), easeFor(this.span));
  }

  at(time: number): Hold {
    const place = Math.min(1, Math.max(0, time / this.span)) * SAMPLES;
    const [a, b] = [this.holds[Math.floor(place)], this.holds[Math.ceil(place)]];
    const blend = (key: keyof Hold): number => a[key] + (b[key] - a[key]) * (place % 1);
    return { x: blend('x'), y: blend('y'), z: blend('z'), radius: blend('radius'), halfHeight: blend('halfHeight') };
  }
}

/**
 * With few steps each multiplies the size, fast at first and then slower. The camera must keep to that rhythm, or the
 * plant swells and shrinks on the screen in every step.
 */
const easeFor = (steps: number): number => Math.max(EASE.least, Math.min(EASE.most, Math.round(steps ** 2 / 8)));

const sizeOf = ({ radius, top, bottom }: Extent): number => Math.hypot(radius, (top - bottom) / 2);

function holdOf({ x, z, radius, top, bottom }: Extent): Hold {
  return { x, y: (top + bottom) / 2, z, radius, halfHeight: (top - bottom) / 2 };
}

function union(a: Extent, b: Extent): Extent {
  const apart = Math.hypot(b.x - a.x, b.z - a.z);
  const radius = Math.max(a.radius, b.radius, (apart + a.radius + b.radius) / 2);
  const towardsB = apart > 0 ? Math.min(1, (radius - a.radius) / apart) : 0;
  return { ...between(a, b, towardsB), radius, bottom: Math.min(a.bottom, b.bottom), top: Math.max(a.top, b.top) };
}

function between(a: Extent, b: Extent, u: number): Extent {
  const blend = (key: Exclude<keyof Extent, 'spatial'>): number => a[key] + (b[key] - a[key]) * u;
  return { ...a, x: blend('x'), z: blend('z'), radius: blend('radius'), bottom: blend('bottom'), top: blend('top') };
}

/** SAMPLES + 1 extents at even times, each covering the measurements nearest to it. */
function resample(steps: StepExtents[]): Extent[] {
  const firstDrawn = steps.findIndex((extents) => extents.at(-1));
  let held = steps[firstDrawn]?.at(-1) ?? NOTHING;
  const measured = steps.flatMap((extents, step) =>
    extents.map((extent, i) => {
      if (extent && step > firstDrawn) held = extent;
      return { place: ((step - 1 + (i + 1) / extents.length) / Math.max(1, steps.length - 1)) * SAMPLES, extent: held };
    }),
  );
  if (measured.length === 0) measured.push({ place: 0, extent: held });

  let next = 0;
  const samples = Array.from({ length: SAMPLES + 1 }, (_, place) => {
    while (next < measured.length - 1 && measured[next].place < place) next++;
    const [a, b] = [measured[Math.max(0, next - 1)], measured[next]];
    return between(a.extent, b.extent, a === b ? 0 : Math.min(1, (place - a.place) / (b.place - a.place)));
  });
  for (const { place, extent } of measured) samples[Math.round(place)] = union(samples[Math.round(place)], extent);
  return samples;
}

/** Enlarges early extents about the root, and limits how fast the size can change. */
function withHeadroom(extents: Extent[]): Extent[] {
  const largest = Math.max(...extents.map(sizeOf));
  const sizes = extents.map((extent) => sizeOf(extent) * Math.min(HEADROOM, (largest / sizeOf(extent)) ** 0.25));
  for (let i = SAMPLES - 1; i >= 0; i--)
    sizes[i] = Math.max(sizes[i], sizes[i + 1] * Math.exp(-FASTEST_WIDENING / SAMPLES));
  return extents.map((extent, i) => {
    const factor = sizes[i] / sizeOf(extent);
    const foot = Math.min(extent.top, Math.max(extent.bottom, 0));
    // A plant stands on its root; a figure that merely starts there stays in the middle.
    const upright =
      foot - extent.bottom < (extent.top - extent.bottom) / 5 && extent.top - extent.bottom > extent.radius;
    const pivot = upright ? foot : (extent.top + extent.bottom) / 2;
    const [bottom, top] = [extent.bottom, extent.top].map((y) => pivot + (y - pivot) * factor);
    return { ...extent, radius: extent.radius * factor, bottom, top };
  });
}

function smoothHolds(holds: Hold[], ease: number): Hold[] {
  const sizes = smooth(
    holds.map((hold) => Math.log(Math.hypot(hold.radius, hold.halfHeight))),
    ease,
  ).map(Math.exp);
  // Measured against the size, a plant that grows evenly keeps its root at one place on the screen.
  const [xs, ys, zs] = (['x', 'y', 'z'] as const).map((axis) => {
    const origin = holds[0][axis] - Math.max(-sizes[0], Math.min(sizes[0], holds[0][axis]));
    const relative = smooth(
      holds.map((hold, i) => (hold[axis] - origin) / sizes[i]),
      ease,
    );
    return relative.map((value, i) => origin + value * sizes[i]);
  });
  const reach = (needed: (hold: Hold, i: number) => number): number[] => {
    const logs = holds.map((hold, i) => Math.log(Math.max(needed(hold, i), sizes[i] * 0.3)));
    return envelope(slowToNarrow(logs), ease).map(Math.exp);
  };
  const radii = reach((hold, i) => hold.radius + Math.hypot(hold.x - xs[i], hold.z - zs[i]));
  const halfHeights = reach((hold, i) => hold.halfHeight + Math.abs(hold.y - ys[i]));
  return holds.map((_, i) => ({ x: xs[i], y: ys[i], z: zs[i], radius: radii[i], halfHeight: halfHeights[i] }));
}

/** Keeps room that will be needed again, and gives up the rest, so that the last picture fills the view. */
function slowToNarrow(logs: number[]): number[] {
  const stillNeeded = [...logs];
  for (let i = SAMPLES - 1; i >= 0; i--) stillNeeded[i] = Math.max(logs[i], stillNeeded[i + 1]);
  const held = [...logs];
  for (let i = 1; i <= SAMPLES; i++)
    held[i] = Math.max(logs[i], Math.min(stillNeeded[i], held[i - 1] - FASTEST_NARROWING / SAMPLES));
  return held;
}

/** A weighted running mean. Past each end the values are continued by symmetry, so the ends stay put. */
function smooth(
  values: number[],
  ease: number,
  beyond = (end: number, inside: number): number => 2 * end - inside,
): number[] {
  const valueAt = (i: number): number => {
    if (i < 0) return beyond(values[0], values[-i]);
    return i > SAMPLES ? beyond(values[SAMPLES], values[2 * SAMPLES - i]) : values[i];
  };
  return values.map((_, i) => {
    let sum = 0;
    for (let d = -ease; d <= ease; d++) sum += valueAt(i + d) * (1 + Math.cos((Math.PI * d) / ease));
    return sum / (2 * ease);
  });
}

/** A smooth curve that is nowhere below the values. */
function envelope(values: number[], ease: number): number[] {
  const trend = smooth(values, ease);
  const excess = values.map((value, i) => Math.max(0, value - trend[i]));
  const most = excess.map((_, i) => Math.max(...excess.slice(Math.max(0, i - ease), i + ease + 1)));
  const lift = smooth(most, ease, (_, inside) => inside);
  return trend.map((value, i) => value + lift[i]);
}
