import { pdfOf } from '../painters/pdf';
import { paintPicture } from '../painters/picture';
import { svgOf } from '../painters/svg';
import type { Composer } from './compose';
import type { Easel } from './record';

/** A still's file. The easel is asked for only if there are pixels to paint. */
export async function recordStill(composer: Composer, easelOf: () => Easel | Promise<Easel>): Promise<Uint8Array> {
  const { format, pen } = composer.plan;
  if (format === 'svg') return new TextEncoder().encode(svgOf(composer.still(), pen));
  if (format === 'pdf') return pdfOf(composer.still(), pen);
  const easel = await easelOf();
  paintPicture(easel.context, composer.still());
  return easel.png();
}
