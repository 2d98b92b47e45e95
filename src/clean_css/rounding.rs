//! `roundingPrecision`: the one place where a number loses digits, and only when asked.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::data::Property;
use crate::source::Arena;
use crate::syntax::Declarations;
use crate::tokens::{Contains, FunctionClass, Token, Tokens, rewrite};
use crate::values::number::Fixed;
use crate::values::{Measure, Unit};

/// Decimal places by unit, or `None` to leave a unit alone. `all` stands for the other lengths and `%`.
#[derive(Deserialize)]
pub struct Precision(BTreeMap<String, Option<usize>>);

impl Precision {
    pub fn round<'a>(&self, declarations: &mut Declarations<'a>, arena: &Arena<'a>) {
        if self.0.is_empty() {
            return;
        }
        declarations.rewrite_values(|declaration| {
            let is_text = declaration.property == Property::Custom || declaration.has(Contains::PROPRIETARY);
            if is_text { None } else { self.tokens(declaration.value, arena) }
        });
    }

    fn tokens<'a>(&self, tokens: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
        rewrite(tokens, arena, |token| match token.class {
            FunctionClass::Color => None,
            _ if token.is_numeric() => self.number(token, arena),
            _ => Some(token.with_children(self.tokens(token.children, arena)?)),
        })
    }

    fn number<'a>(&self, token: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
        let (_, unit) = Unit::split(token)?;
        let is_size = matches!(unit.measure, Measure::Length | Measure::Percentage);
        let decimals = (*self.0.get(unit.name).or_else(|| self.0.get("all").filter(|_| is_size))?)?;
        Some(Fixed::rounded(token.number()?, decimals)?.token(unit.name, arena))
    }
}
