/** Colours are numbers, 0xRRGGBB. */

/** Blends two colours, `amount` running from 0 to 1. */
export const mix = (a: number, b: number, amount: number): number => blend(a, b, weightOf(amount));

/** An amount in 256ths. */
export const weightOf = (amount: number): number => (amount * 256 + 0.5) | 0;

/** The same as `mix`, by weight. Red and blue are blended in one multiplication. */
export function blend(a: number, b: number, w: number): number {
  const redBlue = (Math.imul(a & 0xff00ff, 256 - w) + Math.imul(b & 0xff00ff, w)) >> 8;
  const green = (Math.imul(a & 0xff00, 256 - w) + Math.imul(b & 0xff00, w)) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

/** A place from 0 to 1 along evenly spaced colours. */
export function along(ramp: readonly number[], place: number): number {
  const at = Math.min(1, Math.max(0, place)) * (ramp.length - 1);
  const below = Math.floor(at);
  return mix(ramp[below], ramp[Math.ceil(at)], at - below);
}

/** Towards white for an amount above 0, and towards black below. */
export const lighten = (color: number, amount: number): number =>
  amount < 0 ? mix(color, 0, -amount) : mix(color, 0xffffff, amount);

/** From 0 to 1, roughly as the eye has it. */
export const lightness = (color: number): number =>
  Math.sqrt(0.21 * (color >> 16) ** 2 + 0.72 * ((color >> 8) & 255) ** 2 + 0.07 * (color & 255) ** 2) / 255;

export const hex = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;
