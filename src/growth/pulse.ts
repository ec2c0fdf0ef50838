import type { Vector } from '../language/model';
import { endOf } from '../turtle/skeleton';
import type { Journey } from './journeys';

/** A signal at one moment. */
export interface Pulse {
  /** Index into the model's signals. */
  signal: number;
  symbol: number;
  at: Vector;
  /** From 0 to 1. */
  strength: number;
  /** The first `trailPoints` are used, nearest first: x, y, z, and how much of the trail's brightness is left there. */
  trail: Float64Array;
  trailPoints: number;
}

export const TRAIL_STRIDE = 4;

export function pulseFor({ signal, symbol, route }: Journey): Pulse {
  const trail = new Float64Array((route.length + 1) * TRAIL_STRIDE);
  return { signal, symbol, at: [0, 0, 0], strength: 0, trail, trailPoints: 0 };
}

function distance(ends: Float64Array, a: number, b: number): number {
  const x = endOf(ends, a, 0) - endOf(ends, b, 0);
  const y = endOf(ends, a, 1) - endOf(ends, b, 1);
  const z = endOf(ends, a, 2) - endOf(ends, b, 2);
  return Math.sqrt(x * x + y * y + z * z);
}

/** Puts a pulse at fraction `u` of its way, measured along the stems as they are now. */
export function placePulse(pulse: Pulse, journey: Journey, ends: Float64Array, u: number): void {
  const { route, start, strength, trail } = journey;
  let way = 0;
  for (let i = start + 1; i < route.length; i++) way += distance(ends, route[i - 1], route[i]);

  // It has passed route[passed], by `beyond`.
  let passed = start;
  let beyond = journey.rides ? way : way * u;
  let leg = 0;
  for (; passed < route.length - 1; passed++) {
    leg = distance(ends, route[passed], route[passed + 1]);
    if (beyond < leg) break;
    beyond -= leg;
  }
  const next = route[Math.min(passed + 1, route.length - 1)];
  for (let axis = 0; axis < 3; axis++) {
    const from = endOf(ends, route[passed], axis);
    pulse.at[axis] = from + (endOf(ends, next, axis) - from) * (leg ? beyond / leg : 0);
  }
  pulse.strength = strength[0] + (strength[1] - strength[0]) * u;
  layTrail(pulse, route, passed, ends, trail[0] + (trail[1] - trail[0]) * u);
}

function layTrail(pulse: Pulse, route: number[], passed: number, ends: Float64Array, length: number): void {
  const { trail } = pulse;
  for (let axis = 0; axis < 3; axis++) trail[axis] = pulse.at[axis];
  trail[3] = 1;
  pulse.trailPoints = 1;
  for (let i = passed, left = length; i >= 0 && left > 0; i--) {
    const at = pulse.trailPoints * TRAIL_STRIDE;
    let squares = 0;
    for (let axis = 0; axis < 3; axis++) {
      trail[at + axis] = endOf(ends, route[i], axis) - trail[at - TRAIL_STRIDE + axis];
      squares += trail[at + axis] ** 2;
    }
    if (squares === 0) continue;
    const leg = Math.sqrt(squares);
    const taken = Math.min(1, left / leg);
    for (let axis = 0; axis < 3; axis++) trail[at + axis] = trail[at - TRAIL_STRIDE + axis] + trail[at + axis] * taken;
    left = Math.max(0, left - leg);
    trail[at + 3] = left / length;
    pulse.trailPoints++;
  }
}
