import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Calls `react` with an element's size whenever that changes, for as long as it is in the page. */
export class Resizing implements ReactiveController {
  private readonly observer: ResizeObserver;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    react: (size: DOMRectReadOnly) => void,
  ) {
    this.observer = new ResizeObserver(([{ contentRect }]) => react(contentRect));
    host.addController(this);
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }
}
