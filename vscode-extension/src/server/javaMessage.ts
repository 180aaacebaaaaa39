import * as vscode from 'vscode';
import { withoutLinks } from '../views/plainText';
import { NEEDED_VERSION } from './java';
import type { LaunchFailure } from './launcher';

export const JAVA_SETTING = 'tetra.java.path';

type Failure = Exclude<LaunchFailure, { kind: 'unreachable' }>;

/** Tells the user why Tetra cannot start, and offers the setting that mends it. */
export async function reportUnusableJava(failure: LaunchFailure): Promise<void> {
  if (failure.kind === 'unreachable') {
    await vscode.window.showErrorMessage(
      vscode.l10n.t(
        'Java cannot start from {0}. It cannot use a path with letters that the code page of Windows lacks. Set the environment variable VSCODE_EXTENSIONS to a folder with a Latin name, restart VS Code, and install Tetra again.',
        failure.folder,
      ),
    );
    return;
  }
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
