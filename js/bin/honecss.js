#!/usr/bin/env node
'use strict';

// src/cli does its own I/O. Touching `process.stdout` here would make the pipe non-blocking.
process.exitCode = require('../native.js').runCli(process.argv.slice(2));
