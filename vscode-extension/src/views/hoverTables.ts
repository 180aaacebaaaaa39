import * as vscode from 'vscode';

const TABLE = /^\|.*\|\n(?:\|:--)+\|(?:\n\|.*\|)*$/gm;

/** VS Code leaves no gap between the columns of a table in a hover. */
export function spaceTables(hover: vscode.Hover): void {
  for (const part of hover.contents) {
    if (part instanceof vscode.MarkdownString)
      part.value = part.value.replace(TABLE, (table) => table.replaceAll(' | ', '&emsp; | '));
  }
}
