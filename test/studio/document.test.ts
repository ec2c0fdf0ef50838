import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Document } from '../../src/studio/document';

let document;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['performance'] });
  document = new Document();
  document.open({ text: 'a', name: 'a.lsys', steps: 3, seed: '7' }, { preset: 'a' });
});
afterEach(() => vi.useRealTimers());

/** The texts that undoing passes through. */
function undoAll() {
  const texts = [];
  while (document.canUndo) {
    document.undo();
    texts.push(document.text);
  }
  return texts;
}

test('edits are undone and redone in order, and each is announced', () => {
  const heard = [];
  document.onEdit.subscribe(() => heard.push(document.text));
  document.edit('b');
  document.edit('c');
  for (const way of ['undo', 'undo', 'undo', 'redo', 'redo', 'redo']) document[way]();
  expect(heard).toEqual(['b', 'c', 'b', 'a', 'b', 'c']);
});

test('one gesture is undone at once, up to a pause or another gesture', () => {
  document.edit('ab', 'typing');
  vi.advanceTimersByTime(900);
  document.edit('abc', 'typing');
  vi.advanceTimersByTime(900);
  document.edit('abcd', 'typing');
  vi.advanceTimersByTime(1100);
  document.edit('abcde', 'typing');
  document.edit('x', 'angle');
  document.edit('y', 'angle');
  expect(undoAll()).toEqual(['abcde', 'abcd', 'a']);
});

test('an edit after an undo starts afresh, and drops what could be redone', () => {
  document.edit('b');
  document.edit('c', 'typing');
  document.undo();
  document.edit('d', 'typing');
  expect(document.canRedo).toBe(false);
  expect(undoAll()).toEqual(['b', 'a']);
});

test('an edit that changes nothing is none', () => {
  document.edit('a');
  expect(document.canUndo).toBe(false);
  expect(document.source.steps).toBe(3);
});

test('from the first edit the text decides the steps and the seed, and the file keeps its name', () => {
  document.edit('b');
  expect(document.source).toEqual({ text: 'b', name: 'a.lsys' });
});

test('another model starts with no history', () => {
  const cues = [];
  document.onOpen.subscribe((cue) => cues.push(cue));
  document.edit('b');
  document.edit('c');
  document.undo();
  document.open({ text: 'z' }, { id: '1' }, { time: 2 });
  expect([document.canUndo, document.canRedo, document.origin, cues]).toEqual([
    false,
    false,
    { id: '1' },
    [{ time: 2 }],
  ]);
});

test('the history of a huge text forgets its oldest edits first', () => {
  const huge = 'F'.repeat(1_000_000);
  for (let i = 0; i < 60; i++) document.edit(`${i} ${huge}`);
  const remembered = undoAll().map((text) => Number.parseInt(text, 10));
  expect(remembered.length).toBeGreaterThanOrEqual(10);
  expect(remembered.length).toBeLessThan(30);
  expect(remembered).toEqual(remembered.map((_, i) => 58 - i));
});
