import type { View } from '../../growth/camera';
import { mix } from '../../growth/color';
import { type Frame, Organ } from '../../growth/frame';
import { DEGREE } from '../../turtle/rotation';
import { drawBud } from './flower';
import type { Pen } from './pen';

/** In units of line width. */
const LENGTH = 46;

const seed = new Organ();
seed.rotation.swing(0, 0, 1, -24 * DEGREE);

/** A step that draws nothing shows a seed, which shrinks away as the first growth comes. */
export function drawSeed(pen: Pen, { transition, fraction }: Frame, view: View): void {
  const presence = (transition.before.blank ? 1 - fraction : 0) + (transition.after.blank ? fraction : 0);
  if (presence === 0) return;
  pen.sketch.begin(-1, -1);
  seed.size = (LENGTH * view.unit * presence) / view.scale;
  pen.place(view, seed);
  pen.faceViewer();
  pen.advance(-0.6);
  drawBud(pen, mix(pen.theme.wood, pen.theme.withered, 0.6), 1, 0.3);
}
