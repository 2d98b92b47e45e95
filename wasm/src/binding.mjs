// The addon's functions, made of the exports of src/wasm. The build puts this in the place of js/native.js.

/** @import { Part, Services } from './instance.mjs' */
/** @import { Answer } from '../../js/resolver.js' */
/** @import { Reply } from '../../js/results.js' */
/** @typedef {(message: string) => string | undefined} HostCall */
/** @typedef {[questions: string | null, reply: Reply]} Progress */
/** @typedef {{resume: (answers: Answer[]) => Progress, reply?: Reply}} Job */

import { toText } from './instance.mjs';
import { withDatedQueries } from './queries.mjs';
import { current } from './runtime.mjs';

let nextJob = 0;

/** @type {(code: Uint8Array | string) => Part[]} */
const codeParts = (code) => (typeof code === 'string' ? [null, code] : [code]);

/** @type {(answer: Answer) => Part[]} */
const answerParts = (answer) => (typeof answer === 'string' ? [answer] : [null, answer[0]]);

/** @param {(Uint8Array | null)[]} parts */
function toReply(parts) {
  const { toOutput } = current().platform;
  const [code, map, details] = parts;
  const reply = parts.length === 1 ? toText(code) : [code && toOutput(code), map && toOutput(map), toText(details)];
  return /** @type {Reply} */ (reply);
}

/** @type {(host?: HostCall) => Services} */
const servicesFor = (host) => ({ ...current().platform.disk, visit: (message) => [host?.(message)] });

/** @type {(code: Uint8Array | string, options: string, isAttribute: boolean, plan?: string, host?: HostCall) => Reply} */
export function transform(code, options, isAttribute, plan, host) {
  const parts = [...codeParts(code), withDatedQueries(options), plan];
  return toReply(current().instance.run('transform', [isAttribute], parts, servicesFor(host)));
}

/** @type {(code: Uint8Array | string, options: string) => string | null} */
export function validate(code, options) {
  return toText(current().instance.run('validate', [], [...codeParts(code), withDatedQueries(options)], {})[0]);
}

/** @type {(options: string, resolves: boolean, reads: boolean, plan?: string, host?: HostCall) => Job | string} */
export function startBundle(options, resolves, reads, plan, host) {
  const { instance } = current();
  const id = nextJob++;
  const [failure] = instance.run('start_bundle', [id, resolves, reads], [withDatedQueries(options), plan], {});
  const services = servicesFor(host);
  /** @type {Job['resume']} */
  const resume = (answers) => {
    const [questions, ...reply] = instance.run('resume_bundle', [id], answers.flatMap(answerParts), services);
    return [toText(questions), questions ? '' : toReply(reply)];
  };
  return toText(failure) ?? { resume };
}

/** @type {(code: Uint8Array | string, options: string) => Job} */
export function startTransform(code, options) {
  const reply = transform(code, options, false);
  return { resume: () => [null, reply] };
}

/** @type {(job: Job, answers: Answer[]) => Progress} */
export const resumeVisitedBundle = (job, answers) => job.resume(answers);

/** @type {(job: Job, answers: Answer[], callback: (questions: string | null) => void) => void} */
export function resumeJob(job, answers, callback) {
  const [questions, reply] = job.resume(answers);
  job.reply = reply;
  callback(questions);
}

/** @param {Job} job */
export const finishJob = (job) => job.reply;

/** @param {string} options */
export function bundle(options) {
  const job = startBundle(options, false, false);
  return typeof job === 'string' ? job : job.resume([])[1];
}

// There is one thread, so a visitor needs no other path.
export { startBundle as startVisitedBundle, transform as transformWithVisitor };
