// Writing Rust source.

const WIDTH = 110;

/**
 * `-webkit-box-shadow` gives `WebkitBoxShadow`.
 * @param {string} name
 */
export function pascalCase(name) {
  return name.replace(/(?:^-?|-)(\w)/g, (_, letter) => letter.toUpperCase());
}

/**
 * Items and their commas, filling indented lines.
 * @param {(string | number)[]} items
 */
export function fill(items) {
  const lines = [];
  let line = '   ';
  for (const item of items) {
    if (line.length + `${item}`.length + 2 > WIDTH && line.trim()) {
      lines.push(line);
      line = '   ';
    }
    line += ` ${item},`;
  }
  return [...lines, line].join('\n');
}

/**
 * @param {string} name
 * @param {string} type
 * @param {(string | number)[]} items
 */
export function staticArray(name, type, items) {
  return `pub static ${name}: [${type}; ${items.length}] = [\n${fill(items)}\n];\n`;
}

/**
 * One item a line, for rows that should show up alone in a diff.
 * @param {string} name
 * @param {string} type
 * @param {string[]} rows
 */
export function staticRows(name, type, rows) {
  return `pub static ${name}: [${type}; ${rows.length}] = [\n${rows.map((row) => `    ${row},\n`).join('')}];\n`;
}

/** @param {string} text */
export function quote(text) {
  return JSON.stringify(text);
}

/** Many short lists in one array, so that a row holds a `Span` and needs no relocation at load. */
export class Pool {
  /** @type {(string | number)[]} */
  items = [];
  /** @type {Map<string, number>} */
  #starts = new Map([['', 0]]);

  /** @param {(string | number)[]} list */
  span(list) {
    const key = list.join();
    if (!this.#starts.has(key)) {
      this.#starts.set(key, this.items.length);
      this.items.push(...list);
    }
    return `S(${this.#starts.get(key)}, ${list.length})`;
  }
}
