'use strict';

// Drives the jobs of src/node/job.rs.

const native = require('./native.js');
const { toError } = require('./results.js');

/**
 * Runs a job until it has questions for the resolver or, if it has none, a reply.
 * @typedef {(answers: import('./resolver.js').Answer[]) => Promise<[questions: string | null, reply: import('./results.js').Reply]>} Resume
 */

/** @param {object | string} job */
function started(job) {
  if (typeof job === 'string') throw toError(job);
  return job;
}

/** @type {(job: object) => Resume} */
const offThread = (job) => async (answers) => {
  /** @type {string | null} */
  const questions = await new Promise((callback) => native.resumeJob(job, answers, callback));
  return [questions, questions ? '' : native.finishJob(job)];
};

module.exports = { offThread, started };
