import { expect, test } from 'vitest';
import { toI420 } from '../../src/recording/yuv';

test.each([
  ['white', [255, 255, 255], [235, 128, 128]],
  ['black', [0, 0, 0], [16, 128, 128]],
  ['red', [255, 0, 0], [63, 102, 240]],
  ['blue', [0, 0, 255], [32, 240, 118]],
])("%s has BT.709's values, in a picture of odd size", (_, rgb, [y, u, v]) => {
  const rgba = Uint8Array.from({ length: 3 * 4 }, (_, at) => [...rgb, 255][at % 4]);
  expect([...toI420(rgba, 3, 1)]).toEqual([y, y, y, u, u, v, v]);
});
