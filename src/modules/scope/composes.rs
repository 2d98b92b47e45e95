//! `composes`, which leaves the CSS and becomes part of a class's export.

use super::selectors::{Mode, lone_class};
use super::tokens::leading_origin;
use super::{Place, Scoper};
use crate::data::Property;
use crate::modules::roles::is_custom_ident;
use crate::modules::symbols::{Composition, Form, Origin};
use crate::source::{ErrorKind, Position, Problem, push_warning};
use crate::syntax::{Context, Declaration, Declarations, Entries};
use crate::tokens::{Kind, Token, Tokens, split_commas};

#[inline]
pub fn is_composes(declaration: &Declaration<'_>) -> bool {
    declaration.property == Property::Unknown
        && declaration.context == Context::Property
        && declaration.name.eq_ignore_ascii_case("composes")
}

impl<'a> Scoper<'a, '_, '_> {
    pub(super) fn take_composes(
        &mut self,
        entries: &mut Entries,
        store: &Declarations<'a>,
        place: Place<'a>,
    ) -> Result<(), Problem> {
        for entry in std::mem::take(entries) {
            let declaration = &store[entry.id];
            if !is_composes(declaration) {
                entries.push(entry);
            } else if let Some(classes) = self.read_composes(declaration.value, entry.at) {
                self.compose(&classes, place, entry.at)?;
            } else {
                let message =
                    "Expected class names after composes, then perhaps 'from global' or 'from \"file\"'";
                push_warning(
                    self.warnings,
                    Problem::new(ErrorKind::InvalidDeclaration, message, entry.at).about("composes"),
                );
                entries.push(entry);
            }
        }
        Ok(())
    }

    /// `a b from "file", global(c) d`
    fn read_composes(&self, value: Tokens<'a>, at: Position) -> Option<Vec<Composition<'a>>> {
        let mut classes = Vec::new();
        for group in split_commas(value) {
            let (names, origin) = match leading_origin(&group[group.len().saturating_sub(2)..]) {
                Some(origin) => (&group[..group.len() - 2], origin),
                None => (group, Origin::Local),
            };
            if names.is_empty() {
                return None;
            }
            for name in names {
                let (name, origin) = match name {
                    Token { kind: Kind::Function, children: [inner], .. } if name.is_function("global") => {
                        (inner, Origin::Global)
                    }
                    _ => (name, origin),
                };
                if !is_custom_ident(name) || name.is_keyword("from") {
                    return None;
                }
                classes.push(match self.imports.get(name.text).filter(|_| origin == Origin::Local) {
                    Some(import) => {
                        Composition { class: import.name, origin: Origin::File(import.specifier), at }
                    }
                    None => Composition { class: name.text, origin, at },
                });
            }
        }
        Some(classes)
    }

    fn compose(
        &mut self,
        classes: &[Composition<'a>],
        place: Place<'a>,
        at: Position,
    ) -> Result<(), Problem> {
        let Some(selectors) = place.composer else {
            let message = "composes cannot be used in a nested or conditional rule, since an element has its classes always";
            return Err(Problem::new(ErrorKind::InvalidComposesNesting, message, at));
        };
        let size = classes.iter().map(Composition::size).sum();
        for selector in selectors {
            let class = lone_class(selector)
                .filter(|class| place.declarations == Mode::Local && !self.is_imported(class));
            let Some(class) = class else {
                let message = "composes can be used only in a rule whose selectors are each one local class";
                return Err(Problem::new(ErrorKind::InvalidComposesSelector, message, at));
            };
            self.budget.spend(size, "composes", at)?;
            self.symbol(class, Form::Plain).composes.extend_from_slice(classes);
        }
        Ok(())
    }
}
