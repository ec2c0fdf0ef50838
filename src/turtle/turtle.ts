import { ownChance } from '../derivation/chance';
import { parametersOf, type Word } from '../derivation/word';
import type { Meaning } from '../language/commands';
import { ModelError } from '../language/diagnostics';
import { gaussian } from '../language/expression/functions';
import type { Model, Tropism, TurtleSettings, Vector } from '../language/model';
import { NO_TUBE, Pose } from './pose';
import { DEGREE, Rotation } from './rotation';
import { endOf, Kind, resizeSkeleton, Shape, type Skeleton } from './skeleton';

/** Stems meander once to each side in this many steps. */
const WAVELENGTH = 7;
/** Lengths, widths and sizes are stored in single precision, and their squares must fit too. */
const LARGEST = 1e18;

/** The turtle's state and its elementary moves. `behaviour.ts` says which command makes which. */
export class Turtle {
  pose = new Pose();
  /** The first `depth` entries are the saved poses; the rest are kept for reuse. */
  readonly stack: Pose[] = [];
  depth = 0;
  readonly settings: TurtleSettings;

  /** The module being read: its place in `drawn`, its parameters, its meaning, and the module of the word that it stands for. */
  index = 0;
  firstParameter = 0;
  parameterCount = 0;
  meaning?: Meaning;
  module = 0;

  /** The corners of each polygon that is still open. */
  private readonly polygons: number[][] = [];
  private readonly aim = new Rotation();
  private readonly radiusPerWidth: number;
  private turned = 0;
  private sine = 0;
  private cosine = 1;

  constructor(
    private readonly model: Model,
    /** The word after interpretation. */
    readonly drawn: Word,
    readonly skeleton: Skeleton,
    /** Whether query modules are to be filled. */
    readonly sensing: boolean,
  ) {
    const { turtle, look } = model;
    this.settings = turtle;
    this.radiusPerWidth = look.lines === 'pixel' ? 0.5 : look.widthUnit / 2;
    this.pose.width = turtle.width;
    this.pose.color = turtle.color;
    this.pose.bearing = turtle.heading;
    this.pose.elasticities = turtle.tropisms.map(({ elasticity }) => elasticity);
    this.turn(0, 0, 1, turtle.heading);
  }

  parameter(n: number, otherwise: number): number {
    if (n < this.parameterCount) return this.drawn.parameters[this.firstParameter + n];
    return n === 0 ? (this.meaning?.value ?? otherwise) : otherwise;
  }

  vector(first: number): Vector {
    return [this.parameter(first, 0), this.parameter(first + 1, 0), this.parameter(first + 2, 0)];
  }

  /** This module's angle, with its own jitter. */
  angle(offset = 0): number {
    const { angle, jitter } = this.settings;
    return this.parameter(0, angle + offset) + (jitter.angle && jitter.angle * this.deviate());
  }

  /** This module's length, with its own jitter. */
  stride(): number {
    const { length, jitter } = this.settings;
    const factor = jitter.length ? Math.max(0, 1 + jitter.length * this.deviate()) : 1;
    return this.parameter(0, 1) * length * this.pose.scale * factor;
  }

  /** Turns about one of the turtle's own axes. */
  turn(x: number, y: number, z: number, degrees: number): void {
    // Most models turn by one angle only, so the last sine is nearly always the one needed.
    const size = Math.abs(degrees);
    if (size !== this.turned) {
      this.turned = size;
      this.sine = Math.sin((size * DEGREE) / 2);
      this.cosine = Math.cos((size * DEGREE) / 2);
    }
    const sine = degrees < 0 ? -this.sine : this.sine;
    this.pose.rotation.compose(x * sine, y * sine, z * sine, this.cosine);
  }

  push(): void {
    const saved = this.pose;
    this.pose = this.stack[this.depth] ?? new Pose();
    this.pose.copy(saved);
    this.pose.width *= this.settings.branchFactor;
    this.stack[this.depth++] = saved;
  }

  pop(): void {
    if (this.depth === 0) return;
    const spare = this.pose;
    this.pose = this.stack[--this.depth];
    this.stack[this.depth] = spare;
  }

  forward(kind: number, addsCorner: boolean): void {
    const { pose, settings } = this;
    const from = pose.node;
    const length = this.stride();
    const bends = settings.tropisms.length > 0;
    if (bends) this.bend('before', kind);
    if (settings.waviness) this.meander(length);
    this.advance(kind, pose.rotation, length);
    if (bends) this.bend('after', kind);
    if (!addsCorner || this.polygons.length === 0) return;
    const corners = this.polygons[this.polygons.length - 1];
    if (corners.length === 0) corners.push(from);
    corners.push(pose.node);
  }

  forwardOnBearing(kind: number): void {
    this.advance(kind, this.aim.set(0, 0, 0, 1).swing(0, 0, 1, this.pose.bearing * DEGREE), this.stride());
  }

  /** Goes straight to a point, leaving the heading as it is. */
  reach(kind: number, [x, y, z]: Vector): void {
    const { pose } = this;
    const [dx, dy, dz] = [x - pose.x, y - pose.y, z - pose.z];
    this.advance(kind, this.aim.copy(pose.rotation).face(dx, dy, dz), Math.hypot(dx, dy, dz));
  }

  /** Draws from the last control point to here, and makes this the last. */
  leadTube(): void {
    const { pose, skeleton } = this;
    if (pose.tube !== NO_TUBE && pose.tube !== pose.node) {
      const here: Vector = [pose.x, pose.y, pose.z];
      pose.node = pose.tube;
      [pose.x, pose.y, pose.z] = [0, 1, 2].map((axis) => endOf(skeleton.end, pose.tube, axis));
      this.reach(Kind.segment, here);
      skeleton.shape[pose.node * Shape.stride + Shape.startRadius] = this.radius(pose.tubeWidth);
    }
    pose.tube = pose.node;
    pose.tubeWidth = pose.width;
  }

  openPolygon(): void {
    this.polygons.push([]);
  }

  corner(): void {
    this.polygons.at(-1)?.push(this.addNode(Kind.corner, this.pose.rotation, 0));
  }

  closePolygon(): void {
    const corners = this.polygons.pop();
    if (!corners) return;
    const { polygons } = this.skeleton;
    polygons.node.push(this.addNode(Kind.polygon, this.pose.rotation, 0));
    for (const corner of corners) polygons.corners.push(corner);
    polygons.start.push(polygons.corners.length);
  }

  organ(kind: number, size: number, form = 0, parts = 0): void {
    const scaled = size * (this.meaning?.size ?? 1) * this.settings.length * this.pose.scale;
    this.setShape(this.addNode(kind, this.pose.rotation, 0), this.checked(Math.max(0, scaled)), form, parts);
  }

  /** The line's width in steps, for dots that are given no size. */
  lineWidth(): number {
    return Math.max(0, this.pose.width) * this.model.look.widthUnit;
  }

  /** Writes into the query module being read. */
  answer(values: Vector): void {
    const { word } = this.skeleton;
    if (!this.sensing || word.symbol[this.module] !== this.drawn.symbol[this.index]) return;
    const own = parametersOf(word, this.module);
    // Rounding clears the dust that turns leave, so that `x = 0` holds on the axis.
    for (let i = 0; i < Math.min(3, own.length); i++) own[i] = Math.round(values[i] * 1e10) / 1e10 + 0;
  }

  private advance(kind: number, rotation: Rotation, length: number): void {
    const { pose } = this;
    pose.x += rotation.headingX * length;
    pose.y += rotation.headingY * length;
    pose.z += rotation.headingZ * length;
    pose.distance = this.checked(pose.distance + Math.abs(length));
    if (Math.abs(pose.z) > pose.distance * 1e-7) this.skeleton.flat = false;
    const node = this.addNode(kind, rotation, length);
    if (kind !== Kind.segment) return;
    const radius = this.checked(this.radius(pose.width));
    this.setShape(node, radius, radius, pose.width);
    pose.width *= this.settings.widthChange;
  }

  private radius(width: number): number {
    return Math.max(0, width) * this.radiusPerWidth * Math.abs(this.model.look.lines === 'pixel' ? 1 : this.pose.scale);
  }

  private addNode(kind: number, rotation: Rotation, length: number): number {
    const { skeleton, pose } = this;
    const node = skeleton.count++;
    if (node === skeleton.kind.length) resizeSkeleton(skeleton, node * 2 + 16);
    skeleton.parent[node] = pose.node;
    skeleton.kind[node] = kind;
    skeleton.module[node] = this.module;
    skeleton.order[node] = this.depth;
    rotation.write(skeleton.rotation, node * 4);
    skeleton.end[node * 3] = pose.x;
    skeleton.end[node * 3 + 1] = pose.y;
    skeleton.end[node * 3 + 2] = pose.z;
    skeleton.length[node] = length;
    skeleton.color[node] = pose.color;
    pose.node = node;
    return node;
  }

  private setShape(node: number, a: number, b: number, c: number): void {
    const { shape } = this.skeleton;
    shape[node * Shape.stride] = a;
    shape[node * Shape.stride + 1] = b;
    shape[node * Shape.stride + 2] = c;
  }

  private checked(size: number): number {
    if (size < LARGEST) return size;
    const problem = `in step ${this.drawn.step} a length or width is too large to draw: the limit is ${LARGEST.toExponential()}`;
    throw new ModelError(problem, this.model.axiomSpan);
  }

  private bend(when: Tropism['when'], kind: number): void {
    const { pose } = this;
    // A polygon's outline keeps its shape.
    if (kind === Kind.move && this.polygons.length > 0) return;
    this.settings.tropisms.forEach(({ direction: [x, y, z], angle, when: due }, i) => {
      const strength = due === when ? pose.elasticities[i] * Math.hypot(x, y, z) : 0;
      if (strength) pose.rotation.bend(x, y, z, (between) => strength * Math.sin(between - angle * DEGREE));
    });
  }

  private meander(length: number): void {
    if (this.polygons.length > 0) return;
    const { waviness, length: step } = this.settings;
    const wave = (distance: number): number => Math.sin((2 * Math.PI * distance) / (WAVELENGTH * step || 1));
    this.turn(0, 0, 1, waviness * (wave(this.pose.distance + Math.abs(length)) - wave(this.pose.distance)));
  }

  /** A number round 0 that belongs to this module. */
  private deviate(): number {
    const identity = this.drawn.identity[this.index];
    const u = ownChance(identity, -1);
    return this.settings.jitter.distribution === 'gaussian' ? gaussian(u, ownChance(identity, -2)) : 2 * u - 1;
  }
}
