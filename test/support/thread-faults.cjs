// Preloaded into a server under test. Its worker threads fail for as long as a file of that name lies in FAULTS_FOLDER.
const { existsSync, rmSync } = require('node:fs');
const Module = require('node:module');
const os = require('node:os');
const { join } = require('node:path');
const { isMainThread } = require('node:worker_threads');

const pathOf = (fault) => join(process.env.FAULTS_FOLDER, fault);
const has = (fault) => existsSync(pathOf(fault));

if (!isMainThread) {
  if (has('throw-at-start')) throw new Error('This thread cannot start');
  if (has('exit-at-start')) process.exit(1);

  if (has('refuse-priority')) {
    const refuse = () => {
      throw new Error('The priority cannot be changed');
    };
    os.setPriority = refuse;
    Module.syncBuiltinESMExports();
    const load = Module._load;
    Module._load = (name, ...rest) => (name === '@napi-rs/nice' ? { nice: refuse } : load(name, ...rest));
  }

  // A solver's job begins by parsing its scenario, and the tests name theirs "Faulty".
  const parse = JSON.parse;
  JSON.parse = (text, reviver) => {
    if (typeof text === 'string' && text.startsWith('{"version":1,"name":"Faulty')) {
      while (has('hold-jobs')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
      if (has('fail-jobs')) throw new Error('This job failed');
      if (has('crash-once')) {
        rmSync(pathOf('crash-once'));
        process.exit(1);
      }
    }
    return parse(text, reviver);
  };
}
