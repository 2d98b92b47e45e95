import { command } from './support/command.mjs';

const { table } = command('honecss');

// Nesting survives only for the new browser.
const [OLD, NEW] = ['chrome 90', 'chrome 130'];
const OUTPUT = { [OLD]: 'a b{top:0}\n', [NEW]: 'a{& b{top:0}}\n' };
const FLAGS = '-m --no-optimize --browserslist';
const stdin = 'a{& b{top:0}}';

const finds = (query, files, given) => [FLAGS, { stdin, files, ...given }, { stdout: OUTPUT[query] }];
const fails = (stderr, files, given) => [FLAGS, { stdin, files, ...given }, { status: 1, stderr }];
const utf16 = (text) => Buffer.from(text, 'utf16le');

table('where the configuration is', [
  finds(NEW, { browserslist: NEW }),
  finds(OLD, { '.browserslistrc': OLD }),
  finds(NEW, { 'package.json': { browserslist: NEW } }),
  finds(OLD, { 'package.json': { browserslist: [NEW, OLD] } }),
  finds(NEW, { '.browserslistrc': NEW, 'package.json': {} }),
  finds(NEW, { '.browserslistrc': NEW, 'a/b/package.json': {} }, { cwd: 'a/b' }),
  finds(NEW, { '.browserslistrc': OLD, 'a/.browserslistrc': NEW }, { cwd: 'a' }),
  finds(NEW, { '.browserslistrc': NEW, 'browserslist/index.js': '' }),
  finds(NEW, { '.browserslistrc': OLD, other: NEW }, { env: { BROWSERSLIST_CONFIG: 'other' } }),
  finds(NEW, { 'a/package.json': { browserslist: NEW } }, { env: { BROWSERSLIST_CONFIG: 'a/package.json' } }),
  finds(NEW, { other: OLD }, { env: { BROWSERSLIST: NEW, BROWSERSLIST_CONFIG: 'other' } }),
  finds(NEW, { '.browserslistrc': NEW }, { env: { BROWSERSLIST: '' } }),
  ['-m --no-optimize', { stdin, files: { '.browserslistrc': OLD } }, { stdout: OUTPUT[NEW] }],
]);

const sections = { '.browserslistrc': `${OLD}\n[production staging]\n${NEW}\n[legacy]\n${OLD}\n` };
const keyed = { 'package.json': { browserslist: { production: [NEW], legacy: OLD } } };

table('sections', [
  finds(NEW, sections),
  finds(NEW, sections, { env: { NODE_ENV: 'staging' } }),
  finds(OLD, sections, { env: { NODE_ENV: 'legacy' } }),
  finds(NEW, sections, { env: { NODE_ENV: 'legacy', BROWSERSLIST_ENV: 'staging' } }),
  finds(OLD, sections, { env: { NODE_ENV: 'unlisted' } }),
  finds(NEW, keyed),
  finds(OLD, keyed, { env: { BROWSERSLIST_ENV: 'legacy' } }),
]);

// Safari is among them, and needs the prefix.
const byDefault = (given) => [FLAGS, { stdin: 'a{user-select:none}', ...given }, { stdout: /-webkit-user-select/ }];

table('with no queries, the defaults apply', [
  byDefault({}),
  byDefault({ files: { '.browserslistrc': '# none' } }),
  byDefault({ files: keyed, env: { NODE_ENV: 'unlisted' } }),
]);

table('as people write and save it', [
  finds(NEW, { '.browserslistrc': `# ${OLD}\n\n  ${NEW}, firefox 140,  # ${OLD}\n` }),
  finds(NEW, { '.browserslistrc': `${NEW}\n${OLD}\nnot ${OLD}` }),
  finds(NEW, { '.browserslistrc': `\uFEFF[production]\r\n${NEW}\r\n` }),
  finds(OLD, {
    '.browserslistrc': 'extends browserslist-config-a',
    'node_modules/browserslist-config-a/index.js': `module.exports = ['${OLD}']`,
  }),
  finds(NEW, { '.browserslistrc': `# old\r${NEW}\r` }),
  finds(NEW, { '.browserslistrc': utf16(`\uFEFF${NEW}\r\n`) }),
  finds(NEW, { '.browserslistrc': Buffer.from(`# caf\xe9\n${NEW}`, 'latin1') }),
  finds(NEW, { 'package.json': `\uFEFF{"browserslist":"${NEW}"}` }),
]);

table('a malformed file is named', [
  fails(/\.browserslistrc:3: Invalid browserslist query "chrom 9"/, { '.browserslistrc': `${NEW}\nnot dead\nchrom 9` }),
  fails(/\.browserslistrc:1: Invalid browserslist query "not dead"/, { '.browserslistrc': 'not dead' }),
  fails(/\.browserslistrc:1: .*cannot load a configuration/, { '.browserslistrc': 'Browserslist config' }),
  fails(/\.browserslistrc:2: Expected a section/, { '.browserslistrc': `${NEW}\n[production\n` }),
  fails(/\.browserslistrc:3: The section \[a\] is there twice/, { '.browserslistrc': `[a]\n${NEW}\n[b a]` }),
  fails(/\.browserslistrc:1: .*UTF-16/, { '.browserslistrc': utf16(NEW) }),
  fails(/package\.json: Invalid JSON: .* line 2 column 1/, { 'package.json': '{"a":1,\n}' }),
  fails(/Invalid JSON: .* is not UTF-8/, { 'package.json': Buffer.from('{"a":"\x95\x5c"}', 'latin1') }),
  fails(/package\.json: Expected browserslist queries .* \[1\]/, { 'package.json': { browserslist: [1] } }),
  fails(/package\.json: Invalid browserslist query "nope"/, { 'package.json': { browserslist: 'nope' } }),
  fails(/package\.json: "browserlist" should be/, { 'package.json': { browserlist: NEW } }),
  fails(/Both .*\.browserslistrc and .*package\.json/, { '.browserslistrc': NEW, ...keyed }),
  fails(/Cannot read missing: /, {}, { env: { BROWSERSLIST_CONFIG: 'missing' } }),
  fails(/BROWSERSLIST: Invalid browserslist query "nope"/, {}, { env: { BROWSERSLIST: 'nope' } }),
]);
