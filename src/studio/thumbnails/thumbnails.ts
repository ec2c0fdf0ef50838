import type { Order } from './worker';

interface Job {
  order: Order;
  signal: AbortSignal;
  resolve(picture: Blob | undefined): void;
}

/** Milliseconds: that one picture may take, and that the worker waits for more before it goes. */
const PATIENCE = 15_000;
const IDLE = 2000;
const MOST_KEPT = 400;

const kept = new Map<string, Blob | undefined>();
const queue: Job[] = [];
let worker: Worker | undefined;
let working = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** A small picture of a model, drawn in a worker. Undefined if the model has none, or it is no longer wanted. */
export function thumbnailOf(order: Order, signal: AbortSignal): Promise<Blob | undefined> {
  const key = keyOf(order);
  if (kept.has(key)) return Promise.resolve(kept.get(key));
  return new Promise((resolve) => {
    queue.push({ order, signal, resolve });
    if (!working) work();
  });
}

function keyOf({ source, theme }: Order): string {
  return [theme.name, source.entry, Object.keys(source.files ?? {}), source.text].join('\n');
}

async function work(): Promise<void> {
  working = true;
  for (let job = queue.shift(); job; job = queue.shift()) {
    const key = keyOf(job.order);
    if (!job.signal.aborted && !kept.has(key)) kept.set(key, await draw(job.order));
    job.resolve(kept.get(key));
    for (const [oldest] of kept) if (kept.size > MOST_KEPT) kept.delete(oldest);
  }
  working = false;
  after(IDLE, dismiss);
}

function draw(order: Order): Promise<Blob | undefined> {
  return new Promise((resolve) => {
    const giveUp = (): void => {
      dismiss();
      resolve(undefined);
    };
    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module', name: 'thumbnails' });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = giveUp;
    worker.postMessage(order);
    after(PATIENCE, giveUp);
  });
}

function after(milliseconds: number, action: () => void): void {
  clearTimeout(timer);
  timer = setTimeout(action, milliseconds);
}

function dismiss(): void {
  worker?.terminate();
  worker = undefined;
}
