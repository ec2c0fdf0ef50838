import { css } from 'lit';

export const layout = css`
  :host {
    position: fixed;
    inset: 0;
    display: grid;
    grid-template:
      'brand bar bar' auto
      'stage stage panel' minmax(0, 1fr)
      'timeline timeline panel' auto
      / auto minmax(0, 1fr) auto;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom) env(safe-area-inset-left);
    overflow: hidden;
  }

  header,
  main {
    display: contents;
  }

  .brand {
    display: flex;
    grid-area: brand;
    align-items: center;
    gap: 7px;
    padding-left: 26px;
    color: var(--quiet);
    font: 15px var(--serif);
    font-variant-caps: small-caps;
    letter-spacing: 0.09em;
  }

  .brand svg {
    color: var(--accent);
  }

  plastochron-bar {
    grid-area: bar;
    justify-self: end;
    padding: 10px 16px 8px;
  }

  .stage {
    position: relative;
    grid-area: stage;
    container-type: size;
  }

  .stage > * {
    position: absolute;
  }

  plastochron-stage {
    inset: 0;
  }

  plastochron-caption {
    top: 14px;
    left: 28px;
    pointer-events: none;
  }

  plastochron-legend {
    bottom: 10px;
    left: 28px;
    max-width: min(320px, 50%);
    max-height: calc(100% - 60px);
    overflow: hidden;
  }

  plastochron-view-menu {
    right: 20px;
    bottom: 4px;
  }

  plastochron-messages {
    top: 14px;
    right: 20px;
    max-width: min(400px, 100% - 24px);
  }

  @container (max-width: 640px) {
    plastochron-messages {
      top: 48px;
      right: 12px;
    }
  }

  /* On a narrow stage the tour is a strip along the top. */
  @container (max-width: 600px) {
    .stage:has(plastochron-tour) plastochron-stage {
      top: 100px;
    }

    .stage:has(plastochron-tour) plastochron-messages {
      top: 108px;
    }
  }

  plastochron-timeline {
    grid-area: timeline;
  }

  plastochron-sheet {
    grid-area: panel;
    width: clamp(340px, 34vw, 520px);
    margin: 0 12px 12px 0;
    border: 1px solid var(--line);
    border-radius: 14px;
  }

  @media (max-width: 900px) and (orientation: portrait) {
    :host {
      grid-template:
        'brand bar' auto
        'stage stage' minmax(0, 1fr)
        'timeline timeline' auto
        'panel panel' auto
        / auto minmax(0, 1fr);
    }

    plastochron-sheet {
      width: auto;
      height: 42dvh;
      margin: 0;
      border-width: 1px 0 0;
      border-radius: 16px 16px 0 0;
    }

    plastochron-sheet[tall] {
      height: calc(100dvh - 270px);
    }

    plastochron-sheet[tall] ~ main plastochron-lanes {
      display: none;
    }
  }

  @media (max-width: 700px) {
    :host {
      grid-template:
        'stage panel' minmax(0, 1fr)
        'timeline panel' auto
        'bar bar' auto
        / minmax(0, 1fr) auto;
    }

    .brand {
      display: none;
    }

    plastochron-bar {
      justify-self: stretch;
      padding: 0;
    }

    plastochron-caption,
    plastochron-legend {
      left: 16px;
    }

    plastochron-view-menu {
      right: 6px;
      bottom: 0;
    }
  }

  @media (max-width: 700px) and (orientation: portrait) {
    :host {
      grid-template:
        'stage' minmax(0, 1fr)
        'timeline' auto
        'panel' auto
        'bar' auto
        / minmax(0, 1fr);
    }
  }
`;
