import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { download, fileNameFor } from '../../src/studio/download';
import { openSaved } from '../../src/studio/keeping/autosave';
import { duplicate, recordsOf, spellAge } from '../../src/studio/keeping/listing';
import { isSaved, type Saved, type Unreadable } from '../../src/studio/keeping/record';
import { isSuspect } from '../../src/studio/keeping/watchdog';
import type { Studio } from '../../src/studio/studio';
import { controls } from '../shared/controls';
import { Watch } from '../shared/watch';
import { FILE_ICONS, section } from './look';
import '../shared/thumbnail';

const FAULTS = { later: 'Model from a later release', damaged: 'Damaged model' };

const nameOf = (record: Saved | Unreadable): string => (isSaved(record) ? record.title : FAULTS[record.fault]);

/** The list of the user's own models. One that is deleted leaves a row behind from which it can be brought back. */
@customElement('plastochron-models')
export class Models extends LitElement {
  @property({ attribute: false }) studio!: Studio;
  private readonly deleted = new Map<Saved | Unreadable, () => void>();

  protected readonly watch = new Watch(this, () => {
    const { document, playback, library } = this.studio;
    return [document.onOpen, playback.theme, playback.onChange, library.changes];
  });

  static override styles = [
    controls,
    section,
    css`
      ul {
        margin: -4px -8px 0;
      }
      li {
        display: flex;
        align-items: center;
        min-height: 68px;
        padding-right: 2px;
        border-radius: 10px;
      }
      li.current {
        background: var(--tint);
      }
      li > .icon {
        color: var(--quiet);
      }
      .model {
        display: flex;
        flex: 1;
        align-items: center;
        justify-content: start;
        gap: 12px;
        min-width: 0;
        padding: 6px 7px;
        border-radius: 10px;
        text-align: left;
      }
      .picture {
        flex: none;
        width: 54px;
        height: 54px;
        border-radius: var(--radius);
        background: var(--ground);
      }
      .picture.none {
        border: 1px dashed var(--line);
        background: none;
      }
      .words,
      .words span {
        display: block;
        min-width: 0;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .name {
        font: 16px / 1.35 var(--serif);
      }
      .undo {
        margin-right: 6px;
      }
    `,
  ];

  override render(): TemplateResult {
    const records = recordsOf(this.studio.library, this.deleted.keys());
    const renderRow = (record: Saved | Unreadable): TemplateResult => {
      if (this.deleted.has(record)) return this.renderDeleted(record);
      return isSaved(record) ? this.renderSaved(record) : this.renderUnreadable(record);
    };
    return html`
      <h3 id="heading">Your models</h3>
      ${
        records.length > 0
          ? html`<ul aria-labelledby="heading">${repeat(records, (record) => this.keyOf(record), renderRow)}</ul>`
          : html`<p class="small quiet">None yet. Whatever you edit or open from a file is kept here.</p>`
      }
    `;
  }

  private keyOf(record: Saved | Unreadable): unknown {
    return this.deleted.has(record) ? record : record.id;
  }

  private renderSaved(record: Saved): TemplateResult {
    const { studio } = this;
    const { document, library, playback } = studio;
    const { id, title, saved, source } = record;
    const isOpen = id === document.origin.id;
    // Only in the other dialects does a file's name say more than the title.
    const file = source.name?.endsWith('.lsys') ? undefined : source.name;
    const detail = library.isUnsaved(id)
      ? html`<span class="small trouble">Not saved</span>`
      : html`<span class="small quiet">${[spellAge(saved), ...(file ? [file] : [])].join(' · ')}</span>`;
    // What killed the page could do so again by way of its thumbnail.
    const isRisky = isOpen ? playback.held.value : isSuspect(id);
    const picture = isRisky
      ? html`<span class="picture"></span>`
      : html`<plastochron-thumbnail class="picture" .source=${source} .theme=${playback.theme.value}></plastochron-thumbnail>`;
    return html`<li class=${isOpen ? 'current' : ''} data-id=${id}>
      <button class="model" aria-current=${isOpen} @click=${() => openSaved(studio, id)}>
        ${picture}<span class="words"><span class="name">${title}</span> ${detail}</span>
      </button>
      <button class="icon" aria-label="Duplicate ${title}" title="Duplicate" @click=${() => this.handleDuplicate(record)}>
        ${FILE_ICONS.duplicate}
      </button>
      ${this.renderDelete(record)}
    </li>`;
  }

  private renderUnreadable(record: Unreadable): TemplateResult {
    const handleSave = (): void =>
      download(new Blob([record.json], { type: 'application/json' }), fileNameFor(`model ${record.id}`, 'json'));
    return html`<li data-id=${record.id}>
      ${this.renderAbsent(nameOf(record), 'Cannot be opened; left as it is')}
      <button class="icon" aria-label="Save what is stored" title="Save what is stored" @click=${handleSave}>
        ${FILE_ICONS.save}
      </button>
      ${this.renderDelete(record)}
    </li>`;
  }

  private renderDeleted(record: Saved | Unreadable): TemplateResult {
    const name = nameOf(record);
    return html`<li data-id=${record.id}>
      ${this.renderAbsent(name, 'Deleted')}
      <button class="outlined undo" aria-label="Undo deleting ${name}" @click=${() => this.handleUndo(record)}>Undo</button>
    </li>`;
  }

  private renderAbsent(name: string, detail: string): TemplateResult {
    return html`<div class="model quiet">
      <span class="picture none"></span>
      <span class="words"><span class="name">${name}</span> <span class="small">${detail}</span></span>
    </div>`;
  }

  private renderDelete(record: Saved | Unreadable): TemplateResult {
    const handleClick = (): void => {
      this.deleted.set(record, this.studio.library.remove(record.id));
      this.focusOn(record.id);
    };
    return html`<button class="icon" aria-label="Delete ${nameOf(record)}" title="Delete" @click=${handleClick}>
      ${FILE_ICONS.remove}
    </button>`;
  }

  private handleDuplicate(record: Saved): void {
    this.focusOn(duplicate(this.studio.library, record));
  }

  private handleUndo(record: Saved | Unreadable): void {
    this.deleted.get(record)?.();
    this.deleted.delete(record);
    this.focusOn(record.id);
  }

  private async focusOn(id: string): Promise<void> {
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(`[data-id="${CSS.escape(id)}"] button`)?.focus();
  }
}
