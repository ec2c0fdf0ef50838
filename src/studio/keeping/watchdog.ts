import type { Notice } from '../notices';
import type { Cue } from '../playback';
import type { Studio } from '../studio';
import { lasting } from './shelf';

/** Milliseconds of strain after which leaving the page counts as giving up on the model. */
const PATIENCE = 10_000;

const markOf = (subject: string): string => `growing:${subject}`;

/** Whether a model is being grown in some tab, or was when its page died. */
export const isSuspect = (id: string): boolean => lasting.get(markOf(id)) !== undefined;

/**
 * Keeps a model that killed or hung the page from doing so at every visit. A mark is stored while the model is being
 * derived or a heavy step is awaited, and only a page that has drawn the result takes it away.
 */
export class Watchdog {
  /** The mark of the open model, while it is stored. */
  private mark?: string;
  private since = 0;
  private cue: Partial<Cue> = {};
  private readonly notice: Notice = {
    message: 'This model was too heavy to open last time, so it has not been grown. Its text is intact, under Edit.',
    problem: true,
    action: { label: 'Try again', run: () => this.retry() },
  };

  constructor(private readonly studio: Studio) {
    const { document, playback, picture, notices } = studio;
    document.onOpen.subscribe((cue) => {
      this.cue = cue;
      this.relax();
      if (isSuspect(this.subject)) playback.hold();
      else this.strain();
    });
    document.onEdit.subscribe(() => (playback.held.value ? this.stayHeld() : this.strain()));
    playback.held.subscribe((held) => (held ? this.stayHeld() : notices.dismiss(this.notice)));
    picture.waiting.subscribe((waiting) => waiting && this.strain());
    picture.onDrawn.subscribe(() => playback.busy || this.relax());
    playback.onChange.subscribe(() => {
      const willDraw = playback.growth && !window.document.hidden;
      if (!playback.busy && !willDraw) this.relax();
    });
    addEventListener('pagehide', () => {
      const isAbandoned = (playback.busy || picture.waiting.value) && performance.now() - this.since > PATIENCE;
      if (!isAbandoned) this.relax();
    });
    // The mark was another tab's, and that has come through.
    addEventListener('storage', () => playback.held.value && !isSuspect(this.subject) && this.retry());
  }

  /** A link or a handed-over file has no id, but this tells one from another well enough. */
  private get subject(): string {
    const { origin, text } = this.studio.document;
    return origin.id ?? origin.preset ?? `${text.length}`;
  }

  private retry(): void {
    this.studio.grow(this.cue);
    this.strain();
  }

  /** An edit may have given the model a new id. */
  private stayHeld(): void {
    lasting.write(markOf(this.subject));
    this.studio.notices.post(this.notice);
  }

  private strain(): void {
    const mark = markOf(this.subject);
    if (mark === this.mark) return;
    this.relax();
    this.mark = mark;
    this.since = performance.now();
    lasting.write(mark);
  }

  private relax(): void {
    if (this.mark) lasting.remove(this.mark);
    this.mark = undefined;
  }
}
