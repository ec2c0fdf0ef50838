import { expect, test } from 'vitest';
import { decodeText } from '../../src/language/decode';

const TEXT = 'axiom: F\r\nδ = 25°\r\nF → F[−F]\r\n';
const little = (text) => Buffer.from(text, 'utf16le');
const big = (text) => little(text).swap16();

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16, little end first', little(TEXT)],
  ['UTF-16, big end first', big(TEXT)],
  ['UTF-16 with a little-endian mark', little(`\ufeff${TEXT}`)],
  ['UTF-16 with a big-endian mark', big(`\ufeff${TEXT}`)],
])('decodes %s', (_, bytes) => {
  expect(decodeText(new Uint8Array(bytes))).toBe(TEXT);
});

test('takes what is not UTF-8 as Windows-1252, with its dashes and quotes', () => {
  expect(decodeText(Uint8Array.of(0x46, 0x96, 0x92, 0x32, 0xb0, 0x80, 0x9f))).toBe('F–’2°€Ÿ');
});

test('an empty file is empty text', () => {
  expect(decodeText(new Uint8Array())).toBe('');
});
