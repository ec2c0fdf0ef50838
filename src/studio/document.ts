import type { Source } from '../language/source';
import type { Cue } from './playback';
import { type Subscribable, Topic } from './topic';

/** Where a model came from. */
export interface Origin {
  /** The name of a preset's file. */
  preset?: string;
  /** Its key among the user's own models. */
  id?: string;
}

/** Milliseconds within which edits of one gesture are undone together. */
const GESTURE = 1000;
/** Characters that the undo history holds. */
const MEMORY = 20_000_000;

/** The open model. Its text is the single source of truth, and every panel's changes share one undo history. */
export class Document {
  private readonly opened = new Topic<Partial<Cue>>();
  private readonly edited = new Topic();
  /** When another model has taken its place. */
  readonly onOpen: Subscribable<Partial<Cue>> = this.opened;
  /** When its text has changed, by an edit, an undo or a redo. */
  readonly onEdit: Subscribable = this.edited;
  origin: Origin = {};

  private current: Source = { text: '' };
  private past: string[] = [];
  private future: string[] = [];
  private last?: { gesture: string; at: number };

  get source(): Readonly<Source> {
    return this.current;
  }

  get text(): string {
    return this.current.text;
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  open(source: Source, origin: Origin = {}, cue: Partial<Cue> = {}): void {
    this.current = source;
    this.origin = origin;
    this.past = [];
    this.future = [];
    this.last = undefined;
    this.opened.announce(cue);
  }

  /** Edits that name the same gesture, such as typing or one slider, are undone together until there is a pause. */
  edit(text: string, gesture?: string): void {
    if (text === this.text) return;
    const at = performance.now();
    const continues = gesture !== undefined && gesture === this.last?.gesture && at - this.last.at < GESTURE;
    if (!continues) this.past.push(this.text);
    this.past.splice(0, this.past.length - Math.max(10, Math.floor(MEMORY / (text.length + 1000))));
    this.future = [];
    this.last = gesture === undefined ? undefined : { gesture, at };
    this.replace(text);
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  private travel(from: string[], to: string[]): void {
    const text = from.pop();
    if (text === undefined) return;
    to.push(this.text);
    this.last = undefined;
    this.replace(text);
  }

  private replace(text: string): void {
    // From the first edit on, the text alone decides the steps and the seed.
    this.current = { ...this.current, text, steps: undefined, seed: undefined };
    this.edited.announce();
  }
}
