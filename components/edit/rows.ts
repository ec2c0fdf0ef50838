import { css } from 'lit';

/** A setting's line: its label, its control, and perhaps a number and a remark. */
export const rows = css`
  :host {
    display: block;
    font-size: 13px;
  }
  .row {
    display: grid;
    grid-template-columns: 96px minmax(0, 1fr) 68px;
    align-items: center;
    column-gap: 10px;
    min-height: var(--target);
  }
  .row > :first-child {
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  .row .name {
    font: 12.5px / 1.15 var(--mono);
  }
  .row :is(select, input:is([type='number'], [type='text'])) {
    min-height: calc(var(--target) - 6px);
    border-radius: 6px;
  }
  .row [aria-invalid='true'] {
    outline-color: var(--danger);
  }
  .remark {
    grid-column: 2 / -1;
    margin: -4px 0 4px;
    color: var(--quiet);
    font-size: 11.5px;
  }
  .remark.wrong {
    margin-top: 0;
    color: var(--danger);
  }
  @media (pointer: coarse) {
    .row {
      grid-template-columns: 92px minmax(0, 1fr) 78px;
      padding: 1px 0;
    }
    .row :is(select, input:is([type='number'], [type='text'])) {
      min-height: var(--target);
    }
  }
`;
