import * as vscode from 'vscode';
import { withoutLinks } from '../views/plainText';
import { type JavaSearch, NEEDED_VERSION } from './java';

export const JAVA_SETTING = 'tetra.java.path';

type Failure = Exclude<JavaSearch, { kind: 'usable' }>;

/** Tells the user why Tetra cannot start, and offers the setting that mends it. */
export async function reportUnusableJava(failure: Failure): Promise<void> {
  const advice = vscode.l10n.t(
    'Install it and restart VS Code, or give its place in the setting {0}.',
    JAVA_SETTING,
  );
  const open = vscode.l10n.t('Open Setting');
  if (
    (await vscode.window.showErrorMessage(`${withoutLinks(finding(failure))} ${advice}`, open)) ===
    open
  ) {
    await vscode.commands.executeCommand('workbench.action.openSettings', JAVA_SETTING);
  }
}

function finding(failure: Failure): string {
  switch (failure.kind) {
    case 'missing':
      return vscode.l10n.t(
        'Tetra needs Java {0} or later, and found no Java in JAVA_HOME or on PATH.',
        NEEDED_VERSION,
      );
    case 'broken':
      return vscode.l10n.t(
        'Tetra needs Java {0} or later, and found no working Java at {1}.',
        NEEDED_VERSION,
        failure.path,
      );
    case 'old':
      return vscode.l10n.t(
        'Tetra needs Java {0} or later, and found Java {1} at {2}.',
        NEEDED_VERSION,
        failure.version,
        failure.path,
      );
  }
}
