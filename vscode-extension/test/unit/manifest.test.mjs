import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';

process.chdir(path.join(import.meta.dirname, '../..'));
const text = fs.readFileSync('package.json', 'utf8');
const { version, activationEvents, contributes } = JSON.parse(text);

describe('the manifest', () => {
  it("has the project's version", () => {
    assert.equal(version, /<version>(.*?)</.exec(fs.readFileSync('../pom.xml', 'utf8'))[1]);
  });

  it('starts the extension for each language, and gives each a grammar', () => {
    for (const { id } of contributes.languages) {
      assert.ok(activationEvents.includes(`onLanguage:${id}`), id);
      assert.ok(
        contributes.grammars.some(({ language }) => language === id),
        id,
      );
    }
  });

  it('lets each language be debugged', () => {
    const ids = contributes.languages.map(({ id }) => id);
    const missingFrom = (listed) => ids.filter((id) => !listed.includes(id));
    assert.deepEqual(missingFrom(contributes.debuggers[0].languages), []);
    assert.deepEqual(missingFrom(contributes.breakpoints.map(({ language }) => language)), []);
  });

  it('gives each language a new file and a tutorial, in English and in Russian', () => {
    const commands = contributes.commands.map(({ command }) => command);
    for (const { id, extensions } of contributes.languages) {
      assert.ok(commands.includes(`tetra.newFile.${id}`), id);
      assert.ok(commands.includes(`tetra.openTutorial.${id}`), id);
      for (const translation of ['', '.ru']) {
        fs.accessSync(`languages/${id}/new${translation}${extensions[0]}`);
        fs.accessSync(`../docs/tutorial/${id}${translation}.md`);
      }
    }
  });

  it('has the pictures and pages of the walkthrough', () => {
    for (const { media } of contributes.walkthroughs[0].steps)
      fs.accessSync((media.image ?? media.markdown).replace('dist/manual', '..'));
  });

  it('names only files that exist', () => {
    for (const [, file] of text.matchAll(/"(\.\/(?:languages|schemas)\/.*?)"/g))
      assert.ok(fs.existsSync(file), file);
  });

  it('uses exactly the texts of each catalogue', () => {
    const used = new Set([...text.matchAll(/"%(.*?)%"/g)].map(([, key]) => key));
    for (const file of fs.readdirSync('.').filter((name) => name.startsWith('package.nls.'))) {
      assert.deepEqual(new Set(Object.keys(JSON.parse(fs.readFileSync(file, 'utf8')))), used, file);
    }
  });
});
