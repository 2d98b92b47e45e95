//! `(min-resolution: 2dppx)`, which Safari long knew only as `(-webkit-min-device-pixel-ratio: 2)`.

use rustc_hash::FxHashSet;

use super::functions::pixel_ratio;
use super::names::joined;
use super::needs;
use crate::data::prefixes::MEDIA_FEATURES;
use crate::source::Arena;
use crate::syntax::{AtRule, Prelude};
use crate::targets::Targets;
use crate::tokens::{Format, Kind, Spacing, Token, Tokens, rewrite, split_commas, to_css};
use crate::values::number::Fixed;

/// Gives each query on resolution its prefixed twin, or takes the twin away.
pub fn lower<'a>(rule: &mut AtRule<'a>, targets: &Targets, arena: &Arena<'a>) {
    if !rule.tokens().iter().any(|test| prefixed_test(test, arena).is_some()) {
        return;
    }
    let text = |query: Tokens<'_>| to_css(query, Spacing::Value, Format::Minified);
    let queries = split_commas(rule.tokens());
    let mut list = Vec::new();
    if MEDIA_FEATURES.iter().any(|form| needs(targets, form)) {
        let mut present: FxHashSet<_> = queries.clone().map(text).collect();
        for query in queries {
            list.extend(twin(query, arena).filter(|twin| present.insert(text(twin))));
            list.push(query);
        }
    } else {
        // IE and Safari 15 have `resolution`, but not every unit.
        let is_read = |test: &Token| {
            let unit = |token: &Token| crate::data::unit(token.digits_and_unit().1);
            test.children.iter().filter_map(unit).all(|unit| targets.all_accept(unit.support))
        };
        let standard = queries.clone().filter(|query| query.iter().all(is_read));
        let twins: FxHashSet<_> = standard.filter_map(|query| twin(query, arena)).map(text).collect();
        list.extend(queries.filter(|query| !twins.contains(&text(query))));
    }
    rule.prelude = Prelude::Tokens(joined(&list, arena));
}

/// A negated query has none: a list matches if any query does.
fn twin<'a>(query: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    let is_negated = query.iter().any(|token| token.is_keyword("not"));
    rewrite(query, arena, |test| prefixed_test(test, arena)).filter(|_| !is_negated)
}

fn prefixed_test<'a>(test: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
    let (Kind::Parens, [name, colon, value]) = (test.kind, test.children) else { return None };
    let form =
        MEDIA_FEATURES.iter().find(|form| name.is_keyword(form.standard) && colon.kind == Kind::Colon)?;
    let ratio = Fixed::rounded(pixel_ratio(value)?, 6)?.token("", arena);
    Some(test.with_children(arena.slice(&[
        Token::ident(form.legacy).in_place_of(name),
        *colon,
        ratio.in_place_of(value),
    ])))
}
