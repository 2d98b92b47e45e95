#!/usr/bin/env node
'use strict';

const { run } = require('../clean-css/command.js');

run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
