import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { labelColors } from '../../src/recording/vp9';
import { hasFfmpeg } from './decode';

/** An IVF file has a header of 32 bytes, and each frame one of 12 that starts with its length. */
function framesOf(ivf) {
  const frames = [];
  for (let at = 32; at < ivf.length; at += 12 + ivf.readUInt32LE(at)) {
    frames.push(ivf.subarray(at + 12, at + 12 + ivf.readUInt32LE(at)));
  }
  return frames;
}

const run = (tool, line, input) => execFileSync(tool, ['-v', 'error', ...line.split(' ')], { input });
const spaceOf = (ivf) => String(run('ffprobe', '-show_entries stream=color_space -of csv=p=0 -', ivf)).trim();
const planesOf = (ivf) => run('ffmpeg', '-i - -f rawvideo -', ivf);

test.skipIf(!hasFfmpeg).each([
  ['unknown', 'bt709'],
  ['smpte170m', 'smpte170m'],
])('VP9 whose colour space is %s comes out as %s, with the same pictures', (given, wanted) => {
  const ivf = run(
    'ffmpeg',
    `-f lavfi -i testsrc=s=64x48:d=0.4 -pix_fmt yuv420p -colorspace ${given} -c:v libvpx-vp9 -g 4 -f ivf -`,
  );
  const planes = planesOf(ivf);
  expect(spaceOf(ivf)).toBe(given);
  framesOf(ivf).forEach(labelColors);
  expect(spaceOf(ivf)).toBe(wanted);
  expect(planesOf(ivf).equals(planes)).toBe(true);
});
