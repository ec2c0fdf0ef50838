import { HOME, type Shot, trackOf, View, type Viewport } from '../growth/camera';
import type { Development } from '../growth/development';
import type { Scheme } from '../growth/tint';
import type { Track } from '../growth/track';
import type { Sketch } from './sketch/sketch';
import { Sketcher } from './sketch/sketcher';

/** A development with its camera track: all that is needed to sketch any moment, for a still or a film. */
export class Scene {
  private readonly sketcher = new Sketcher();

  constructor(
    readonly development: Development,
    readonly track: Track = trackOf(development),
  ) {}

  /** The sketch holds only until the next call. */
  sketch(time: number, viewport: Viewport, scheme: Scheme, shot: Shot = HOME): Sketch {
    const { development, track } = this;
    const view = new View(development.model, track, time, shot, viewport);
    return this.sketcher.draw(development.model, development.frameAt(time), view, scheme);
  }
}
