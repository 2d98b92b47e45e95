// The module has no clock, so browserslist queries that depend on today's date get that date written in.

import { invalidArgument } from '../../js/schema.js';

const DAY = 24 * 60 * 60 * 1000;
/** As browserslist counts it. */
const YEAR = 365.259641 * DAY;
const MONTHS_UNTIL_WIDELY_AVAILABLE = 30;
const LAST_DAY = Date.UTC(9999, 11, 31);

/** @param {number} time */
const toDay = (time) => new Date(Math.min(Math.max(time, 0), LAST_DAY)).toISOString().slice(0, 10);

/** @type {(now: Date, months: number) => string} */
const localDay = (now, months) => toDay(Date.UTC(now.getFullYear(), now.getMonth() + months, now.getDate()));

const LAST_YEARS = /\blast\s+([+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?|nan))\s+years?/gi;

/**
 * Releases are dated at midnight, so the first that counts is at the next one.
 * @param {string} years
 * @param {Date} now
 */
function firstDayWithin(years, now) {
  const count = Number(years.replace(/inf.*/i, 'Infinity')) || 0;
  return toDay(Math.ceil((now.getTime() - count * YEAR) / DAY) * DAY);
}

/**
 * @param {string} query
 * @param {Date} now
 */
function withDate(query, now) {
  if (/\bextends\s/i.test(query)) {
    throw invalidArgument(`Invalid browserslist query "${query}": WebAssembly cannot load a configuration`);
  }
  return (
    query
      .replace(LAST_YEARS, (_, years) => `since ${firstDayWithin(years, now)}`)
      .replace(/\bbaseline\s+(?:widely\s+available(?!\s+on\s)|(newly)\s+available)/gi, (_, isNewly) => {
        return `baseline widely available on ${localDay(now, isNewly ? MONTHS_UNTIL_WIDELY_AVAILABLE : 0)}`;
      })
      // Node is not a target of CSS, so any version of it does as well.
      .replace(/\b(?:maintained\s+node\s+versions|current\s+node)/gi, 'last 1 node version')
  );
}

/** @param {string} options As js/options.js encodes them. */
export function withDatedQueries(options) {
  if (!options.includes('"targets":[')) return options;
  /** @type {{targets: string[]}} */
  const fields = JSON.parse(options);
  const now = new Date();
  return JSON.stringify({ ...fields, targets: fields.targets.map((query) => withDate(query, now)) });
}
