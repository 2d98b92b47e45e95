'use strict';

/**
 * The script that stands for a CSS module: it exports each name with those that it composes.
 * @param {import('honecss').CSSModuleExports} names
 * @param {string} stylesheet The specifier of the module's own CSS.
 */
function scriptFor(names, stylesheet) {
  const quote = JSON.stringify;
  const byCompiledName = new Map(Object.values(names).map((each) => [each.name, each]));
  /** @type {Map<string, string>} */
  const variables = new Map();

  /**
   * @param {import('honecss').CSSModuleExport} exported
   * @param {Set<string>} seen
   * @returns {string[]} An expression for each class.
   */
  function classesOf({ name, composes }, seen) {
    if (seen.has(name)) return [];
    seen.add(name);
    const composed = composes.flatMap((reference) => {
      if (reference.type === 'dependency') {
        if (!variables.has(reference.specifier)) variables.set(reference.specifier, `module${variables.size}`);
        return `${variables.get(reference.specifier)}[${quote(reference.name)}]`;
      }
      const local = reference.type === 'local' && byCompiledName.get(reference.name);
      return local ? classesOf(local, seen) : quote(reference.name);
    });
    return [quote(name), ...composed];
  }

  const assignments = Object.entries(names).map(
    ([key, exported]) => `exports[${quote(key)}] = ${classesOf(exported, new Set()).join(' + " " + ')};`,
  );
  // Composed files come first, so that this one's rules win.
  const imports = [...variables].map(([specifier, variable]) => `const ${variable} = require(${quote(specifier)});`);
  return [...imports, `require(${quote(stylesheet)});`, ...assignments].join('\n');
}

module.exports = { scriptFor };
