'use strict';

const fs = require('node:fs');
const { dirname, join } = require('node:path');

/**
 * Every file is written in full under another name before any takes its place, so a failure leaves the old ones.
 * @param {[path: string, contents: string][]} files
 */
function writeAll(files) {
  /** @type {[draft: string, destination: string][]} */
  const drafts = [];
  try {
    for (const [path, contents] of files) {
      const old = fs.statSync(path, { throwIfNoEntry: false });
      if (old && !old.isFile()) {
        // A device or a pipe can only be written to directly.
        fs.writeFileSync(path, contents);
        continue;
      }
      const destination = old ? fs.realpathSync(path) : path;
      const draft = join(dirname(destination), `.honecss-${process.pid}-${drafts.length}.tmp`);
      fs.mkdirSync(dirname(destination), { recursive: true });
      drafts.push([draft, destination]);
      fs.writeFileSync(draft, contents, { flag: 'wx', mode: old?.mode });
    }
    for (const [draft, destination] of drafts) fs.renameSync(draft, destination);
  } finally {
    for (const [draft] of drafts) fs.rmSync(draft, { force: true });
  }
}

module.exports = { writeAll };
