//! Whether a value is valid for a property, and whether the target browsers accept it.

mod areas;
#[cfg(feature = "node")]
pub(crate) mod dynamic;
mod matcher;
mod math;
mod numeric;
mod substitution;
mod tables;
mod terminal;
#[cfg(test)]
mod tests;
mod vendor;

use crate::data::grammar::{Node, descriptors};
use crate::data::{Property, Support};
use crate::targets::Targets;
use crate::tokens::{Kind, Token, split_commas};
use crate::values::unicode_range;
use matcher::Matcher;
pub use vendor::has_vendor_form;

/// Whether the specifications allow the value, or some browser is known to. It has no `!important`.
///
/// A value with `var()` or its kin is valid for every known property.
pub fn matches(property: Property, value: &[Token<'_>]) -> bool {
    if property == Property::Custom || substitution::is_in(value) {
        return property != Property::Unknown && substitution::is_well_formed(value);
    }
    let fits = |grammar| Matcher::new(None, value).matches_all(grammar, value);
    (property != Property::Unknown && css_wide_keyword(value).is_some())
        || ((fits(Node::in_browsers(property)) || fits(Node::in_specs(property)))
            && areas::hold(property, value))
}

/// Whether the value fits a descriptor of an at-rule, or `None` if that has no such descriptor.
pub fn matches_descriptor(rule: &str, name: &str, value: &[Token<'_>]) -> Option<bool> {
    let (_, grammar) = descriptors(rule).find(|(known, _)| known.eq_ignore_ascii_case(name))?;
    Some(match name {
        "unicode-range" => split_commas(value).all(|range| unicode_range(range).is_some()),
        _ => Matcher::new(None, value).matches_all(grammar, value),
    })
}

/// Whether every target is sure to accept the declaration. In doubt, the answer is no.
pub fn is_understood(property: Property, value: &[Token<'_>], targets: &Targets) -> bool {
    if value.is_empty() || !targets.all_accept(property.support()) {
        return false;
    }
    if property == Property::Custom || substitution::is_in(value) {
        return substitution::is_understood(value, targets);
    }
    if Matcher::new(Some(targets), value).matches_all(Node::in_browsers(property), value) {
        return areas::hold(property, value);
    }
    css_wide_keyword(value).is_some_and(|support| targets.all_accept(support))
}

/// The support of the value, if it is a lone [CSS-wide keyword](https://drafts.csswg.org/css-values-4/#common-keywords).
fn css_wide_keyword(value: &[Token<'_>]) -> Option<Support> {
    const KEYWORDS: [(&str, Support); 6] = [
        ("inherit", Support::INHERIT_KEYWORD),
        ("initial", Support::INITIAL_KEYWORD),
        ("unset", Support::UNSET_KEYWORD),
        ("revert", Support::REVERT_KEYWORD),
        ("revert-layer", Support::REVERT_LAYER_KEYWORD),
        ("revert-rule", Support::REVERT_RULE_KEYWORD),
    ];
    let [Token { kind: Kind::Ident, text, .. }] = value else { return None };
    KEYWORDS.iter().find(|(keyword, _)| text.eq_ignore_ascii_case(keyword)).map(|&(_, support)| support)
}
