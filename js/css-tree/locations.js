'use strict';

const EXCERPT_WIDTH = 100;
const LINE_BREAK = /\r\n?|[\n\f]/g;

/** Offsets in the parsed text, as places in the file that it came from. */
class Locator {
  /**
   * @param {string} code
   * @param {{filename?: string, offset?: number, line?: number, column?: number}} origin
   */
  constructor(code, { filename = '<unknown>', offset = 0, line = 1, column = 1 }) {
    this.code = code;
    this.origin = { filename, offset, line, column };
    this.lineStarts = [code.startsWith('\uFEFF') ? 1 : 0];
    for (const lineBreak of code.matchAll(LINE_BREAK)) this.lineStarts.push(lineBreak.index + lineBreak[0].length);
    this.lineStarts.push(code.length + 1);
    /** The line last asked for. The next is seldom far from it. */
    this.line = 0;
  }

  /** @param {number} offset */
  point(offset) {
    const { lineStarts, origin } = this;
    let { line } = this;
    while (offset >= lineStarts[line + 1]) line++;
    while (line > 0 && offset < lineStarts[line]) line--;
    this.line = line;
    const column = offset - lineStarts[line] + (line === 0 ? origin.column : 1);
    return { offset: origin.offset + offset, line: origin.line + line, column };
  }

  /** @type {(start: number, end: number) => import('./index.d.ts').CssLocation} */
  range(start, end) {
    return { source: this.origin.filename, start: this.point(start), end: this.point(end) };
  }

  /** @type {(message: string, offset: number) => import('./index.d.ts').SyntaxParseError} */
  error(message, offset) {
    const point = this.point(offset);
    const { line } = this;
    const sourceFragment = (around = 0) => this.excerpt(line, offset, around);
    const formattedMessage = `Parse error: ${message}\n${sourceFragment(2)}`;
    return Object.assign(new SyntaxError(message), { source: this.code, ...point, sourceFragment, formattedMessage });
  }

  /**
   * Numbered lines, with a mark under an offset. Long lines are cut to the part around it.
   * @type {(line: number, offset: number, around: number) => string}
   */
  excerpt(line, offset, around) {
    const { code, lineStarts, origin } = this;
    const last = Math.min(line + around, lineStarts.length - 2);
    const gutter = Math.max(5, String(origin.line + last).length + 1);
    const column = offset - lineStarts[line];
    const skipped = column < EXCERPT_WIDTH ? 0 : column - EXCERPT_WIDTH / 2;
    const rows = [];
    for (let index = Math.max(0, line - around); index <= last; index++) {
      const start = lineStarts[index] + skipped;
      const text = code.slice(start, Math.min(start + EXCERPT_WIDTH, lineStarts[index + 1]));
      rows.push(
        `${String(origin.line + index).padStart(gutter)} |${text.replace(LINE_BREAK, '').replaceAll('\t', ' ')}`,
      );
      if (index === line) rows.push(`${'-'.repeat(gutter + 2 + column - skipped)}^`);
    }
    return rows.join('\n');
  }
}

module.exports = { Locator };
