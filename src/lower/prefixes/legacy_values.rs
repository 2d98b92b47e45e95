//! The values of prefixed properties that do not take what the standard one takes.

use crate::data::Property::*;
use crate::data::prefixes::Form;
use crate::data::{Prefix, Property};
use crate::source::Arena;
use crate::syntax::Declaration;
use crate::tokens::{Contains, Kind, Token, Tokens, rewrite};
use crate::values::math;
use crate::values::number::Fixed;

/// Standard keywords and their old names.
type Keywords = &'static [(&'static str, &'static str)];

const BOX_PACK: Keywords = &[
    ("flex-start", "start"),
    ("flex-end", "end"),
    ("start", "start"),
    ("end", "end"),
    ("center", "center"),
    ("space-between", "justify"),
];
const DISTRIBUTION: Keywords = &[("space-around", "distribute"), ("stretch", "stretch")];
const BOX_ALIGN: Keywords = &[
    ("flex-start", "start"),
    ("flex-end", "end"),
    ("start", "start"),
    ("end", "end"),
    ("center", "center"),
    ("baseline", "baseline"),
    ("stretch", "stretch"),
];
const AUTO: Keywords = &[("auto", "auto")];
const BREAKS: Keywords =
    &[("auto", "auto"), ("avoid", "avoid"), ("avoid-column", "avoid"), ("column", "always")];
const CHAINING: Keywords = &[("auto", "chained"), ("contain", "none"), ("none", "none")];
const WRITING_MODES: Keywords =
    &[("horizontal-tb", "lr-tb"), ("vertical-rl", "tb-rl"), ("vertical-lr", "tb-lr")];
const COMPOSITES: Keywords =
    &[("add", "source-over"), ("subtract", "source-out"), ("intersect", "source-in"), ("exclude", "xor")];

/// The value for `form.legacy`, or `None` if it has no counterpart or needs none.
pub fn translate<'a>(
    form: &Form<Property>,
    declaration: &Declaration<'a>,
    arena: &Arena<'a>,
) -> Option<Tokens<'a>> {
    let value = declaration.value;
    let ident = |name| Some(arena.slice(&[Token::ident(name)]));
    let has = |keywords: &[&str]| value.iter().any(|token| token.is_any_keyword(keywords));
    let is_global = matches!(value, [only] if only.is_css_wide_keyword());
    let is_deferred = declaration.has(Contains::SUBSTITUTION);
    let lone = |tables: &[Keywords]| match value {
        _ if is_global => Some(value),
        [only] => ident(tables.iter().find_map(|table| old_name(table, only))?),
        _ => None,
    };

    match form.legacy {
        WebkitBoxPack | MozBoxPack => lone(&[BOX_PACK]),
        MsFlexPack | MsFlexLinePack => lone(&[BOX_PACK, DISTRIBUTION]),
        WebkitBoxAlign | MozBoxAlign | MsFlexAlign => lone(&[BOX_ALIGN]),
        MsFlexItemAlign => lone(&[BOX_ALIGN, AUTO]),
        WebkitColumnBreakAfter | WebkitColumnBreakBefore | WebkitColumnBreakInside => lone(&[BREAKS]),
        MsScrollChaining => lone(&[CHAINING]),
        MsWritingMode => lone(&[WRITING_MODES]),
        MsInterpolationMode if has(&["pixelated"]) => ident("nearest-neighbor"),
        MsInterpolationMode => None,
        WebkitTextDecorationSkip if form.standard == TextDecorationSkipInk => {
            lone(&[&[("auto", "ink"), ("none", "none")]])
        }
        // Only these need the prefix.
        WebkitBackgroundClip => (is_deferred || has(&["text"])).then_some(value),
        MozBackgroundClip | MozBackgroundOrigin => None,
        WebkitTextDecoration => {
            let is_line = |token: &Token| {
                token.is_any_keyword(&["none", "underline", "overline", "line-through", "blink"])
            };
            (!is_global && !value.iter().all(is_line)).then_some(value)
        }
        _ if is_global => Some(value),

        WebkitBoxOrient | MozBoxOrient if has(&["row", "row-reverse"]) => ident("horizontal"),
        WebkitBoxOrient | MozBoxOrient if has(&["column", "column-reverse"]) => ident("vertical"),
        WebkitBoxDirection | MozBoxDirection if has(&["row-reverse", "column-reverse"]) => ident("reverse"),
        WebkitBoxDirection | MozBoxDirection if has(&["row", "column"]) => ident("normal"),
        WebkitBoxOrient | MozBoxOrient | WebkitBoxDirection | MozBoxDirection => None,
        WebkitBoxFlex | MozBoxFlex if is_deferred => None,
        WebkitBoxFlex | MozBoxFlex => {
            let implied = Token::new(Kind::Number, if has(&["none"]) { "0" } else { "1" });
            Some(arena.slice(&[*value.iter().find(|token| token.kind == Kind::Number).unwrap_or(&implied)]))
        }
        // Groups count from one, where `order` starts at zero.
        WebkitBoxOrdinalGroup | MozBoxOrdinalGroup => {
            let [order] = value else { return None };
            let group = (math::evaluate(order)?.number()? + 0.5).floor().max(-1.0) + 1.0;
            Some(arena.slice(&[Fixed::exact(group)?.token("", arena)]))
        }
        // IE drops the declaration if the basis is a bare zero.
        MsFlex => Some(match value {
            [grow, shrink, basis] if basis.kind == Kind::Number => {
                arena.slice(&[*grow, *shrink, Token::new(Kind::Dimension, "0px")])
            }
            _ => value,
        }),
        WebkitMask | WebkitMaskComposite => {
            let old = |token: &Token| old_name(COMPOSITES, token).map(Token::ident);
            Some(rewrite(value, arena, old).unwrap_or(value))
        }
        MsUserSelect if has(&["contain"]) => ident("element"),
        WebkitUserSelect | MozUserSelect if has(&["contain"]) => None,
        WebkitTextEmphasisPosition if has(&["over", "under"]) => {
            ident(if has(&["over"]) { "over" } else { "under" })
        }
        _ => (value.iter().all(|token| prefix_of(token).agrees_with(form.prefix))).then_some(value),
    }
}

fn old_name(table: Keywords, token: &Token<'_>) -> Option<&'static str> {
    table.iter().find(|(standard, _)| token.is_keyword(standard)).map(|&(_, old)| old)
}

/// The prefix of a keyword or function. A property name in `transition` is dealt with elsewhere.
fn prefix_of(token: &Token<'_>) -> Prefix {
    let is_property = token.kind == Kind::Ident && Property::from_name(token.text) != Unknown;
    if matches!(token.kind, Kind::Ident | Kind::Function) && !is_property {
        Prefix::of(token.text)
    } else {
        Prefix::None
    }
}
