//! Judges one declaration.

use super::suggest::{self, Correction};
use crate::data::{self, Property};
use crate::grammar;
use crate::source::{Arena, ErrorKind, Problem};
use crate::syntax::{AtKind, AtRule, Context, Declaration};
use crate::tokens::{Format, Kind, Spacing, Token, any_token, to_css};

/// A message quotes at most this many characters of a name or value.
const QUOTED_LENGTH: usize = 80;

pub struct Fault {
    pub problem: Problem,
    pub suggestion: Option<String>,
}

/// What a declaration is checked against.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Grammar<'a> {
    Properties,
    /// `@page` takes properties and descriptors.
    Page,
    /// Those of the at-rule with this name.
    Descriptors(&'a str),
    /// In `@styleset` and its kin, the names are the author's.
    FeatureIndexes,
}

impl<'a> Grammar<'a> {
    /// `None` for what we have no grammar for.
    pub fn of(declaration: &Declaration<'a>, owner: Option<&AtRule<'a>>, is_module: bool) -> Option<Self> {
        if declaration.name.starts_with('-') && declaration.property != Property::Custom {
            return None;
        }
        match (declaration.context, owner) {
            _ if declaration.property == Property::Custom => Some(Self::Properties),
            _ if is_module && declaration.name == "composes" => None,
            (Context::Descriptor(AtKind::FontFeatureBlock), _) => Some(Self::FeatureIndexes),
            (Context::Descriptor(_), owner) => {
                let name = owner?.name;
                data::grammar::descriptors(name).next().map(|_| Self::Descriptors(name))
            }
            (_, Some(AtRule { kind: AtKind::Page, .. })) => Some(Self::Page),
            _ => Some(Self::Properties),
        }
    }

    pub fn check(self, declaration: &Declaration<'a>, suggests: bool, arena: &Arena<'a>) -> Option<Fault> {
        let Declaration { name, value, .. } = *declaration;
        match self.fits(declaration, value) {
            Some(true) => None,
            // The grammars read `attr(a)` as CSS 2 does, as a string. It can now stand for anything.
            Some(false) if any_token(value, &mut |token| token.is_function("attr")) => None,
            Some(false) if grammar::has_vendor_form(value) => None,
            Some(false) => {
                let fits = |value: &[Token<'a>]| self.fits(declaration, value) == Some(true);
                let correction = suggests.then(|| suggest::in_value(value, arena, fits)).flatten();
                Some(invalid_value(declaration, correction))
            }
            None => {
                let (kind, noun) = match self {
                    Self::Descriptors(rule) => (ErrorKind::UnknownDescriptor, format!("@{rule} descriptor")),
                    _ => (ErrorKind::UnknownProperty, "property".to_owned()),
                };
                let problem =
                    Problem::new(kind, format!("Unknown {noun} '{}'", quoted(name)), declaration.at);
                let suggestion = suggests.then(|| self.nearest_name(name)).flatten();
                Some(Fault::new(problem.about(name), suggestion.map(str::to_owned)))
            }
        }
    }

    /// `None` if the name is unknown.
    fn fits(self, declaration: &Declaration<'_>, value: &[Token<'_>]) -> Option<bool> {
        let Declaration { property, name, .. } = *declaration;
        let as_property = || (property != Property::Unknown).then(|| grammar::matches(property, value));
        match self {
            Self::Properties => as_property(),
            Self::Page => grammar::matches_descriptor("page", name, value).max(as_property()),
            Self::Descriptors(rule) => grammar::matches_descriptor(rule, name, value),
            Self::FeatureIndexes => {
                let is_index =
                    |token: &Token| token.kind == Kind::Number && token.text.parse::<u32>().is_ok();
                Some(!value.is_empty() && value.iter().all(is_index))
            }
        }
    }

    fn nearest_name(self, name: &str) -> Option<&'static str> {
        let descriptors = |rule| data::grammar::descriptors(rule).map(|(name, _)| name);
        let properties = Property::known().map(Property::name);
        let names = match self {
            Self::Descriptors(rule) => suggest::nearest(name, descriptors(rule)),
            Self::Page => suggest::nearest(name, descriptors("page").chain(properties)),
            _ => suggest::nearest(name, properties),
        };
        names.first().copied()
    }
}

impl Fault {
    fn new(mut problem: Problem, suggestion: Option<String>) -> Self {
        if let Some(suggestion) = &suggestion {
            problem.message += &format!(". Did you mean '{}'?", quoted(suggestion));
        }
        Self { problem, suggestion }
    }
}

fn invalid_value(declaration: &Declaration<'_>, correction: Option<Correction>) -> Fault {
    let value = to_css(declaration.value, Spacing::Opaque, Format::Pretty);
    let message = match quoted(declaration.name) {
        name if value.is_empty() => format!("'{name}' has no value"),
        name => format!("Invalid value '{}' for '{name}'", quoted(&value)),
    };
    let (at, subject, suggestion) = match correction {
        Some(Correction { at, written, meant }) => (at, written, Some(meant)),
        None => (
            declaration.value.first().map_or(declaration.at, |first| first.at.max(declaration.at)),
            value,
            None,
        ),
    };
    Fault::new(Problem::new(ErrorKind::InvalidValue, message, at).about(&subject), suggestion)
}

fn quoted(text: &str) -> String {
    match text.char_indices().nth(QUOTED_LENGTH) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
