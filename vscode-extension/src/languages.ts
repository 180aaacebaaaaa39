import type * as vscode from 'vscode';

interface Manifest {
  contributes: { languages: { id: string; extensions: string[] }[] };
}

/** The languages that package.json registers. No code names one. */
export class Languages {
  readonly ids: string[];
  /** Matches the source files of them all. */
  readonly glob: string;

  constructor(extension: vscode.Extension<unknown>) {
    const { languages } = (extension.packageJSON as Manifest).contributes;
    const extensions = languages.flatMap((language) => language.extensions);
    this.ids = languages.map((language) => language.id);
    this.glob = `**/*{${extensions.flatMap((text) => [text, text.toUpperCase()]).join(',')}}`;
  }

  has(document: vscode.TextDocument): boolean {
    return this.ids.includes(document.languageId);
  }
}
