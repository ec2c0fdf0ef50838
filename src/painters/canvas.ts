import { hex, lighten } from '../growth/color';
import { BALL, ballShade, glowOpacity, LIGHT, STOPS, stemShade } from './sketch/light';
import { isFill, POINT, type Sketch, Style } from './sketch/sketch';

/** A browser's 2D context, on or off screen, or that of @napi-rs/canvas. */
export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Below this radius a gradient cannot be seen, and costs far more than a plain line. */
const GRADIENT_FROM = 1.3;

/** Paints from back to front. Without a background, the canvas is left transparent. */
export function paintCanvas(context: Context, sketch: Sketch, background?: number): void {
  context.clearRect(0, 0, sketch.width, sketch.height);
  if (background !== undefined) {
    context.fillStyle = hex(background);
    context.fillRect(0, 0, sketch.width, sketch.height);
  }
  context.lineCap = context.lineJoin = 'round';
  for (let i = 0; i < sketch.count; i++) {
    const mark = sketch.order[i];
    const style = sketch.style[mark];
    if (isFill(style)) paintFill(context, sketch, mark);
    else if (style === Style.ball || style === Style.glow) paintRound(context, sketch, mark);
    else paintStroke(context, sketch, mark);
  }
}

function paintFill(context: Context, { first, points, color, edge }: Sketch, mark: number): void {
  context.beginPath();
  for (let at = first[mark] * POINT; at < first[mark + 1] * POINT; at += POINT)
    context.lineTo(points[at], points[at + 1]);
  context.closePath();
  context.fillStyle = hex(color[mark]);
  context.fill();
  const radius = points[first[mark + 1] * POINT - 1];
  if (radius <= 0) return;
  context.strokeStyle = hex(edge[mark]);
  context.lineWidth = radius * 2;
  context.stroke();
}

function paintRound(context: Context, sketch: Sketch, mark: number): void {
  const [x, y, , radius] = sketch.points.subarray(sketch.first[mark] * POINT);
  const color = sketch.color[mark];
  if (!(radius > 0)) return;
  const glows = sketch.style[mark] === Style.glow;
  const offset = glows ? 0 : BALL.offset;
  const [cx, cy] = [x + LIGHT.x * offset * radius, y + LIGHT.y * offset * radius];
  const gradient = context.createRadialGradient(cx, cy, 0, cx, cy, radius * (1 + offset));
  for (const stop of STOPS) {
    const opacity = Math.round(255 * glowOpacity(stop));
    const shade = lighten(color, ballShade(stop));
    gradient.addColorStop(stop, glows ? hex(color) + opacity.toString(16).padStart(2, '0') : hex(shade));
  }
  context.fillStyle = gradient;
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function paintStroke(context: Context, sketch: Sketch, mark: number): void {
  const [x0, y0, , r0, x1, y1, , r1] = sketch.points.subarray(sketch.first[mark] * POINT);
  const radius = (r0 + r1) / 2;
  if (!(radius > 0)) return;
  const color = sketch.color[mark];
  const heading = Math.atan2(y1 - y0, x1 - x0);
  let paint: string | CanvasGradient = hex(color);

  if (sketch.style[mark] === Style.stem && radius > GRADIENT_FROM) {
    const [nx, ny] = [-Math.sin(heading), Math.cos(heading)];
    const facing = Math.max(-1, Math.min(1, 2 * (nx * LIGHT.x + ny * LIGHT.y)));
    paint = context.createLinearGradient(x0 - nx * radius, y0 - ny * radius, x0 + nx * radius, y0 + ny * radius);
    for (const stop of STOPS) paint.addColorStop(stop, hex(lighten(color, stemShade(stop, facing))));
  }

  context.beginPath();
  if (Math.abs(r0 - r1) < 0.1 && (x0 !== x1 || y0 !== y1)) {
    context.moveTo(x0, y0);
    context.lineTo(x1, y1);
    context.lineWidth = radius * 2;
    context.strokeStyle = paint;
    context.stroke();
  } else {
    context.arc(x0, y0, r0, heading + Math.PI / 2, heading - Math.PI / 2);
    context.arc(x1, y1, r1, heading - Math.PI / 2, heading + Math.PI / 2);
    context.fillStyle = paint;
    context.fill();
  }
}
