import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TIMEOUT_MS } from './codeServer.mjs';

const EDITOR = '.editor-group-container.active .editor-instance';

/** The parts of the window whose text a scenario can wait for. */
const PARTS = {
  editor: `${EDITOR} .view-lines`,
  hover: '.monaco-hover',
  lenses: `${EDITOR} .codelens-decoration`,
  list: '.quick-input-list',
  notifications: '.notification-toast .notification-list-item-message',
  panel: '.part.panel',
  sidebar: '.part.sidebar',
  status: '.part.statusbar',
  tab: '.editor-group-container.active .tab.active',
  terminal: '.terminal-wrapper.active .xterm-rows',
};

/** What a scenario does to VS Code, as a user would: by keys and mouse. */
export class Workbench {
  #codeServer;
  #isConfigured = false;

  constructor(page, codeServer, scenario) {
    this.page = page;
    this.#codeServer = codeServer;
    this.folder = path.join(codeServer.workspace, scenario);
  }

  /** Opens one of the scenario's files. */
  open(file) {
    // A window that is still restoring its editors may take the focus back.
    return this.eventually(async () => {
      await this.#quickOpen('Control+P', path.join(this.folder, file), file.split('/').at(-1));
      await this.#focusedEditor(`${path.basename(this.folder)}/${file}`, 10_000);
    }, 3 * TIMEOUT_MS);
  }

  /** Runs a command of the palette, given by its whole title. */
  command(title) {
    return this.#quickOpen('F1', `>${title}`, title);
  }

  /** Chooses an item of the open list by its label. */
  pick(label, timeout) {
    const labels = this.page.locator('.quick-input-list .label-name:visible');
    return labels.getByText(label, { exact: true }).first().click({ timeout });
  }

  /** Answers the open input box, whose prompt must match. With no text, accepts what it offers. */
  async answer(prompt, text) {
    await this.sees('.quick-input-message', prompt);
    if (text !== undefined) await this.page.locator('.quick-input-box input').fill(text);
    await this.press('Enter');
  }

  press(keys) {
    return this.page.keyboard.press(keys);
  }

  /** Selects the first place in the active editor that has this text. */
  async select(text) {
    await this.#focusEditor();
    await this.press('Control+Home');
    await this.press('Control+F');
    await this.page.locator(`${EDITOR} .find-widget.visible .find-part textarea`).fill('');
    await this.page.keyboard.insertText(text);
    // A narrow editor hides the count.
    await this.page
      .locator(`${EDITOR} .matchesCount`, { hasText: /^1 of/ })
      .waitFor({ state: 'attached' });
    await this.page.locator(`${EDITOR} .find-widget .codicon-widget-close`).click();
    await this.page.locator(`${EDITOR} .find-widget.visible`).waitFor({ state: 'detached' });
  }

  async replace(text, replacement) {
    await this.select(text);
    await this.#overwrite(replacement);
  }

  /** Shows the hover at an offset into the text, and waits until it matches. */
  async hover(text, expected, offset = 0) {
    await this.select(text);
    await this.press('ArrowLeft');
    for (let step = 0; step < offset; step++) await this.press('ArrowRight');
    // A hover that opened before the server was ready does not fill in later.
    await this.eventually(async () => {
      await this.press('Escape');
      await this.press('Control+K');
      await this.press('Control+I');
      await this.sees('hover', expected, 3000);
    });
  }

  /** Clicks one of the code lenses that have this in their title, counting from 0 and from the top. */
  async clickLens(title, index = 0) {
    await this.eventually(async () => {
      // VS Code gives up asking for lenses if the editor loses the focus, as to a view that opens.
      await this.#focusEditor();
      const lenses = await this.page.locator(`${PARTS.lenses} a:visible`, { hasText: title }).all();
      const placed = await Promise.all(
        lenses.map(async (lens) => ({ lens, ...(await lens.boundingBox()) })),
      );
      assert.ok(index < placed.length, `${placed.length} lenses have the title ${title}`);
      await placed.sort((a, b) => a.y - b.y)[index].lens.click({ timeout: 5000 });
    });
  }

  /** Clicks a row of a tree in the side bar. */
  clickRow(text) {
    return this.page
      .locator(`${PARTS.sidebar} .monaco-list-row`, { hasText: text })
      .first()
      .click();
  }

  /** Sets the workspace's settings, until the next call or the scenario's end. */
  async configure(settings) {
    this.#isConfigured = Object.keys(settings).length > 0;
    // VS Code does not notice if this file is changed behind its back.
    await this.command('Preferences: Open Workspace Settings (JSON)');
    await this.#focusedEditor('settings.json');
    await this.press('Control+A');
    await this.#overwrite(JSON.stringify(settings));
    await this.page.locator(`${PARTS.tab}.dirty`).waitFor();
    await this.save();
    await this.command('View: Close Editor');
  }

  /** Saves a picture of the window in target/screenshots. */
  screenshot(name) {
    const file = path.join(import.meta.dirname, '../../../target/screenshots', `${name}.png`);
    return this.page.screenshot({ path: file, animations: 'disabled' });
  }

  processes(command) {
    return this.#codeServer.processes(command);
  }

  /** The bytes of one of the scenario's files. */
  stored(file) {
    return fs.readFileSync(path.join(this.folder, file));
  }

  save() {
    return this.eventually(async () => {
      await this.press('Control+S');
      await this.page.locator(`${PARTS.tab}.dirty`).waitFor({ state: 'detached', timeout: 3000 });
    });
  }

  async rename(name, newName) {
    await this.select(name);
    await this.press('F2');
    await this.page.locator('.rename-box input:visible').fill(newName);
    await this.press('Enter');
  }

  /** Opens a new, untitled editor for the language with this title. */
  async openUntitled(language) {
    await this.command('File: New Untitled Text File');
    await this.sees('tab', /Untitled/);
    await this.command('Change Language Mode');
    await this.page.locator('.quick-input-box input').fill(language);
    await this.pick(language);
    await this.#focusEditor();
  }

  /** Closes the active editor and discards its changes. */
  async discard() {
    const name = await this.text('tab');
    await this.command('View: Revert and Close Editor');
    await this.eventually(async () => assert.notEqual(await this.text('tab'), name));
  }

  /** The page of the webview that was opened last. */
  get webview() {
    return this.page.frameLocator('iframe.webview').last().frameLocator('#active-frame');
  }

  /** Ends the debug session with these keys. */
  async finishDebugging(keys) {
    await this.press(keys);
    await this.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  }

  /** The visible text of a part or a CSS selector, with all white space as single spaces. */
  async text(part) {
    const texts = await this.page
      .locator(`${PARTS[part] ?? part} >> visible=true`)
      .evaluateAll((elements) =>
        elements.flatMap((element) => {
          // An editor places its lines by style, and draws a decoration's text by style too.
          const lines = [...element.querySelectorAll(':scope > .view-line')].sort(
            (a, b) => a.offsetTop - b.offsetTop,
          );
          const drawn = (span) =>
            /^"(.*)"$/.exec(
              element.ownerDocument.defaultView.getComputedStyle(span, '::after').content,
            )?.[1];
          const lineText = (line) =>
            [line.innerText, ...[...line.querySelectorAll('span')].map(drawn)].join(' ');
          return lines.length > 0 ? lines.map(lineText) : element.innerText;
        }),
      );
    const text = texts.join(' ').replaceAll('\u200c', '').replace(/\s+/g, ' ').trim();
    // Java itself starts every run with a notice of the option that these tests set.
    return text.replace(/^Picked up JAVA_TOOL_OPTIONS: \S+ ?/, '');
  }

  sees(part, pattern, timeout) {
    return this.eventually(async () => assert.match(await this.text(part), pattern), timeout);
  }

  /** VS Code leaves the locals closed if their view opens at the very moment of the stop. */
  seesLocals(pattern) {
    const closed = this.page.locator('.debug-variables [aria-level="1"][aria-expanded="false"]', {
      hasText: 'Locals',
    });
    return this.eventually(async () => {
      if (await closed.isVisible())
        await closed.locator('.monaco-tl-twistie').click({ timeout: 5000 });
      await this.sees('.debug-variables', pattern, 2000);
    });
  }

  seesNo(part, pattern) {
    return this.eventually(async () => assert.doesNotMatch(await this.text(part), pattern));
  }

  /** Opens the window anew, with these user settings beside the usual ones. */
  reload(userSettings = {}) {
    return this.#codeServer.load(userSettings);
  }

  /** Leaves the window as the next scenario expects it. */
  async reset() {
    await this.press('Escape');
    if (await this.page.locator('.debug-toolbar').isVisible())
      await this.finishDebugging('Shift+F5');
    if (this.processes('run').length > 0) await this.command('Terminal: Kill All Terminals');
    if (this.#isConfigured) await this.configure({});
    await this.command('File: Save All Files');
    // Closing a file that is still being saved would bring up a question.
    await this.page.locator('.tab.dirty').first().waitFor({ state: 'detached' });
    await this.command('View: Close All Editors');
    if (await this.page.locator(PARTS.panel).isVisible())
      await this.command('View: Toggle Panel Visibility');
    if (await this.text('notifications'))
      await this.command('Notifications: Clear All Notifications');
    await this.command('File: Focus on Files Explorer');
  }

  /** A bracket that is typed over a selection would surround it. */
  async #overwrite(text) {
    await this.press('Delete');
    await this.page.keyboard.insertText(text);
  }

  #focusEditor() {
    return this.page
      .locator(`${EDITOR} .monaco-editor`)
      .first()
      .getByRole('textbox')
      .first()
      .focus();
  }

  #focusedEditor(file, timeout) {
    return this.page
      .locator(`${EDITOR} .monaco-editor.focused[data-uri$="${encodeURI(file)}"]`)
      .waitFor({ timeout });
  }

  /** The list is made once, so it is opened again until a command that is still loading shows. */
  #quickOpen(keys, query, label) {
    return this.eventually(async () => {
      const input = this.page.locator('.quick-input-box input');
      if (await input.isVisible()) await this.press('Escape');
      await this.press(keys);
      await input.fill(query, { timeout: 5000 });
      await this.pick(label, 5000);
    });
  }

  /** Repeats an attempt until it does not throw. */
  async eventually(attempt, timeout = TIMEOUT_MS) {
    const deadline = Date.now() + timeout;
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (Date.now() > deadline) throw error;
        await sleep(100);
      }
    }
  }
}
