import type { Command } from '../language/commands';
import { NO_TUBE } from './pose';
import { Kind } from './skeleton';
import type { Turtle } from './turtle';

export type Behaviour = (turtle: Turtle) => void;

const OPEN_FLOWER_AGE = 5;

function setElasticity(t: Turtle, index: number, to: (now: number, increment: number) => number): void {
  const tropism = t.settings.tropisms[index];
  if (tropism) t.pose.elasticities = t.pose.elasticities.with(index, to(t.pose.elasticities[index], tropism.increment));
}

export const BEHAVIOUR: Record<Command, Behaviour> = {
  draw: (t) => t.forward(Kind.segment, true),
  move: (t) => t.forward(Kind.move, true),
  drawAside: (t) => t.forward(Kind.segment, false),
  moveAside: (t) => t.forward(Kind.move, false),
  moveTo: (t) => t.reach(Kind.move, t.vector(0)),

  turnLeft: (t) => t.turn(0, 0, 1, t.angle(t.settings.offset) * t.pose.hand),
  turnRight: (t) => t.turn(0, 0, 1, -t.angle() * t.pose.hand),
  pitchDown: (t) => t.turn(1, 0, 0, -t.angle()),
  pitchUp: (t) => t.turn(1, 0, 0, t.angle()),
  rollLeft: (t) => t.turn(0, 1, 0, t.angle()),
  rollRight: (t) => t.turn(0, 1, 0, -t.angle()),
  turnRound: (t) => t.turn(0, 0, 1, t.meaning?.value ?? 180),
  level: (t) => t.pose.rotation.rollTowards([0, 1, 0]),
  face: (t) => t.pose.rotation.face(...t.vector(0)).rollTowards(t.vector(3)),
  mirror: (t) => {
    t.pose.hand *= -1;
  },

  turnBearingLeft: (t) => {
    t.pose.bearing += t.parameter(0, 0) * t.pose.hand;
  },
  turnBearingRight: (t) => {
    t.pose.bearing -= t.parameter(0, 0) * t.pose.hand;
  },
  drawOnBearing: (t) => t.forwardOnBearing(Kind.segment),
  moveOnBearing: (t) => t.forwardOnBearing(Kind.move),

  openBranch: (t) => t.push(),
  closeBranch: (t) => t.pop(),
  // Derivation does the cutting.
  cut: () => undefined,

  narrower: (t) => {
    const { factor, increment } = t.settings.narrowing;
    t.pose.width = t.parameter(0, t.pose.width * factor - increment);
  },
  wider: (t) => {
    const { factor, increment } = t.settings.narrowing;
    t.pose.width = t.parameter(0, (t.pose.width + increment) / (factor || 1));
  },
  nextColor: (t) => {
    t.pose.color = t.parameter(0, t.pose.color + t.settings.colorIncrement);
  },
  previousColor: (t) => {
    t.pose.color = t.parameter(0, t.pose.color - t.settings.colorIncrement);
  },
  raiseColor: (t) => {
    t.pose.color += t.parameter(0, 1);
  },
  lowerColor: (t) => {
    t.pose.color -= t.parameter(0, 1);
  },
  setScale: (t) => {
    t.pose.scale = t.parameter(0, 1);
  },
  scaleBy: (t) => {
    t.pose.scale *= t.parameter(0, 1);
  },
  setElasticity: (t) => setElasticity(t, t.parameter(0, 1) - 1, (now) => t.parameter(1, now)),
  softer: (t) => setElasticity(t, t.parameter(0, 1) - 1, (now, step) => now + t.parameter(1, step)),
  stiffer: (t) => setElasticity(t, t.parameter(0, 1) - 1, (now, step) => now - t.parameter(1, step)),
  elasticity: (t) => setElasticity(t, t.settings.tropisms.length - 1, (now, step) => t.parameter(0, now + step)),

  openPolygon: (t) => t.openPolygon(),
  corner: (t) => t.corner(),
  closePolygon: (t) => t.closePolygon(),
  openTube: (t) => {
    t.pose.tube = NO_TUBE;
    t.leadTube();
  },
  tubePoint: (t) => t.leadTube(),
  closeTube: (t) => {
    t.leadTube();
    t.pose.tube = NO_TUBE;
  },

  leaf: (t) => t.organ(Kind.leaf, t.parameter(0, 1), t.parameter(1, 0.46), t.parameter(2, 0)),
  flower: (t) => t.organ(Kind.flower, t.parameter(1, 1), t.parameter(0, OPEN_FLOWER_AGE), t.parameter(2, 5)),
  fruit: (t) => t.organ(Kind.fruit, t.parameter(0, 0.5)),
  bud: (t) => t.organ(Kind.bud, t.parameter(0, 0.4)),
  ball: (t) => t.organ(Kind.ball, t.parameter(0, t.lineWidth())),
  disc: (t) => t.organ(Kind.disc, t.parameter(0, t.lineWidth())),

  queryPosition: (t) => t.answer([t.pose.x, t.pose.y, t.pose.z]),
  queryHeading: (t) => t.answer(t.pose.rotation.heading),
  queryLeft: (t) => t.answer(t.pose.rotation.left),
  queryUp: (t) => t.answer(t.pose.rotation.up),
};
