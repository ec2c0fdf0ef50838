// The lines of the table. `ours` and `base` each name a trial and one of its quantities.
// `faster` is the least that base / ours may be, and `within` the most that ours / base may be.
// `runs` is how many fresh processes or pages the samples come from.

const compare = (group, work, baseline, ours, base, target) => ({ group, work, baseline, ours, base, ...target });

export const LINES = [
  compare(
    'derive',
    '`F -> F[+F]F[-F]F` to a million modules, whole history',
    '`lindenmayer`, strings',
    'weed.time',
    'weedBaseline.time',
    { faster: 3, runs: 7 },
  ),
  compare('derive', 'The same, on the first run', '`lindenmayer`, strings', 'weed.first', 'weedBaseline.first', {
    faster: 3,
    runs: 7,
  }),
  compare(
    'derive',
    'A parametric tree to 3.7 million modules, whole history',
    '`lindenmayer`, objects',
    'tree.time',
    'treeBaseline.time',
    { faster: 8, runs: 3 },
  ),
  compare('derive', 'Its memory', '`lindenmayer`, last word only', 'tree.memory', 'treeBaseline.memory', {
    within: 0.5,
  }),
  compare(
    'derive',
    'The memory of its last word',
    '`lindenmayer`, last word only',
    'tree.wordMemory',
    'treeBaseline.memory',
    {},
  ),
  compare(
    'derive',
    'Hogeweg and Hesper a, to 250,000 modules',
    '`lindenmayer`',
    'hogeweg.time',
    'hogewegBaseline.time',
    { faster: 10 },
  ),
  compare(
    'frame',
    'Script for a frame at 100,000 segments',
    '`Graphics`, butt caps, one stroke',
    'frame.time',
    'tessellation.time',
    { faster: 50, only: 'Node' },
  ),
  compare('frame', 'The same', '`Graphics`, butt caps, a stroke a segment', 'frame.time', 'dressedTessellation.time', {
    faster: 50,
    only: 'Node',
  }),
  compare(
    'frame',
    'Script for a frame at 100,000 segments',
    '`Graphics`, butt caps, one stroke',
    'mesh.time',
    'meshBaseline.time',
    { faster: 50, only: 'Chromium' },
  ),
  compare('frame', 'The same', '`Graphics`, butt caps, a stroke a segment', 'mesh.time', 'dressedBaseline.time', {
    faster: 50,
    only: 'Chromium',
  }),
  compare('frame', 'Allocation in that frame', '', 'garbage.memory', undefined, { atMost: 0 }),
  compare('frame', 'Allocation in a frame with 2,048 leaves', '', 'leafGarbage.memory', undefined, {}),
  compare(
    'frame',
    'A whole drawn frame at 12,500 segments',
    '`Graphics`, round caps, one stroke',
    'drawn.drawn',
    'drawnBaseline.drawn',
    { faster: 4, only: 'Chromium' },
  ),
  compare(
    'frame',
    'Script for a frame of the leaf of 2.1 million modules, coarseness 2',
    '',
    'denseLeaf.time',
    undefined,
    {},
  ),
  compare(
    'seek',
    'Seeking at 100,000 segments, to a step not seen before',
    'An ordinary frame',
    'seek.page',
    'seek.frame',
    {
      within: 6,
    },
  ),
  compare(
    'seek',
    'The same, before the worker has planned it: both threads',
    'An ordinary frame',
    'seek.total',
    'seek.frame',
    {
      within: 6,
    },
  ),
  compare('seek', "The page's slowest frame across step boundaries", '', 'playback.time', undefined, {
    atMost: 1000 / 60,
  }),
  compare('scale', 'Ten times the modules, from model to frame', 'Itself', 'manyModules.time', 'fewModules.time', {
    within: 12,
  }),
  compare('scale', 'Its memory', 'Itself', 'manyModules.memory', 'fewModules.memory', { within: 12 }),
  compare('scale', 'Ten times the steps', 'Itself', 'manySteps.time', 'fewSteps.time', { within: 12 }),
  compare('scale', 'Its memory', 'Itself', 'manySteps.memory', 'fewSteps.memory', { within: 12 }),
  compare('machine', 'Filling 100 MB of fresh memory', '', 'freshMemory.time', undefined, {}),
];
