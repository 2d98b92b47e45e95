//! Each `color-scheme` also sets the switch that the fallbacks of `light-dark()` read. It does so
//! whether or not this file has any, since another file may.

use smallvec::smallvec;

use super::fallback::{continue_under, insert_after};
use crate::data::Property;
use crate::source::Arena;
use crate::syntax::{Declaration, Declarations, Entries, Entry, Root, Rule, Stylesheet};
use crate::tokens::{Kind, Token, Tokens};

/// Empty where the scheme is dark, and invalid elsewhere.
pub const SWITCH: &str = "--honecss-dark";

const ON: Tokens = &[Token::new(Kind::Blank, "")];
const OFF: Tokens = &[Token::ident("initial")];

pub fn add_switches<'a>(sheet: &mut Stylesheet<'a>, arena: &Arena<'a>) {
    let declarations = &mut sheet.declarations;
    if !declarations.ids().any(|id| declarations[id].property == Property::ColorScheme) {
        return;
    }
    match sheet.kind {
        Root::Stylesheet => add_to_rules(&mut sheet.root.rules, declarations, arena),
        Root::StyleAttribute => drop(add_switch(&mut sheet.root.entries, declarations)),
    }
}

pub fn custom_property<'a>(name: &'a str, value: Tokens<'a>, important: bool) -> Declaration<'a> {
    Declaration { name, ..Declaration::new(Property::Custom, value, important) }
}

fn add_to_rules<'a>(rules: &mut Vec<Rule<'a>>, declarations: &mut Declarations<'a>, arena: &Arena<'a>) {
    let mut additions = Vec::new();
    for (index, rule) in rules.iter_mut().enumerate() {
        let is_style = !matches!(rule, Rule::At(at_rule) if !at_rule.kind.is_group());
        let Some(block) = rule.block_mut().filter(|_| is_style) else { continue };
        if !block.rules.is_empty() {
            add_to_rules(&mut block.rules, declarations, arena);
        }
        if let Some(if_dark) = add_switch(&mut block.entries, declarations) {
            let addition =
                continue_under(rule, smallvec![if_dark], ("media", "(prefers-color-scheme:dark)"), arena);
            additions.extend(addition.map(|addition| (index, addition)));
        }
    }
    insert_after(rules, additions);
}

/// Sets the switch as the block's winning `color-scheme` says. If that leaves the choice to the user,
/// it returns the declaration for users who prefer dark.
fn add_switch(entries: &mut Entries, declarations: &mut Declarations<'_>) -> Option<Entry> {
    let schemes = entries.iter().filter(|entry| declarations[entry.id].property == Property::ColorScheme);
    let entry = *schemes.max_by_key(|entry| declarations[entry.id].important)?;
    let Declaration { value, important, .. } = declarations[entry.id];
    if value.iter().any(|token| token.kind != Kind::Ident)
        || entries.iter().any(|entry| declarations[entry.id].name == SWITCH)
    {
        return None;
    }
    let [is_light, is_dark] =
        ["light", "dark"].map(|scheme| value.iter().any(|token| token.is_keyword(scheme)));
    let mut switch =
        |value| Entry { id: declarations.push(custom_property(SWITCH, value, important)), ..entry };
    entries.push(switch(match value {
        [] => return None,
        [keyword] if keyword.is_css_wide_keyword() => value,
        _ if is_dark && !is_light => ON,
        _ => OFF,
    }));
    (is_light && is_dark).then(|| switch(ON))
}
