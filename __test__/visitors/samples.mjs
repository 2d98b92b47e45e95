// CSS that holds every kind of node.

const lines = (text) => text.trim().split(/\s*\n\s*/);
const inRule = (declaration) => `a{${declaration}}`;

const DECLARATIONS = lines(`
  --a: a 1 1.5 2% 1px 1Q 1deg 1s 2ms 1x 1dpi 1fr "s" url(a) #fff #xyz @k , : red rgb(1 2 3) f( a , b ) (a) [b] {c} + / <!-- --x
  --a: var(--a) var(--a,) var(--b, 1px 2px) env(safe-area-inset-top) env(--a 1 2,1px) env(foo) calc(1px + 2px) rgba(var(--a),1)
  --a: rgb(1 2 3/var(--a)) hsl(1 2% 3%/var(--a)) light-dark(var(--a),red)
  --a: ; --b:; foo: 1px a; -webkit-foo: a; content: "a\\"b"; color: var(--a); -webkit-transition: var(--a); width: inherit; all: unset
  color: lab(1 2 3); color: oklch(50% .1 none / .5); color: lch(50% 1 2); color: oklab(50% .1 .2); color: color(display-p3 1 0 0)
  color: color(xyz 1 0 0); color: color(srgb 1 0 0); color: hsl(none 10% 20%); color: hwb(none 10% 20%); color: #01020333
  color: currentColor; color: CanvasText; color: light-dark(red,blue); color: hsl(120 50% 50%); color: transparent
  width: 0; width: 10%; width: auto; width: fit-content(1px); width: -moz-max-content; width: -webkit-fill-available; max-width: none
  width: calc(1px + 2% - 1em); width: min(1px,2%); width: clamp(1px,2vw,3em); width: calc(2*max(1px,1em)); width: round(up,1px,1em)
  margin: 1px auto; padding: 1% 2px 3px; inset: 0; margin-inline: 1px auto; inset-block: 1px; top: 1px !important; scroll-margin-top: 1px
  overflow: hidden auto; overflow-x: clip; position: -webkit-sticky; position: sticky; position: absolute
  display: flex; display: none; display: inline-block; display: -webkit-box; display: -ms-inline-flexbox; display: list-item
  display: table-cell; display: inline grid; display: block; display: inline-table; display: -moz-inline-box; display: ruby
  background: red; background: url(a) content-box; background: url(a) left 1px top/1px auto no-repeat fixed content-box border-box, center/cover round space
  background-image: linear-gradient(red,10%,blue 20%), none, linear-gradient(to right,red,blue), -webkit-linear-gradient(top left,red,blue)
  background-image: repeating-linear-gradient(1deg,red 1px 2px,blue), radial-gradient(red,blue), radial-gradient(circle 1px at 1px 2px,red,blue)
  background-image: radial-gradient(1px 2px,red,blue), radial-gradient(circle closest-side,red,blue), conic-gradient(from 1deg at top,red 1deg,blue 10%)
  background-image: image-set("a" 1x,url(b) 2x type("a/b")), -webkit-image-set(url(a) 1x); list-style-image: url(a)
  background-position: right 1px bottom, 50% 1px, top; background-position-x: left, 1px; background-size: contain, 1px
  background-repeat: repeat-x, space round; background-attachment: fixed; -webkit-background-clip: text; background-origin: border-box
  opacity: 50%; z-index: 1; z-index: auto; flex-grow: 1; -webkit-flex-grow: 1; order: 1; flex-basis: 1px; flex: 1; flex: none; flex: 2 3 4px
  font-size: 1px; font-size: large; font-size: smaller; font-weight: bold; font-weight: 100; font-weight: bolder; font-style: oblique 10deg
  line-height: 1; line-height: 0; line-height: 1px; letter-spacing: 1px; letter-spacing: normal; font-family: A B, "C", serif; font-stretch: 50%
  border: 1px solid red; border-top: none; outline: auto 1px; border-color: red blue; border-width: thin 1px; border-block-style: solid none
  border-radius: 1px 2px/3px; border-top-left-radius: 1px; border-spacing: 1px; box-shadow: inset 1px 2px red, 0 0; text-shadow: 1px 2px
  gap: 1px; row-gap: normal; caret-color: red; accent-color: auto; fill: red; fill: none; text-indent: 1px hanging; vertical-align: top
  cursor: pointer; text-transform: uppercase; text-decoration-line: underline overline; text-align: center; tab-size: 1; aspect-ratio: 1/2
  align-items: last baseline; align-items: safe center; justify-content: space-between; justify-content: left; align-self: auto
  -webkit-box-orient: vertical; -ms-flex-pack: center; transition-duration: 1s, 2ms; animation-name: a, "b c"; transform-origin: top
`);

const SELECTORS = lines(`
  a.b#c *>d+e~f, A, .a\\:b, .\\31 a
  [a], [a=b i], [a~="b c" s], [*|a|=b], [a^=b], [a$=b], [a*=b], *|*, |b
  :hover:first-child:not(a,b):is(a):where(b):has(>a,b):-webkit-any(a):root:empty:scope:host:host(a)
  :nth-child(2n+1 of a):nth-child(3):nth-last-child(n):nth-of-type(2n-1):nth-last-of-type(1)
  :lang(en,"fr"):dir(rtl):foo:foo(a 1):-moz-any-link:any-link:-webkit-full-screen:-moz-read-write:state(a):-ms-input-placeholder
  :before, ::after, ::selection, ::-moz-selection, ::-webkit-input-placeholder, ::marker, ::-webkit-file-upload-button
  ::-webkit-scrollbar, ::-webkit-scrollbar-thumb:horizontal, ::foo, ::foo(a), ::part(a b), ::slotted(a), ::cue, ::cue(a)
  ::view-transition-group(a.b), ::view-transition-old(*), ::highlight(a), ::picker(select), ::details-content
`);

const RULES = lines(`
  a{top:0;left:0!important;b{top:0}>c{top:0}d &{top:0}top:1px;@media print{top:0}}
  @import "a" layer(a.b) supports(display:grid) print;@import url(c);@namespace a "u";@namespace "v";a|b{top:0}
  @layer a,b.c;@layer{a{top:0}}@layer a.b{a{top:0}}
  @keyframes a{from,50%{top:0}to{top:1px}entry 10%{top:2px}}@-webkit-keyframes "b"{to{top:0}}
  @font-face{font-family:A B;src:url(a) format("woff") tech(color-svg),local(X),url(b) format(foo);font-weight:100 900;font-display:swap}
  @font-face{font-style:oblique 10deg;font-stretch:50%;unicode-range:U+0-7F,U+4??,U+1e3}
  @page a:first,:left{margin:0;@top-left{content:"a"}}@page{margin:0}
  @property --a{syntax:"<length>+ | foo";inherits:false;initial-value:1px}@property --b{syntax:"*";inherits:true}
  @property --c{syntax:"<color>";inherits:true;initial-value:red}@property --d{syntax:"*";inherits:true;initial-value:a 1px}
  @counter-style a{system:cyclic}@-moz-document url-prefix(){a{top:0}}@starting-style{a{top:0}}@scope (a) to (b){c{top:0}}
  @container a (width>1px) and (not (style(--a:1) or scroll-state(stuck:top))){a{top:0}}@container style(--a){a{top:0}}
  @foo a 1px{b:c}@bar;@position-try --a{top:0}@view-transition{navigation:auto;types:a b}
  @font-palette-values --a{font-family:A;base-palette:1;override-colors:0 red}@font-feature-values A,B{@styleset{a:1 2}}
  @supports (display:grid) and (not (-webkit-transform:none)) and (selector(a > b) or font-tech(x) or (a b)){a{top:0}}
  @media only screen and (min-width:1px) and (1px<width<=2em),not print,foo,(color) or (not (aspect-ratio:1/2)),(2>color){a{top:0}}
  @media (resolution:2dppx),(orientation:portrait),(--x),(foo:1.5),(-webkit-min-device-pixel-ratio:2),(width:env(a)),(grid:1){a{top:0}}
  @media (width:calc(1px + 1em)),(width:0),(min-foo:1),(aspect-ratio:2){a{top:0}}
`);

/** Lightning CSS gives the same nodes for these. */
export const COMMON = [...DECLARATIONS.map(inRule), ...SELECTORS.map((selector) => `${selector}{top:0}`), ...RULES];

/** Its nodes differ for these, or it rejects them. */
export const OURS = lines(`
  a{transform:rotate(1deg) scale(2);transition:color 1s;font:1px/2 A,serif;grid-area:a/b;width:calc(100%/3 - 2*(1px + 1em))}
  a{color:rgba(1,2,3,.5);color:color-mix(in hsl,red,blue);color:color-mix(in srgb,currentcolor,red);color:red\\9;top:1e999px}
  a{background:-webkit-gradient(linear,0 0,0 100%,from(red),to(blue));background:linear-gradient(in oklch,red,blue);background:text}
  a{background-image:radial-gradient(circle 1px 2px,red,blue);background-image:radial-gradient(ellipse 1px,red,blue),-moz-a}
  a{background:-webkit-linear-gradient(red,blue),-webkit-radial-gradient(center,circle,red,blue);font-family:"serif";filter:progid:a.b(c=1)}
  a{width:calc(1px*1px/1px);width:calc(${'1px + '.repeat(200)}1%);--b:var(1) env() 1\\65 3;aspect-ratio:1/2 auto}
  :has(:scope a),:host-context(a),:is(a,..b),:lang("*-CH"),a||b,[a=b x],:nth-child(-n - 2),:lang(""),::part(){top:0}
  @import "a" layer;@import "b" supports(not (a:b));
  @function --f(--a){result:1px;@media print{result:2px}}@document url(a){a{top:0}}@container a,b (c){a{top:0}}
  @scope (a){top:0;b{top:0}left:0}@media (a b),(width < = 1px),foo(a){a{top:0}}@container (a b) or style(a b){a{top:0}}
  @property --a,--b{syntax:"*";inherits:true}@property --c{syntax:"<";foo:a}@font-face{src:a!important;font-family:var(--a);src:url(a) format("")}
  @keyframes a{/*! a */calc(1%){top:0}@foo;}@page{@top-left{top:0}margin:0}@page a b{top:0}
  @font-feature-values A{font-display:swap;@swash{a:1}@swash{b:2}}@font-feature-values C{@swash{a:1}@swash{b:2}}@font-feature-values B{@swash{a:b}}
  /*! a */a{top:0}/*! b */@media print{/*! c */a{top:0}/*! d */}@supports (color:rgb(0 0 0/50.0%)) and (--a: ){a{top:0}}
`);
