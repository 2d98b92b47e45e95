import { SourceMapConsumer } from 'source-map-js';

/** Reads a result's map with a standard reader. */
export function reader({ code, map }) {
  const json = JSON.parse(map);
  const consumer = new SourceMapConsumer(json);
  const css = code.toString();

  /** `file:line:column` of what the first `text` in the output came from, with columns counted from 0. */
  function originOf(text) {
    if (!css.includes(text)) throw new Error(`${text} is not in ${css}`);
    const lines = css.slice(0, css.indexOf(text)).split('\n');
    const { source, line, column } = consumer.originalPositionFor({ line: lines.length, column: lines.at(-1).length });
    return source === null ? null : `${source}:${line}:${column}`;
  }

  return { json, consumer, css, originOf };
}

export function inlineMap(map) {
  return `\n/*# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')} */\n`;
}
