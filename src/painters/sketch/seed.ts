import type { View } from '../../growth/camera';
import { mix } from '../../growth/color';
import type { Frame } from '../../growth/frame';
import { DEGREE, Rotation } from '../../turtle/rotation';
import { Kind, type Skeleton } from '../../turtle/skeleton';
import { drawBud } from './flower';
import type { Pen } from './pen';

/** In units of line width. */
const LENGTH = 46;
const LEAN = new Rotation().swing(0, 0, 1, -24 * DEGREE);

const drawsNothing = ({ kind }: Skeleton): boolean => kind.every((own) => own === Kind.move || own === Kind.corner);

/** A step that draws nothing shows a seed, which shrinks away as the first growth comes. */
export function drawSeed(pen: Pen, { transition, fraction }: Frame, view: View): void {
  const presence =
    (drawsNothing(transition.before) ? 1 - fraction : 0) + (drawsNothing(transition.after) ? fraction : 0);
  if (presence === 0) return;
  pen.sketch.begin(-1, -1);
  pen.place(view, 0, 0, 0, LEAN, (LENGTH * view.unit * presence) / view.scale);
  pen.faceViewer();
  pen.advance(-0.6);
  drawBud(pen, mix(pen.theme.wood, pen.theme.withered, 0.6), 1, 0.3);
}
