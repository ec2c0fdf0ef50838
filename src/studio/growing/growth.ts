import { Development } from '../../growth/development';
import type { StepExtents } from '../../growth/extent';
import type { Frame } from '../../growth/frame';
import { Track } from '../../growth/track';
import type { Diagnostic } from '../../language/diagnostics';
import type { Model } from '../../language/model';
import type { Reading, Source } from '../../language/source';
import { type Connect, HEAVY, type Line, type Listener, type Reply, type Step } from './protocol';

/** A growth that has at least its axiom, and so can be shown. */
export type Grown = Growth & { readonly development: Development; readonly model: Model };

/** One source's development as the page has it, filled in by a grower step by step. */
export class Growth implements Listener {
  reading?: Reading;
  /** Ask it only for steps up to `reached`: it would derive any others in the page. */
  development?: Development;
  /** Whether no more steps will come. */
  done = false;
  /** Why it stopped short. */
  fault?: Diagnostic;
  /** Whether its grower has died. */
  orphaned = false;

  private line?: Line;
  private readonly extents: StepExtents[] = [];
  private readonly weights: number[] = [];
  private measured?: Track;
  private planning = false;

  constructor(
    readonly source: Source,
    connect: Connect,
    private readonly changed: (growth: Growth) => void,
  ) {
    this.line = connect(this);
    this.line.send({ type: 'grow', source });
  }

  get model(): Model | undefined {
    return this.development?.model;
  }

  /** The last step that has come; -1 before the axiom. */
  get reached(): number {
    return this.extents.length - 1;
  }

  get track(): Track {
    this.measured ??= new Track(this.extents);
    return this.measured;
  }

  get diagnostics(): Diagnostic[] {
    return [...(this.reading?.diagnostics ?? []), ...(this.fault ? [this.fault] : [])];
  }

  isGrown(): this is Grown {
    return this.reached >= 0;
  }

  /** Undefined while a heavy step is being planned; a change is then announced. It looks ahead in the direction given. */
  frameAt(time: number, direction: 1 | -1): Frame | undefined {
    if (!this.prepare(time)) return undefined;
    const frame = this.development?.frameAt(time);
    const next = direction > 0 ? Math.ceil(time) + 0.5 : Math.floor(time) - 0.5;
    this.prepare(Math.min(this.reached, Math.max(0, next)));
    return frame;
  }

  dispose(): void {
    this.line?.close(!this.done || this.planning);
    this.line = undefined;
  }

  receive(reply: Reply): void {
    if (reply.type === 'read') {
      this.reading = reply.reading;
      this.development = reply.reading.model && new Development(reply.reading.model);
      this.done = !this.development;
    } else if (reply.type === 'steps') {
      for (const step of reply.steps) this.take(step);
      this.done = reply.last;
      this.fault = reply.fault;
    } else {
      this.planning = false;
      this.development?.adopt(this.development.unpack(reply.parcel));
    }
    if (this.done && this.weights.every((weight) => weight < HEAVY)) this.dispose();
    this.changed(this);
  }

  lost(): void {
    this.line = undefined;
    this.done = this.orphaned = true;
    this.changed(this);
  }

  private take({ word, extents, weight }: Step): void {
    this.development?.history.append(word);
    this.extents.push(extents);
    this.weights.push(weight);
    this.measured = undefined;
  }

  /** Whether the frame can be had now. If not, it is asked for, unless another is already on its way. */
  private prepare(time: number): boolean {
    const from = Math.floor(time);
    const to = Math.ceil(time);
    if (this.development?.isReady(time) || Math.max(this.weights[from], this.weights[to]) < HEAVY) return true;
    if (this.line && !this.planning) {
      this.planning = true;
      this.line.send({ type: 'plan', from, to });
    }
    return false;
  }
}
