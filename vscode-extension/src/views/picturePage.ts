import { escape } from './html';

export interface Figure {
  caption: string;
  svg: string;
}

const STYLE = `
  figure { margin: 1em 0 2em; }
  figcaption { font-family: var(--vscode-editor-font-family); margin-bottom: 0.5em; }
  img { max-width: 100%; max-height: 80vh; }
  .stale img { opacity: 0.5; }`;

/** A page without scripts. Each picture is an image, so nothing in it can run or fetch either. */
export function picturePage(figures: Figure[], notice: string): string {
  const body = figures.map(
    ({ caption, svg }) =>
      `<figure><figcaption>${escape(caption)}</figcaption>` +
      `<img alt="" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}"></figure>`,
  );
  return `<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>${STYLE}</style></head>
<body><main class="${notice ? 'stale' : ''}">${body.join('')}<p>${escape(notice)}</p></main></body></html>`;
}
