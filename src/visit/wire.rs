//! The tree as the host receives it. `js/visitors/wire.d.ts` declares the same shapes.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::{Walk, blocks};
use crate::selectors::{self, Argument, Combinator, PseudoKind, Selector, Selectors, Traits};
use crate::source::Position;
use crate::syntax::{self, Block, Body, Entry, Place, Prelude};
use crate::tokens::{self, FunctionClass, Kind, Tokens, escape};
use crate::values::color::{Color, Rgba, Space};
use crate::values::{Measure, Unit};

/// The line is counted from 0 and the column from 1.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Loc {
    source_index: u32,
    line: u32,
    column: u32,
}

#[derive(Serialize)]
pub struct Token<'a> {
    kind: &'static str,
    /// Without escapes. Of a numeric token, the digits.
    text: Cow<'a, str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    spaced: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<Cow<'a, str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    children: Option<Vec<Token<'a>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    color: Option<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    loc: Option<Loc>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Declaration<'a> {
    name: Cow<'a, str>,
    value: Vec<Token<'a>>,
    important: bool,
    is_descriptor: bool,
    fits_grammar: bool,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case", rename_all_fields = "camelCase")]
pub enum Part<'a> {
    Combinator {
        name: &'static str,
    },
    Nesting,
    Namespace {
        name: Cow<'a, str>,
    },
    Universal,
    Type {
        name: Cow<'a, str>,
    },
    Class {
        name: Cow<'a, str>,
    },
    Id {
        name: Cow<'a, str>,
    },
    Attribute {
        namespace: Option<Cow<'a, str>>,
        name: Cow<'a, str>,
        operator: &'a str,
        value: &'a str,
        modifier: &'a str,
    },
    Pseudo {
        name: Cow<'a, str>,
        is_element: bool,
        is_standard: bool,
        nth: Option<(i32, i32)>,
        selectors: Option<Vec<Vec<Part<'a>>>>,
        tokens: Option<Vec<Token<'a>>>,
    },
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Rule<'a> {
    kind: Cow<'static, str>,
    loc: Loc,
    name: Cow<'a, str>,
    prelude: Vec<Token<'a>>,
    selectors: Vec<Vec<Part<'a>>>,
    scope_end: Vec<Vec<Part<'a>>>,
    /// The block of an unknown rule.
    tokens: Option<Vec<Token<'a>>>,
    /// `None` if the rule has no parsed block.
    declarations: Option<Vec<Declaration<'a>>>,
    rules: Vec<Rule<'a>>,
}

/// The name of an at-rule's [`AtKind`](syntax::AtKind), or of any other rule's variant.
pub fn kind_of(rule: &syntax::Rule<'_>) -> Cow<'static, str> {
    match rule {
        syntax::Rule::At(rule) => format!("{:?}", rule.kind).into(),
        syntax::Rule::Style(_) => "Style".into(),
        syntax::Rule::Keyframe(_) => "Keyframe".into(),
        syntax::Rule::Declarations(_) => "Declarations".into(),
        syntax::Rule::Comment(_) => "Comment".into(),
    }
}

impl<'a> Walk<'a, '_> {
    pub(super) fn wire_rules(&mut self, block: &Block<'a>, place: Place) -> Vec<Rule<'a>> {
        let shown = block.rules.iter().filter(|rule| blocks::is_shown(rule, place));
        shown.map(|rule| self.wire_rule(rule, place)).collect()
    }

    pub(super) fn wire_rule(&mut self, rule: &syntax::Rule<'a>, place: Place) -> Rule<'a> {
        let loc = self.loc(rule.position());
        self.positions.insert(loc, rule.position());
        let inner = self.place_in(rule, place);
        let mut wired = Rule {
            kind: kind_of(rule),
            loc,
            name: "".into(),
            prelude: Vec::new(),
            selectors: Vec::new(),
            scope_end: Vec::new(),
            tokens: None,
            declarations: rule.block().map(|block| self.wire_entries(&block.entries)),
            rules: rule.block().map(|block| self.wire_rules(block, inner)).unwrap_or_default(),
        };
        match rule {
            syntax::Rule::Style(rule) => {
                wired.selectors = self.wire_selectors(rule.selectors, place.is_nested());
            }
            syntax::Rule::Keyframe(keyframe) => wired.prelude = self.wire_tokens(keyframe.offsets),
            syntax::Rule::At(rule) => {
                wired.name = escape::unescape(rule.name);
                wired.prelude = self.wire_tokens(rule.tokens());
                if let Prelude::Scope { start, end } = rule.prelude {
                    wired.selectors = self.wire_selectors(start, false);
                    wired.scope_end = self.wire_selectors(end, false);
                }
                if let Body::Tokens(tokens) = rule.body {
                    wired.tokens = Some(self.wire_tokens(tokens));
                }
            }
            syntax::Rule::Declarations(_) | syntax::Rule::Comment(_) => {}
        }
        wired
    }

    fn wire_entries(&mut self, entries: &[Entry]) -> Vec<Declaration<'a>> {
        entries.iter().map(|&entry| self.wire_declaration(entry)).collect()
    }

    pub(super) fn wire_declaration(&mut self, entry: Entry) -> Declaration<'a> {
        let declaration = self.declarations[entry.id];
        Declaration {
            name: escape::unescape(declaration.name),
            value: self.wire_tokens(declaration.value),
            important: declaration.important,
            is_descriptor: declaration.context != syntax::Context::Property,
            fits_grammar: self.fits_grammar(entry),
        }
    }

    fn wire_selectors(&self, selectors: Selectors<'a>, is_nested: bool) -> Vec<Vec<Part<'a>>> {
        selectors.iter().map(|selector| self.wire_selector(selector, is_nested)).collect()
    }

    /// A nested selector gets the `&` that it implies.
    pub(super) fn wire_selector(&self, selector: &Selector<'a>, is_nested: bool) -> Vec<Part<'a>> {
        let implied: &[selectors::Part<'a>] = match selector.parts().first() {
            Some(first) if is_nested && first.is_combinator() => &[selectors::Part::Nesting],
            _ if is_nested && !selector.has(Traits::NESTING) => {
                &[selectors::Part::Nesting, selectors::Part::Combinator(Combinator::Descendant)]
            }
            _ => &[],
        };
        implied.iter().chain(selector.parts()).map(|&part| self.wire_part(part)).collect()
    }

    fn wire_part(&self, part: selectors::Part<'a>) -> Part<'a> {
        match part {
            selectors::Part::Combinator(combinator) => Part::Combinator { name: name_of(combinator) },
            selectors::Part::Nesting => Part::Nesting,
            selectors::Part::Namespace(prefix) => Part::Namespace { name: escape::unescape(prefix) },
            selectors::Part::Universal => Part::Universal,
            selectors::Part::Type(name) => Part::Type { name: escape::unescape(name) },
            selectors::Part::Class(name) => Part::Class { name: escape::unescape(name) },
            selectors::Part::Id(name) => Part::Id { name: escape::unescape(name) },
            selectors::Part::Attribute(attribute) => Part::Attribute {
                namespace: attribute.namespace.map(escape::unescape),
                name: escape::unescape(attribute.name),
                operator: attribute.operator,
                value: attribute.value,
                modifier: attribute.modifier,
            },
            selectors::Part::Pseudo(pseudo) => {
                let (nth, tokens) = match pseudo.argument {
                    Argument::Nth { step, offset, .. } => (Some((step, offset)), None),
                    Argument::Tokens(tokens) => (None, Some(self.wire_tokens(tokens))),
                    Argument::None | Argument::Selectors(_) => (None, None),
                };
                let selectors = Some(pseudo.selectors()).filter(|selectors| !selectors.is_empty());
                Part::Pseudo {
                    name: escape::unescape(pseudo.name),
                    is_element: pseudo.kind != PseudoKind::Class,
                    is_standard: pseudo.support.is_some(),
                    nth,
                    selectors: selectors.map(|selectors| self.wire_selectors(selectors, false)),
                    tokens,
                }
            }
        }
    }

    pub(super) fn wire_tokens(&self, tokens: &[tokens::Token<'a>]) -> Vec<Token<'a>> {
        tokens.iter().map(|token| self.wire_token(token)).collect()
    }

    pub(super) fn wire_token(&self, token: &tokens::Token<'a>) -> Token<'a> {
        let (text, unit) = match token.kind {
            Kind::Ident | Kind::Function | Kind::AtKeyword | Kind::Hash => {
                (escape::unescape(token.text), None)
            }
            Kind::Percentage | Kind::Dimension => {
                let (digits, unit) = token.digits_and_unit();
                let known = Unit::split(token).map(|(_, unit)| unit.name.into());
                (digits.into(), known.or_else(|| Some(escape::unescape(unit))))
            }
            _ => (token.text.into(), None),
        };
        let is_block = matches!(token.kind, Kind::Function | Kind::Parens | Kind::Brackets | Kind::Braces);
        Token {
            kind: token_kind(token),
            text,
            spaced: token.spaced,
            unit,
            children: is_block.then(|| self.wire_tokens(token.children)),
            color: color(token),
            loc: matches!(token.kind, Kind::Url | Kind::String).then(|| self.loc(token.at)),
        }
    }

    fn loc(&self, at: Position) -> Loc {
        let (line, column) = self.sources.containing(at).line_and_column(at);
        Loc { source_index: self.sources.index_of(at) as u32, line, column: column + 1 }
    }
}

fn token_kind(token: &tokens::Token<'_>) -> &'static str {
    match token.kind {
        Kind::Ident => "ident",
        Kind::Function => "function",
        Kind::AtKeyword => "at-keyword",
        Kind::Hash => "hash",
        Kind::String => "string",
        Kind::Url => "url",
        Kind::Number => "number",
        Kind::Percentage => "percentage",
        Kind::Dimension => match Measure::of(token) {
            Some(Measure::Length) => "length",
            Some(Measure::Angle) => "angle",
            Some(Measure::Time) => "time",
            Some(Measure::Resolution) => "resolution",
            _ => "dimension",
        },
        Kind::Delim => "delim",
        Kind::Comma => "comma",
        Kind::Colon => "colon",
        Kind::Semicolon => "semicolon",
        Kind::Parens => "parens",
        Kind::Brackets => "brackets",
        Kind::Braces => "braces",
        Kind::Blank => "blank",
        Kind::Bad => "bad",
    }
}

fn name_of(combinator: Combinator) -> &'static str {
    match combinator {
        Combinator::Descendant => "descendant",
        Combinator::Child => "child",
        Combinator::NextSibling => "next-sibling",
        Combinator::LaterSibling => "later-sibling",
        Combinator::Column => "column",
        Combinator::DeepDescendant => "deep-descendant",
        Combinator::Deep => "deep",
    }
}

/// The two colours of `light-dark()`.
pub fn light_and_dark<'a>(token: &tokens::Token<'a>) -> Option<[&'a tokens::Token<'a>; 2]> {
    let arguments: Tokens<'a> = token.children;
    match arguments {
        [light, comma, dark] if comma.is_comma() && token.is_function("light-dark") => Some([light, dark]),
        _ => None,
    }
}

/// The colour that a token stands for, if it needs no page to resolve. A `none` channel is `null`.
fn color(token: &tokens::Token<'_>) -> Option<Value> {
    if !matches!(token.kind, Kind::Ident | Kind::Hash) && token.class != FunctionClass::Color {
        return None;
    }
    if token.is_keyword("currentcolor") {
        return Some(json!(["currentcolor"]));
    }
    if let Some([light, dark]) = light_and_dark(token) {
        return Some(json!(["light-dark", color(light)?, color(dark)?]));
    }
    let color = Color::parse(token)?;
    let (space, [a, b, c]) = match color.space {
        _ if color.legacy && !color.has_missing() => {
            let Rgba([red, green, blue, _]) = color.into();
            return Some(json!(["rgb", red, green, blue, color.alpha]));
        }
        Space::Srgb if color.legacy => ("rgb", color.channels.map(|channel| channel * 255.0)),
        // Written back as `hsl()`, a mix would become a legacy colour.
        Space::Hsl | Space::Hwb if !color.legacy => ("srgb", color.to(Space::Srgb).channels),
        Space::XyzD65 => ("xyz-d65", color.channels),
        space => (space.name(), color.channels),
    };
    Some(json!([space, a, b, c, color.alpha]))
}
