//! Which hook a token is for. `1px` is a length anywhere, but whether `0` is one, or `red` a colour,
//! depends on what is around it.

use super::plan::{Hook, Plan};
use super::wire;
use crate::data::grammar::{self, Node, Op};
use crate::data::{Accepts, Property};
use crate::source::Position;
use crate::syntax::{AtKind, Context, Declaration};
use crate::tokens::{Contains, FunctionClass, Kind, Token};
use crate::values::color::{self, Color};
use crate::values::{Measure, number};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A value that has no parts to visit.
    Leaf(Hook),
    /// Its hooks come before and after those of what it holds.
    Parent { enter: Hook, exit: Hook },
    /// No hook is for the token itself.
    None,
}

/// What is known about the tokens of one list.
#[derive(Clone, Copy)]
pub struct Scope {
    /// The types that its keywords, zeros and URLs may be.
    pub accepts: Accepts,
    pub has_ratio: bool,
    /// Whether it has no known structure, and so is for the `Token` and `Function` hooks.
    pub is_token_list: bool,
    /// The property whose value this is, or is within.
    pub property: Property,
    /// The number of brackets around it.
    pub depth: usize,
    /// The declaration or rule that it is in.
    pub at: Position,
}

/// Whether the value is one of the property's own: valid, and neither `var()` nor `inherit`.
pub fn fits_grammar(declaration: &Declaration<'_>) -> bool {
    declaration.context == Context::Property
        && declaration.property != Property::Custom
        && !declaration.has(Contains::SUBSTITUTION)
        && !matches!(declaration.value, [only] if only.is_css_wide_keyword())
        && (declaration.value.iter().any(|token| token.kind != Kind::String && is_prefixed(token.text))
            || is_prefixed(declaration.name) && declaration.property.standard() == declaration.property
            || crate::grammar::matches(declaration.property, declaration.value))
}

/// The grammars lack most prefixed names, such as `-webkit-box`, so they get the benefit of the doubt.
fn is_prefixed(name: &str) -> bool {
    ["-webkit-", "-moz-", "-ms-", "-o-"].iter().any(|prefix| name.starts_with(prefix))
}

impl Scope {
    /// Where only the tokens that speak for themselves have a role.
    pub fn plain(at: Position) -> Self {
        let property = Property::Unknown;
        Self { accepts: Accepts::empty(), has_ratio: false, is_token_list: false, property, depth: 0, at }
    }

    pub fn token_list(at: Position) -> Self {
        Self { is_token_list: true, ..Self::plain(at) }
    }

    pub fn of_declaration(
        declaration: &Declaration<'_>,
        fits_grammar: bool,
        plan: &Plan<'_>,
        at: Position,
    ) -> Self {
        let property = declaration.property;
        if declaration.context == Context::Descriptor(AtKind::FontFace) {
            return Self::plain(at);
        }
        if !fits_grammar {
            return Self::token_list(at);
        }
        Self {
            accepts: property.accepts(),
            has_ratio: property == Property::AspectRatio,
            is_token_list: !plan.is_structured(declaration.name),
            property,
            ..Self::plain(at)
        }
    }

    /// The scope of the arguments of `token`.
    pub fn inside(self, token: &Token<'_>) -> Self {
        let inner = Self { has_ratio: false, depth: self.depth + 1, ..self };
        if self.property == Property::Unknown {
            return Self { accepts: Accepts::empty(), ..inner }.of_feature(token);
        }
        let accepts = match token.class {
            _ if token.kind == Kind::Brackets => Accepts::CUSTOM_IDENT,
            FunctionClass::Color => Accepts::COLOR,
            FunctionClass::Gradient if token.lowercase().contains("conic") => Accepts::COLOR | Accepts::ANGLE,
            FunctionClass::Gradient if token.is_function("-webkit-gradient") => Accepts::empty(),
            FunctionClass::Gradient => Accepts::COLOR | Accepts::LENGTH,
            _ => arguments_of(&token.lowercase()),
        };
        Self { accepts, ..inner }
    }

    /// In a query, the name of a feature tells what its value is.
    fn of_feature(self, test: &Token<'_>) -> Self {
        let name = test.children.iter().find(|token| token.kind == Kind::Ident).map(Token::lowercase);
        let Some(name) = name.filter(|_| test.kind == Kind::Parens && !self.is_token_list) else {
            return self;
        };
        let is_length = ["width", "height", "-size"].iter().any(|ending| name.ends_with(ending));
        let accepts = if is_length { Accepts::LENGTH } else { Accepts::empty() };
        Self { accepts, has_ratio: name.ends_with("aspect-ratio"), ..self }
    }

    pub fn role_of(&self, token: &Token<'_>) -> Role {
        if self.is_image(token) {
            return Role::Parent { enter: Hook::Image, exit: Hook::ImageExit };
        }
        if let Some(hook) = self.leaf_hook(token) {
            return Role::Leaf(hook);
        }
        let (enter, exit) = match token.kind {
            Kind::Function if token.is_function("var") => (Hook::Variable, Hook::VariableExit),
            Kind::Function if token.is_function("env") => {
                (Hook::EnvironmentVariable, Hook::EnvironmentVariableExit)
            }
            Kind::Parens | Kind::Brackets | Kind::Braces | Kind::Blank | Kind::Bad => return Role::None,
            _ if !self.is_token_list => return Role::None,
            Kind::Function => (Hook::Function, Hook::FunctionExit),
            _ => return Role::Leaf(Hook::Token),
        };
        Role::Parent { enter, exit }
    }

    fn is_image(&self, token: &Token<'_>) -> bool {
        self.accepts.contains(Accepts::IMAGE)
            && !self.is_token_list
            && self.property != Property::Cursor
            && (token.kind == Kind::Url
                || token.kind == Kind::String && self.depth > 0
                || token.class == FunctionClass::Gradient
                || token.kind == Kind::Function && token.lowercase().ends_with("image-set")
                || token.is_keyword("none") && self.property != Property::ListStyle)
    }

    fn leaf_hook(&self, token: &Token<'_>) -> Option<Hook> {
        match token.kind {
            Kind::Url => Some(Hook::Url),
            Kind::Dimension => match Measure::of(token)? {
                Measure::Length => Some(Hook::Length),
                Measure::Angle => Some(Hook::Angle),
                Measure::Time => Some(Hook::Time),
                Measure::Resolution => Some(Hook::Resolution),
                _ => None,
            },
            Kind::Number if self.is_token_list || !number::is_zero(token) => None,
            Kind::Number if self.accepts.intersects(Accepts::NUMBER | Accepts::INTEGER) => None,
            Kind::Number if self.accepts.contains(Accepts::LENGTH) => Some(Hook::Length),
            Kind::Number if self.accepts.contains(Accepts::ANGLE) => Some(Hook::Angle),
            Kind::Hash | Kind::Function => is_constant_color(token).then_some(Hook::Color),
            Kind::Ident if token.text.starts_with("--") && token.text.len() > 2 => Some(Hook::DashedIdent),
            Kind::Ident if self.is_color_keyword(token) => Some(Hook::Color),
            Kind::Ident if self.is_custom_ident(token) => Some(Hook::CustomIdent),
            _ => None,
        }
    }

    fn is_color_keyword(&self, token: &Token<'_>) -> bool {
        // The grammar knows the system colours too.
        self.accepts.contains(Accepts::COLOR)
            && (color::is_color(token)
                || !token.is_css_wide_keyword() && crate::grammar::matches(Property::Color, &[*token]))
    }

    fn is_custom_ident(&self, token: &Token<'_>) -> bool {
        // These take the names of properties and fonts, which are not the author's to change.
        let is_foreign = ["transition", "font"].iter().any(|name| self.property.name().contains(name))
            && !self.property.name().starts_with("view-transition");
        let is_keyword = || {
            let word = grammar::word(token.text);
            self.depth == 0 && word.is_some_and(|word| has_keyword(Node::in_browsers(self.property), word))
        };
        self.accepts.contains(Accepts::CUSTOM_IDENT) && !self.is_token_list && !is_foreign && !is_keyword()
    }
}

fn is_constant_color(token: &Token<'_>) -> bool {
    match wire::light_and_dark(token) {
        Some(colors) => colors.into_iter().all(is_constant_color),
        None => token.is_keyword("currentcolor") || Color::parse(token).is_some(),
    }
}

/// The types that the zeros, keywords and URLs among a function's arguments may be.
fn arguments_of(function: &str) -> Accepts {
    match function {
        "drop-shadow" => Accepts::LENGTH | Accepts::COLOR,
        "image-set" | "-webkit-image-set" => Accepts::IMAGE,
        "translate" | "translatex" | "translatey" | "translatez" | "translate3d" | "perspective" | "blur"
        | "inset" | "circle" | "ellipse" | "polygon" | "rect" | "minmax" | "fit-content" | "repeat" => {
            Accepts::LENGTH
        }
        "rotate" | "rotatex" | "rotatey" | "rotatez" | "skew" | "skewx" | "skewy" | "hue-rotate" => {
            Accepts::ANGLE
        }
        _ => Accepts::empty(),
    }
}

/// Whether the grammar has the keyword outside of functions.
fn has_keyword(node: &Node, word: u16) -> bool {
    match node.op() {
        Op::Keywords(set) => grammar::keyword(set, word).is_some(),
        Op::Sequence(terms) | Op::One(terms) | Op::All(terms) | Op::Any(terms) => {
            grammar::children(terms).iter().any(|&term| has_keyword(Node::at(term), word))
        }
        Op::Repeat(item, ..) | Op::List(item, ..) | Op::Required(item) => has_keyword(Node::at(item), word),
        _ => false,
    }
}
