import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { findJava } from '../../src/server/java.ts';
import { fakeJava } from '../fakeJava.mjs';

describe(
  'finding Java',
  { skip: process.platform === 'win32' && 'the fakes are shell scripts' },
  () => {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), `Моя "java" $HOME's `));
    after(() => fs.rmSync(root, { recursive: true }));
    const [java8, java11, java17, java25] = ['1.8.0_392', '11.0.2', '17.0.9', '25-ea'].map(
      (version) => fakeJava(path.join(root, version), version),
    );
    const bin = path.dirname;
    const home = (java) => bin(bin(java));
    const found = async (setting, env) => (await findJava(setting, env)).path;

    it('prefers the setting, then JAVA_HOME, then PATH', async () => {
      assert.equal(await found(java25, { JAVA_HOME: home(java17), PATH: bin(java17) }), java25);
      assert.equal(await found('', { JAVA_HOME: home(java25), PATH: bin(java17) }), java25);
      assert.equal(await found('', { PATH: [root, bin(java17), bin(java25)].join(':') }), java17);
    });

    it('prefers its own runtime to all but the setting, and makes it executable', async () => {
      const own = fakeJava(path.join(root, 'own'), '17.0.1');
      const helper = path.join(home(own), 'lib/jspawnhelper');
      fs.mkdirSync(path.dirname(helper));
      fs.writeFileSync(helper, '');
      fs.chmodSync(own, 0o644);
      const env = { JAVA_HOME: home(java17) };
      assert.equal((await findJava('', env, home(own))).path, own);
      assert.equal(fs.statSync(helper).mode & 0o111, 0o111);
      assert.equal((await findJava(java25, env, home(own))).path, java25);

      fs.writeFileSync(own, '#!/bin/sh\nexit 127\n');
      assert.equal((await findJava('', env, home(own))).path, java17);
    });

    it('takes a folder, a quoted path or the bare name as the setting', async () => {
      for (const setting of [home(java17), bin(java17), ` "${java17}" `]) {
        assert.equal(await found(setting, {}), java17);
      }
      assert.equal(await found('java', { PATH: bin(java17) }), java17);
    });

    it('passes over an old Java in the environment', async () => {
      assert.equal(await found('', { JAVA_HOME: home(java8), PATH: bin(java17) }), java17);
    });

    it('reports a wrong setting although another Java would do', async () => {
      const env = { PATH: bin(java17) };
      assert.deepEqual(await findJava(java11, env), { kind: 'old', path: java11, version: 11 });
      assert.deepEqual(await findJava(root, env), { kind: 'broken', path: root });
    });

    it('reports what it found when nothing will do', async () => {
      assert.deepEqual(await findJava('', { PATH: bin(java8) }), {
        kind: 'old',
        path: java8,
        version: 8,
      });
      assert.deepEqual(await findJava('', { PATH: root }), { kind: 'missing' });
    });

    it('ignores relative folders on PATH', async () => {
      assert.deepEqual(await findJava('', { PATH: path.relative('.', bin(java17)) }), {
        kind: 'missing',
      });
    });
  },
);
