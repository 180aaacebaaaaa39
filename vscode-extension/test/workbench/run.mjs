// Runs the scenarios against this platform's .vsix, all in one real VS Code that can find no other Java.
// Arguments choose those whose names contain them. Screenshots go to target/screenshots.
import fs from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { CodeServer } from './support/codeServer.mjs';
import { Workbench } from './support/workbench.mjs';

const filters = process.argv.slice(2);
const names = fs
  .readdirSync(path.join(import.meta.dirname, 'scenarios'))
  .map((file) => path.basename(file, '.mjs'))
  .filter((name) => filters.length === 0 || filters.some((filter) => name.includes(filter)));
if (names.length === 0) throw new Error(`No scenario's name contains ${filters.join(' or ')}.`);

const scenarios = await Promise.all(
  names.map(async (name) => ({ name, ...(await import(`./scenarios/${name}.mjs`)) })),
);
const target = path.join(import.meta.dirname, '../../target');

describe('VS Code', () => {
  const codeServer = new CodeServer();
  let page;

  before(async () => {
    for (const { name, files } of scenarios) codeServer.addFiles(name, files);
    page = await codeServer.start(
      path.join(target, `tetra-${process.platform}-${process.arch}.vsix`),
    );
  });
  after(() => codeServer.stop());

  for (const { name, run } of scenarios) {
    it(name, async (test) => {
      const workbench = new Workbench(page, codeServer, name);
      test.after(() => workbench.reset());
      try {
        await run(workbench);
      } finally {
        await workbench.screenshot(name);
      }
    });
  }
});
