import { expect, test } from 'vitest';
import { differing, inked, stagePixels } from './pixels';
import { inStudio, settled, useBrowser } from './visit';

const visit = useBrowser();

function withoutWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return kind === '2d' ? getContext.call(this, kind, options) : null;
  };
}

const isFlatCanvas = (page) => page.locator('plastochron-stage canvas').evaluate((canvas) => !!canvas.getContext('2d'));

test('without WebGL the studio paints the same pictures on Canvas 2D', async () => {
  const pages = [await visit(), await visit({ before: (page) => page.addInitScript(withoutWebGl) })];
  expect(await Promise.all(pages.map(isFlatCanvas))).toEqual([false, true]);

  const moments = { mycelis: 70.5, 'koch-snowflake': 2.5, 'cordate-leaf': 9.5, 'leafy-bush': 4.5, 'ternary-tree': 4.5 };
  for (const moment of Object.entries(moments)) {
    const pictures = [];
    for (const page of pages) {
      await inStudio(page, (studio, [preset, time]) => studio.openPreset(preset, { time }), moment);
      await settled(page);
      pictures.push(await stagePixels(page));
    }
    const ink = inked(pictures[0]);
    expect(ink, moment[0]).toBeGreaterThan(2000);
    expect(differing(...pictures) / ink, moment[0]).toBeLessThan(0.1);
  }
});
