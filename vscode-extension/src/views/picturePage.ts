import { escape } from './html';

export interface Figure {
  /** Where its expression starts, from 0. */
  line: number;
  caption: string;
  svg: string;
}

const STYLE = `
  figure { margin: 1em 0; }
  figcaption {
    font-family: var(--vscode-editor-font-family); margin-bottom: 0.5em;
    overflow: hidden; text-overflow: ellipsis; white-space: nowrap;
  }
  img { max-width: min(100%, 480px); max-height: 55vh; }
  aside { display: flex; flex-wrap: wrap; gap: 0 1em; }
  aside figure { width: 110px; font-size: 85%; }
  aside img { max-height: 80px; }
  .stale img { opacity: 0.5; }`;

/** The last that starts on or above a line, or else the first. */
export function figureAt(figures: Figure[], line: number): Figure | undefined {
  return figures.filter((figure) => figure.line <= line).at(-1) ?? figures[0];
}

/**
 * The picture at the cursor's line, and the others in small below it. The page has no scripts. Each
 * picture is an image, so nothing in it can run or fetch either.
 */
export function picturePage(figures: Figure[], line: number, notice: string): string {
  const current = figureAt(figures, line);
  const others = figures.filter((figure) => figure !== current);
  return `<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>${STYLE}</style></head>
<body><main class="${notice ? 'stale' : ''}">${current ? html(current) : ''}<p>${escape(notice)}</p>
<aside>${others.map(html).join('')}</aside></main></body></html>`;
}

function html({ caption, svg }: Figure): string {
  return (
    `<figure><figcaption>${escape(caption)}</figcaption>` +
    `<img alt="" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}"></figure>`
  );
}
