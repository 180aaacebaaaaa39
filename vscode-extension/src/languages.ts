import * as vscode from 'vscode';

export const SCHEMES = ['file', 'untitled'];

interface Manifest {
  contributes: { languages: { id: string; extensions: string[] }[] };
}

/** The languages that package.json registers. No code names one. */
export class Languages {
  readonly ids: string[];
  /** Matches the source files of them all. */
  readonly glob: string;
  private readonly extensions: Map<string, string | undefined>;

  constructor(extension: vscode.Extension<unknown>) {
    const { languages } = (extension.packageJSON as Manifest).contributes;
    const extensions = languages.flatMap((language) => language.extensions);
    this.ids = languages.map((language) => language.id);
    this.extensions = new Map(languages.map(({ id, extensions }) => [id, extensions[0]]));
    this.glob = `**/*{${extensions.map(inAnyCase).join(',')}}`;
  }

  /** The usual one, with its dot. */
  extensionOf(id: string): string {
    return this.extensions.get(id) ?? '';
  }

  has(document: vscode.TextDocument): boolean {
    return this.ids.includes(document.languageId);
  }

  /** Those that the server knows. Others, such as an old version from Git, only look like sources. */
  openDocuments(): vscode.TextDocument[] {
    return vscode.workspace.textDocuments.filter(
      (document) => this.has(document) && SCHEMES.includes(document.uri.scheme),
    );
  }
}

function inAnyCase(text: string): string {
  return text.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
