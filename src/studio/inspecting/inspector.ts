import { successorOf } from '../../derivation/word';
import type { Grown } from '../growing/growth';
import { HEAVY } from '../growing/protocol';
import type { Emphasize, Picture, Point, Shown } from '../picture';
import type { Playback } from '../playback';
import { Cell, type Subscribable, Topic } from '../topic';
import { changeAfter, workOf } from './finding';
import { Lineage, type Place, type Run } from './lineage';
import { moduleAt } from './pointing';
import { Selection, type Sighting } from './selection';
import { drawnSoFar, highlight } from './spotlight';
import { type Debut, Survey } from './survey';
import { type PACES, Trace } from './trace';

export type Tab = 'word' | 'turtle' | 'figures';

/** CSS pixels by which a pointer, and a tap, may miss. */
const REACH = { pointer: 8, tap: 20 };
/** Milliseconds for which a pointer must rest before a heavy picture answers. */
const LINGER = 200;

const inspectors = new WeakMap<Picture, Inspector>();

/** The panel, the lanes and the overlay share one inspector. */
export function inspectorOf({ picture }: { picture: Picture }): Inspector {
  const inspector = inspectors.get(picture) ?? new Inspector(picture);
  inspectors.set(picture, inspector);
  return inspector;
}

/** What is pointed at, selected, traced and measured. It does nothing between `close` and the next `open`. */
export class Inspector {
  readonly playback: Playback;
  readonly tab = new Cell<Tab>('word');
  readonly pace = new Cell<keyof typeof PACES>('steady');
  readonly pointed = new Cell<Place | undefined>(undefined);

  private readonly changed = new Topic();
  private readonly surveyed = new Topic();
  private readonly found = new Topic();
  /** When the model, the step, the tab, the selection or the trace has changed. */
  readonly onChange: Subscribable = this.changed;
  readonly onSurvey: Subscribable = this.surveyed;
  /** When a module has been pointed at on the stage. */
  readonly onReveal: Subscribable = this.found;

  growth?: Grown;
  lineage?: Lineage;
  /** The step on show; between two, the later. */
  step = 0;
  selection?: Selection;
  trace?: Trace;
  survey?: Survey;

  private stops: (() => void)[] = [];
  private spotlight?: Emphasize;
  private emphasis?: Emphasize;
  /** The growth of which the stage was last drawn. */
  private drawn?: Grown;
  private pointedAtTime?: number;
  private lingering?: ReturnType<typeof setTimeout>;

  constructor(readonly picture: Picture) {
    this.playback = picture.playback;
  }

  get sighting(): Sighting | undefined {
    return this.selection?.at(this.step);
  }

  /** What is on the stage, unless that is still another step or model. */
  get shown(): Shown | undefined {
    const { shown } = this.picture;
    return this.drawn === this.growth && shown?.frame.transition.after.word.step === this.step ? shown : undefined;
  }

  get hasChanges(): boolean {
    const { growth, step } = this;
    return growth !== undefined && changeAfter(growth.development, step, undefined, 1) !== undefined;
  }

  open(): void {
    const { picture, playback } = this;
    this.tab.value = 'word';
    this.drawn = undefined;
    picture.invalidate();
    this.stops = [
      playback.onChange.subscribe(() => this.follow()),
      playback.clock.onTime.subscribe(() => this.follow()),
      picture.pointer.subscribe(() => this.hover()),
      picture.onDrawn.subscribe(() => this.look()),
      picture.taps.subscribe((point) => this.tap(point)),
      this.pointed.subscribe(() => this.emphasizeSoon()),
      this.pace.subscribe(() => this.trace?.playing && this.trace.play()),
      this.tab.subscribe(() => this.turnTo()),
    ];
    this.follow();
  }

  close(): void {
    for (const stop of this.stops.splice(0)) stop();
    clearTimeout(this.lingering);
    this.take(undefined);
    if (this.picture.emphasize.value === this.emphasis) this.picture.emphasize.value = undefined;
  }

  select(place: Place | undefined): void {
    this.selection = place && this.lineage && new Selection(this.lineage, place);
    this.spotlight = undefined;
    this.announce();
  }

  point(place: Place | undefined): void {
    if (place?.step !== this.pointed.value?.step || place?.index !== this.pointed.value?.index)
      this.pointed.value = place;
  }

  /** Takes the place of all other emphasis, while a production or a symbol is pointed at. */
  illuminate(spotlight: Emphasize | undefined): void {
    this.spotlight = spotlight;
    this.emphasize();
  }

  /** Selects the next thing that this step changed, or the one before. */
  selectChange(direction: 1 | -1): void {
    const { growth, step, sighting } = this;
    this.goTo(step);
    if (growth) this.select(changeAfter(growth.development, step, sighting?.place, direction));
  }

  /** Selects the first module that a production made, or erased, in this step. */
  selectWorkOf(production: number): void {
    const { growth, step } = this;
    this.goTo(step);
    if (growth) this.select(workOf(growth.development, step, production));
  }

  /** Goes to a first appearance, and selects what has appeared. */
  goToDebut(debut: Debut): void {
    this.goTo(debut.step);
    this.select({ step: debut.step, index: debut.module });
  }

  /** Pauses at a step. */
  goTo(step: number): void {
    this.playback.clock.pause();
    this.playback.clock.seek(step);
  }

  /** Goes to a module's step and selects it. A selection that leads there is kept, so that it can be followed back. */
  visit(place: Place): void {
    if (this.selection?.at(place.step).place.index !== place.index) this.select(place);
    this.goTo(place.step);
  }

  /** A module's part of a step's word: itself, with its branch if it is a bracket, or else its successor. */
  partOf({ step, index }: Place, shown: number): Run[] {
    if (!this.growth) return [];
    const { development } = this.growth;
    if (step === shown - 1) return [successorOf(development.word(shown), index)];
    if (step !== shown) return [];
    const { deriver } = development.history;
    const word = development.word(step);
    const { nesting } = deriver.grammar;
    let from = index;
    for (let depth = nesting[word.symbol[from]]; depth < 0 && from > 0; ) depth += nesting[word.symbol[--from]];
    const opens = nesting[word.symbol[from]] > 0;
    return [opens ? { from, to: deriver.endOfBranch(word, from + 1) + 1 } : { from: index, to: index + 1 }];
  }

  private follow(): void {
    const { growth, clock } = this.playback;
    const step = Math.max(0, Math.min(Math.ceil(clock.time), growth?.reached ?? 0));
    const moved = growth !== this.growth || step !== this.step;
    if (growth !== this.growth) this.take(growth);
    if (growth?.done && !this.survey) {
      this.survey = new Survey(growth.model, growth.reached, () => this.surveyed.announce());
      this.surveyed.announce();
    }
    if (!moved) return;
    this.step = step;
    this.pointed.value = undefined;
    // The list of productions changes under the pointer.
    if (this.tab.value === 'word') this.spotlight = undefined;
    this.retrace(Infinity);
  }

  /** Lets go of all that belonged to the last model. */
  private take(growth: Grown | undefined): void {
    this.survey?.cancel();
    this.trace?.dispose();
    this.survey = this.trace = this.selection = undefined;
    this.growth = growth;
    this.lineage = growth && new Lineage(growth.development);
    this.pointed.value = this.spotlight = undefined;
    this.surveyed.announce();
  }

  private turnTo(): void {
    this.pointed.value = this.spotlight = undefined;
    if (this.tab.value === 'turtle') this.goTo(this.step);
    // The turtle takes up its reading at the selected module.
    const place = this.sighting?.place;
    this.retrace(place?.step === this.step ? place.index + 1 : 0);
  }

  private retrace(read: number): void {
    const { growth, step, pace } = this;
    this.trace?.dispose();
    this.trace = undefined;
    if (growth && this.tab.value === 'turtle') {
      const { history } = growth.development;
      const word = history.word(step);
      this.trace = new Trace(history.deriver, word, Math.min(read, word.length), pace, () => this.announce());
    }
    this.announce();
  }

  private announce(): void {
    this.emphasize();
    this.changed.announce();
  }

  /** A heavy picture is not drawn again for every module that the pointer crosses. */
  private emphasizeSoon(): void {
    clearTimeout(this.lingering);
    if ((this.shown?.frame.count ?? 0) < HEAVY) this.emphasize();
    else this.lingering = setTimeout(() => this.emphasize(), LINGER);
  }

  private emphasize(): void {
    clearTimeout(this.lingering);
    const { trace } = this;
    const selection = this.tab.value === 'word' ? this.selection : undefined;
    const pointed = this.pointed.value;
    const runsAt = (step: number): Run[] => {
      const sighting = selection?.at(step);
      const selected = sighting?.place.step === step ? [sighting.issue, ...this.partOf(sighting.place, step)] : [];
      return [...selected, ...(pointed ? this.partOf(pointed, step) : [])];
    };
    if (trace) this.emphasis = drawnSoFar(trace.read);
    else this.emphasis = this.spotlight ?? (selection || pointed ? highlight(runsAt) : undefined);
    this.picture.emphasize.value = this.emphasis;
  }

  private moduleAt(point: Point | undefined, reach: number): Place | undefined {
    const { growth, shown } = this;
    if (!point || !growth || !shown) return undefined;
    return moduleAt(growth.model, shown, point, reach, this.playback.signals.value && !this.trace);
  }

  private look(): void {
    const { growth, clock } = this.playback;
    const isNew = this.drawn !== growth;
    this.drawn = growth;
    if (isNew) this.changed.announce();
    // The plant grows under a pointer that rests.
    if (this.picture.pointer.value && this.pointedAtTime !== clock.time) this.hover();
  }

  private hover(): void {
    this.pointedAtTime = this.playback.clock.time;
    const place = this.moduleAt(this.picture.pointer.value, REACH.pointer);
    this.point(place);
    if (place) this.found.announce();
  }

  private tap(point: Point): void {
    const place = this.moduleAt(point, REACH.tap);
    if (this.trace) {
      if (place) this.trace.seek(place.index + 1);
      return;
    }
    if (place) this.tab.value = 'word';
    this.select(place);
  }
}
