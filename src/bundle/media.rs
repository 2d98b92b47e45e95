//! The media queries of imports. An `@import` has only one list, so two are joined into one.

use crate::conditions::{Condition, MediaQuery, Qualifier};
use crate::source::{Arena, limits};
use crate::tokens::{Kind, Token, Tokens, any_token, split_commas};

/// `None` if the result is over the limit.
pub fn intersect<'a>(outer: Tokens<'a>, inner: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    if outer.is_empty() || inner.is_empty() {
        return Some(if outer.is_empty() { inner } else { outer });
    }
    let (outer, inner) = (alternatives(outer), alternatives(inner));
    if outer.len().saturating_mul(inner.len()) > limits::MAX_MERGED_QUERIES {
        return None;
    }
    let mut queries: Vec<_> = outer.iter().flat_map(|a| inner.iter().filter_map(|b| both(a, b))).collect();
    if queries.is_empty() {
        queries.push(never());
    }
    Some(MediaQuery::list_to_tokens(&queries, arena))
}

/// The list for a `@media` rule, with `not all` for each malformed query: a stray `}` would end the rule around it.
pub fn well_formed<'a>(list: Tokens<'a>, arena: &Arena<'a>) -> Tokens<'a> {
    let parse = |query: Tokens<'a>| {
        MediaQuery::parse(query).filter(|_| !any_token(query, &mut |token: &Token| token.kind == Kind::Bad))
    };
    if list.is_empty() || split_commas(list).all(|query| parse(query).is_some()) {
        return list;
    }
    let queries: Vec<_> = split_commas(list).map(|query| parse(query).unwrap_or_else(never)).collect();
    MediaQuery::list_to_tokens(&queries, arena)
}

fn never<'a>() -> MediaQuery<'a> {
    MediaQuery { qualifier: Some(Qualifier::Not), ..of_type("all") }
}

/// Whether [`intersect`] would write `not` before a condition, which is newer syntax than `not print and (color)`.
pub fn needs_newer_syntax(outer: Tokens<'_>, inner: Tokens<'_>) -> bool {
    let negates = |list| any_token(list, &mut |token: &Token| token.is_keyword("not"));
    !outer.is_empty() && !inner.is_empty() && (negates(outer) || negates(inner))
}

/// The list as queries with no qualifier. A malformed query matches nothing.
fn alternatives<'a>(list: Tokens<'a>) -> Vec<MediaQuery<'a>> {
    let mut out = Vec::new();
    for query in split_commas(list).filter_map(MediaQuery::parse) {
        if query.qualifier != Some(Qualifier::Not) {
            out.push(MediaQuery { qualifier: None, ..query });
            continue;
        }
        // Every device is exactly one of these: https://drafts.csswg.org/mediaqueries-5/#media-types
        let is_excluded = |name| query.media_type.is_some_and(|own| own.is_any_keyword(&["all", name]));
        out.extend(["screen", "print"].into_iter().filter(|name| !is_excluded(name)).map(of_type));
        let negated = query.condition.map(|condition| Condition::Not(Box::new(condition)));
        out.extend(negated.map(|condition| MediaQuery {
            qualifier: None,
            media_type: None,
            condition: Some(condition),
        }));
    }
    out
}

fn both<'a>(a: &MediaQuery<'a>, b: &MediaQuery<'a>) -> Option<MediaQuery<'a>> {
    let narrowed = |query: &MediaQuery<'a>| query.media_type.filter(|own| !own.is_keyword("all"));
    let media_type = match (narrowed(a), narrowed(b)) {
        (Some(a), Some(b)) if !a.is_keyword(b.text) => return None,
        (a, b) => a.or(b),
    };
    match (a.condition.clone(), b.condition.clone()) {
        (Some(a), Some(b)) => Some(MediaQuery { qualifier: None, media_type, condition: Some(and(a, b)) }),
        (None, None) if media_type.is_none() => Some(of_type("all")),
        (a, b) => Some(MediaQuery { qualifier: None, media_type, condition: a.or(b) }),
    }
}

pub fn and<'a>(a: Condition<'a>, b: Condition<'a>) -> Condition<'a> {
    let operands =
        |condition| if let Condition::And(operands) = condition { operands } else { vec![condition] };
    Condition::And([operands(a), operands(b)].concat())
}

fn of_type(name: &str) -> MediaQuery<'_> {
    MediaQuery { qualifier: None, media_type: Some(Token::ident(name)), condition: None }
}
