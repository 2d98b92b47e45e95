// Plugins that between them use every hook. Each is `[name, make, input, expected, options?]`, where `make`
// gives a fresh visitor. They run on Lightning CSS too.

const token = (type, value) => ({ type: 'token', value: { type, value } });
const space = token('white-space', ' ');
const px = (value) => ({ type: 'length', value: { unit: 'px', value } });
const className = (name) => ({ type: 'class', name });

export const PLUGINS = [
  [
    'pixels to rems',
    () => ({ Length: ({ unit, value }) => (unit === 'px' ? { unit: 'rem', value: value / 16 } : undefined) }),
    'a{--a:8px;width:calc(100% - 32px);box-shadow:0 16px red;transform:translate(4px)}@media (min-width:320px){b{top:1em}}',
    'a{--a:.5rem;width:calc(100% - 2rem);box-shadow:0 1rem red;transform:translate(.25rem)}@media(min-width:20rem){b{top:1em}}',
  ],
  [
    'inverted colours',
    () => ({ Color: (it) => (it.type === 'rgb' ? { ...it, r: 255 - it.r, g: 255 - it.g, b: 255 - it.b } : undefined) }),
    'a{color:red;border:1px solid #000;background-image:linear-gradient(white,#123);--a:#00f}',
    'a{color:#0ff;border:1px solid#fff;background-image:linear-gradient(#000,#edc);--a:#ff0}',
  ],
  [
    'assets on a CDN',
    () => ({ Url: (url) => ({ ...url, url: `/cdn/${url.url}` }) }),
    '@font-face{font-family:A;src:url(a.woff)}a{cursor:url(b.png),auto;--a:url(c.png)}',
    '@font-face{font-family:A;src:url(/cdn/a.woff)}a{cursor:url(/cdn/b.png),auto;--a:url(/cdn/c.png)}',
  ],
  [
    'images for dense screens',
    () => ({
      ImageExit(image) {
        if (image.type !== 'url') return undefined;
        const option = (url, value) => ({
          image: { type: 'url', value: { ...image.value, url } },
          resolution: { type: 'dppx', value },
        });
        const options = [option(image.value.url, 1), option(image.value.url.replace('.', '@2x.'), 2)];
        return { type: 'image-set', value: { options, vendorPrefix: [] } };
      },
    }),
    'a{background-image:url(a.png)}',
    'a{background-image:image-set(url(a.png)1x,url(a@2x.png)2x)}',
  ],
  [
    'reversed gradients',
    () => ({
      Image: ({ type, value }) =>
        type === 'gradient' ? { type, value: { ...value, items: value.items.reverse() } } : undefined,
    }),
    'a{background:linear-gradient(10deg,red,tan) no-repeat}',
    'a{background:linear-gradient(10deg,tan,red)no-repeat}',
  ],
  [
    'mirrored angles',
    () => ({ Angle: (angle) => ({ ...angle, value: -angle.value }) }),
    'a{transform:rotate(10deg);--a:1turn}',
    'a{transform:rotate(-10deg);--a:-1turn}',
  ],
  [
    'slow motion',
    () => ({ Time: (time) => ({ ...time, value: time.value * 10 }) }),
    'a{transition:color .2s;animation-delay:3s}',
    'a{transition:color 2s;animation-delay:30s}',
  ],
  [
    'portrait ratios',
    () => ({ Ratio: ([width, height]) => [height, width] }),
    '@media (aspect-ratio:16/9){a{aspect-ratio:4/3}}',
    '@media(aspect-ratio:9/16){a{aspect-ratio:3/4}}',
  ],
  [
    'densities in dpi',
    () => ({ Resolution: ({ type, value }) => (type === 'dppx' ? { type: 'dpi', value: value * 100 } : undefined) }),
    '@media (min-resolution:2dppx){a{top:0}}',
    '@media(min-resolution:200dpi){a{top:0}}',
  ],
  [
    'prefixed names',
    () => ({ CustomIdent: (name) => `x-${name}` }),
    '@keyframes scale{to{top:0}}a{animation:scale 1s linear;container-name:b}@container b (color){a{top:0}}',
    '@keyframes x-scale{to{top:0}}a{animation:x-scale 1s linear;container-name:x-b}@container x-b (color){a{top:0}}',
  ],
  [
    'prefixed variables',
    () => ({ DashedIdent: (name) => `--x-${name.slice(2)}` }),
    '@property --a{syntax:"*";inherits:true}a{--a:1;top:var(--a,var(--b))}',
    '@property --x-a{syntax:"*";inherits:true}a{--x-a:1;top:var(--x-a,var(--x-b))}',
  ],
  [
    'a unit of our own',
    () => ({ Token: { dimension: ({ unit, value }) => (unit === 'step' ? px(value * 4) : undefined) } }),
    'a{margin:1step 2step}',
    'a{margin:4px 8px}',
  ],
  [
    'static variables',
    () => {
      const values = new Map();
      return {
        Rule: {
          unknown(rule) {
            values.set(rule.name, rule.prelude);
            return [];
          },
        },
        Token: { 'at-keyword': ({ value }) => values.get(value) },
      };
    },
    '@edge 1px solid;@tint #056ef0;a{border:@edge @tint}',
    'a{border:1px solid#056ef0}',
  ],
  [
    'a theme function',
    () => ({
      Function: { theme: ({ arguments: [key] }) => ({ raw: { tint: '#123456', gap: '1px 2px' }[key.value.value] }) },
    }),
    'a{color:theme("tint");padding:theme("gap")}',
    'a{color:#123456;padding:1px 2px}',
  ],
  [
    'functions from the inside out',
    () => ({ FunctionExit: { double: ({ arguments: [{ value }] }) => px(value.value * 2) } }),
    'a{top:double(double(3px))}',
    'a{top:12px}',
  ],
  [
    'inlined variables',
    () => ({
      Variable: ({ name }) => (name.ident === '--gap' ? [px(1), space, px(2)] : undefined),
      VariableExit: ({ fallback }) => fallback ?? undefined,
    }),
    'a{margin:var(--gap);top:var(--a,var(--b,3px));left:var(--c)}',
    'a{margin:1px 2px;top:3px;left:var(--c)}',
  ],
  [
    'design tokens',
    () => ({
      EnvironmentVariable: { '--wide': () => px(600) },
      EnvironmentVariableExit: ({ fallback }) => fallback ?? undefined,
    }),
    '@media (max-width:env(--wide)){a{top:env(--wide);left:env(other,2px)}}',
    '@media(max-width:600px){a{top:600px;left:2px}}',
  ],
  [
    'a size shorthand',
    () => ({
      Declaration: {
        custom: {
          size: ({ value }) =>
            ['width', 'height'].map((property) => ({
              property: 'unparsed',
              value: { propertyId: { property }, value },
            })),
        },
      },
    }),
    'a{size:12px!important}',
    'a{width:12px!important;height:12px!important}',
  ],
  [
    'momentum scrolling',
    () => ({
      DeclarationExit: {
        overflow: (it) =>
          it.value.y === 'auto' ? [it, { property: '-webkit-overflow-scrolling', raw: 'touch' }] : undefined,
      },
    }),
    'a{overflow:auto}b{overflow:hidden}',
    'a{overflow:auto;-webkit-overflow-scrolling:touch}b{overflow:hidden}',
  ],
  [
    'right to left',
    () => ({
      Declaration: {
        margin: ({ value }) => ({ property: 'margin', value: { ...value, left: value.right, right: value.left } }),
        left: (it) => (it.property === 'left' ? { property: 'right', value: it.value } : undefined),
        'text-align': ({ value }) => ({ property: 'text-align', value: { left: 'right', right: 'left' }[value] }),
      },
    }),
    'a{margin:1px 2px 3px 4px;left:calc(10% + 1px);text-align:left}',
    'a{margin:1px 4px 3px 2px;right:calc(10% + 1px);text-align:right}',
  ],
  [
    'typed layout',
    () => ({
      Declaration: {
        display: ({ value }) => ({ property: 'display', value: { ...value, outside: 'inline' } }),
        position: () => ({ property: 'position', value: { type: 'sticky', value: [] } }),
        background: ({ value: [layer] }) => ({
          property: 'background',
          value: [{ ...layer, repeat: { x: 'repeat', y: 'no-repeat' } }],
        }),
        opacity: () => [],
      },
    }),
    'a{display:flex;position:fixed;background:url(a) 1px 2px/3px red;opacity:.5}',
    'a{display:inline-flex;position:sticky;background:url(a)1px 2px/3px repeat-x red}',
  ],
  [
    'scoped selectors',
    () => ({ Selector: (selector) => [className('app'), { type: 'combinator', value: 'child' }, ...selector] }),
    'a:hover,[b="c d"] :not(e){top:0}',
    '.app>a:hover,.app>[b=c\\ d] :not(e){top:0}',
  ],
  [
    'a class for hover',
    () => ({
      Selector(selector) {
        if (selector[0].name === 'gone') return [];
        return [selector, selector.map((part) => (part.kind === 'hover' ? className('is:hover') : part))];
      },
    }),
    'a:hover,.gone{top:0}.gone{left:0}',
    'a:hover,a.is\\:hover{top:0}',
  ],
  [
    'named breakpoints',
    () => ({
      MediaQuery: ({ mediaType }) =>
        mediaType === 'phone' ? [{ raw: '(max-width:30em)' }, { mediaType: 'tv' }] : undefined,
      MediaQueryExit: (query) => (query.mediaType === 'tv' ? { ...query, mediaType: 'print' } : undefined),
    }),
    '@media phone{a{top:0}}',
    '@media(max-width:30em),print{a{top:0}}',
  ],
  [
    'wider feature tests',
    () => ({
      SupportsCondition: (it) => (it.type === 'selector' ? { type: 'selector', value: `a${it.value}` } : undefined),
      SupportsConditionExit: (it) =>
        it.value === 'grid' ? { type: 'or', value: [it, { ...it, value: 'flex' }] } : undefined,
    }),
    '@supports (display:grid) and selector(:hover){a{top:0}}',
    '@supports((display:grid) or (display:flex)) and selector(a:hover){a{top:0}}',
  ],
  [
    'mixins',
    () => {
      const mixins = new Map();
      return {
        Rule: {
          custom: {
            mixin({ prelude, body }) {
              mixins.set(prelude.value, body.value);
              return [];
            },
            apply: ({ prelude }) => mixins.get(prelude.value),
          },
        },
      };
    },
    '@mixin m{color:red;&:hover{top:1px}}a{left:0;@apply m}',
    'a{left:0;color:red;&:hover{top:1px}}',
    {
      customAtRules: {
        mixin: { prelude: '<custom-ident>', body: 'style-block' },
        apply: { prelude: '<custom-ident>' },
      },
    },
  ],
  [
    'a rule for breakpoints',
    () => ({
      Rule: {
        custom: {
          from({ prelude, body, loc }) {
            const condition = {
              type: 'feature',
              value: { type: 'range', name: 'width', operator: 'greater-than-equal', value: prelude },
            };
            return {
              type: 'media',
              value: { query: { mediaQueries: [{ mediaType: 'all', condition }] }, rules: body.value, loc },
            };
          },
        },
      },
    }),
    '@from 10em{a{top:0}}',
    '@media(min-width:10em){a{top:0}}',
    { customAtRules: { from: { prelude: '<length>', body: 'rule-list' } } },
  ],
  [
    'no rules that others have emptied',
    () => ({
      Declaration: { custom: { debug: () => [] } },
      RuleExit: ({ value }) => (value.declarations.declarations.length === 0 ? [] : undefined),
    }),
    'a{debug:1;b{top:0}}c{debug:1;top:0}',
    'c{top:0}',
  ],
  [
    'a dark class',
    () => ({
      Rule: {
        media({ value: { query, rules } }) {
          if (query.mediaQueries[0].condition?.value.name !== 'prefers-color-scheme') return undefined;
          for (const rule of rules) for (const selector of rule.value.selectors) selector.push(className('dark'));
          return rules;
        },
        'font-face'(rule) {
          rule.value.properties.push({
            type: 'custom',
            value: { name: 'font-display', value: [token('ident', 'swap')] },
          });
          return rule;
        },
      },
    }),
    '@font-face{font-family:A;src:url(a) format("woff2");unicode-range:U+26}@media (prefers-color-scheme:dark){a{color:tan}}',
    '@font-face{font-family:A;src:url(a)format("woff2");unicode-range:U+26;font-display:swap}a.dark{color:tan}',
  ],
  [
    'a layer and a banner',
    () => ({
      StyleSheet: (sheet) => ({ ...sheet, licenseComments: ['! ours '] }),
      StyleSheetExit: (sheet) => ({
        ...sheet,
        rules: [{ type: 'layer-block', value: { name: ['lib'], rules: sheet.rules, loc: sheet.rules[0].value.loc } }],
      }),
    }),
    '/*! theirs */a{top:0}@keyframes b{to{top:1px}}',
    '/*! ours */@layer lib{a{top:0}@keyframes b{to{top:1px}}}',
  ],
];
