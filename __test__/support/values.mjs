import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { chromium } from 'playwright-core';
import { declarationTable } from './table.mjs';

/** Keeps the passes that work on whole blocks from changing what a table of values expects. */
export const VALUES_ONLY = { overrides: false, shorthands: false };

let browser;
after(async () => (await browser)?.close());

export async function newPage(options) {
  browser ??= chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
  const page = await (await browser).newPage(options);
  await page.setContent('<!doctype html><body>');
  return page;
}

/** A table of single declarations. Chromium must also find each row's two sides alike. */
export function valueTable(name, rows, options) {
  declarationTable(name, rows, { optimize: VALUES_ONLY, ...options });
  const pairs = rows.filter((row) => typeof row !== 'string');
  test(`${name}, in Chromium`, async () => assert.deepEqual(await differences(pairs), []));
}

/** How Chromium tells the two declarations of each pair apart, for the pairs where it does. */
export async function differences(pairs) {
  const page = await newPage();
  const found = await page.evaluate(compareInPage, pairs);
  await page.close();
  return found;
}

async function compareInPage(pairs) {
  const BOX = 'display:block;position:relative;width:61px;height:43px;color:teal;--a:2;--b:1 2 3';
  const IMAGE = 'background:linear-gradient(45deg,red,blue) 0 0/20px 10px no-repeat';
  const NUMBER = /-?\d*\.?\d+(?:e[+-]?\d+)?/g;
  const element = document.body.appendChild(document.createElement('div'));

  /** The computed value of each longhand that the declaration sets: none if it is invalid. */
  function compute(declaration) {
    element.style.cssText = declaration;
    const longhands = [...element.style];
    element.style.cssText = `${BOX};${declaration}`;
    const style = getComputedStyle(element);
    return new Map(longhands.map((name) => [name, style.getPropertyValue(name)]));
  }

  function areClose(a, b) {
    const [numbersA, numbersB] = [a, b].map((text) => (text.match(NUMBER) ?? []).map(Number));
    const isClose = (value, index) => Math.abs(value - numbersB[index]) <= 1e-5 * Math.max(Math.abs(value), 1);
    return a.replace(NUMBER, '0') === b.replace(NUMBER, '0') && numbersA.every(isClose);
  }

  /** Within one 8-bit step, and in the same notation, which decides how a colour interpolates. */
  function areSameColor(a, b) {
    const [channelsA, channelsB] = [a, b].map((color) => {
      const channels = compute(`color:color(from ${color} srgb r g b / alpha)`).get('color').match(NUMBER);
      return [...channels, 1].slice(0, 4).map((channel) => Math.min(Math.max(channel, 0), 1));
    });
    const isClose = (channel, index) => Math.abs(channel - channelsB[index]) <= 1.01 / 255;
    return a.slice(0, 3) === b.slice(0, 3) && channelsA.every(isClose);
  }

  async function paint(declaration) {
    const box = document.createElement('div');
    box.style.cssText = `${BOX};${IMAGE};${declaration}`;
    const markup = new XMLSerializer().serializeToString(box);
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="64" height="48"><foreignObject width="64" height="48">${markup}</foreignObject></svg>`;
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    const context = new OffscreenCanvas(64, 48).getContext('2d');
    context.fillRect(0, 0, 64, 48);
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, 64, 48).data;
  }

  async function lookAlike(input, output) {
    const [a, b] = [await paint(input), await paint(output)];
    // A pixel on the very edge of a hard stop may fall to either side.
    return a.filter((value, index) => Math.abs(value - b[index]) > 3).length <= 12;
  }

  /** Where an animation with these easings is, at a few moments. */
  function progress(easings) {
    const moments = [0, 150, 400, 700, 950];
    const at = (easing, moment) =>
      new KeyframeEffect(null, null, { easing, duration: 1000, delay: -moment });
    return easings
      .split(/,(?![^(]*\))/)
      .flatMap((easing) => moments.map((moment) => new Animation(at(easing, moment))))
      .map((animation) => {
        animation.currentTime = 0;
        return animation.effect.getComputedTiming().progress;
      })
      .join();
  }

  async function agree(name, [a, b], [input, output]) {
    if (areClose(a, b)) return true;
    if (name === 'color') return areSameColor(a, b);
    if (name.endsWith('timing-function')) return areClose(progress(a), progress(b));
    if (name === 'quotes') return [a, b].every((quotes) => /^(none|[" ]*)$/.test(quotes));
    // Images and positions compute to how they were spelled.
    return /^(background-(image|position)|clip-path)/.test(name) && (await lookAlike(input, output));
  }

  const found = [];
  // A custom property computes to its text, so it is tried as a value of other properties.
  const uses = (css) => (css.startsWith('--') ? ['color', 'box-shadow', 'background-image', 'width'] : ['']);
  const use = (css, property) => (property ? `${css.replace(/^--a/, '--c')};${property}:var(--c)` : css);
  for (const [input, output] of pairs) {
    for (const property of uses(input)) {
      const sides = [use(input, property), use(output, property)];
      const [before, after] = sides.map(compute);
      if (before.size !== after.size) found.push(`${input} -> ${output}: one is invalid`);
      for (const [name, value] of before.size === after.size ? before : []) {
        if (name !== '--c' && !(await agree(name, [value, after.get(name)], sides))) {
          found.push(`${input} -> ${output}: ${name} was ${value} and is ${after.get(name)}`);
        }
      }
    }
  }
  return found;
}
