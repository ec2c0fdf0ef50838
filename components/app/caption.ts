import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Studio } from '../../src/studio/studio';
import { controls } from '../shared/controls';
import { Watch } from '../shared/watch';

/** The model's name and what to watch for, set like the caption of a plate. It shortens as the stage narrows. */
@customElement('plastochron-caption')
export class Caption extends LitElement {
  @property({ attribute: false }) studio!: Studio;

  protected readonly watch = new Watch(this, () => [this.studio.playback.onChange]);

  static override styles = [
    controls,
    css`
      :host {
        display: block;
        width: clamp(200px, 23cqw, 330px);
        overflow-wrap: anywhere;
        text-shadow: 0 0 4px var(--ground), 0 0 4px var(--ground), 0 0 10px var(--ground);
      }
      h1,
      p {
        display: -webkit-box;
        margin: 0;
        overflow: hidden;
        -webkit-box-orient: vertical;
        -webkit-line-clamp: 7;
      }
      h1 {
        font: 500 30px / 1.25 var(--serif);
        letter-spacing: -0.01em;
        -webkit-line-clamp: 3;
      }
      p {
        margin-top: 10px;
        color: var(--quiet);
        font: 15px / 1.45 var(--serif);
      }
      .source {
        font-size: 12.5px;
        font-style: italic;
      }
      @container (max-width: 960px) or (max-height: 420px) {
        :host {
          width: 70cqw;
        }
        h1 {
          font-size: 21px;
          -webkit-line-clamp: 1;
        }
        p {
          display: none;
        }
      }
    `,
  ];

  override updated(): void {
    document.title = `${this.studio.title} · Plastochron`;
  }

  override render(): TemplateResult {
    const { description, source } = this.studio.playback.model?.about ?? {};
    return html`
      <h1>${this.studio.title}</h1>
      ${description ? html`<p>${description}</p>` : nothing} ${source ? html`<p class="source">${source}</p>` : nothing}
    `;
  }
}
