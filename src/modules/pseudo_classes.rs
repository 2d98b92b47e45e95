//! Classes in place of the pseudo-classes of user action, so that a test can switch them on.

use super::parts::{rewrite_parts, selector_lists};
use crate::selectors::{Argument, Part, PseudoKind};
use crate::source::Arena;
use crate::syntax::Stylesheet;
use crate::tokens::escape;

/// The class to write for each pseudo-class, without a dot or escapes. In a CSS module it is scoped.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PseudoClasses {
    /// For `:hover`.
    pub hover: Option<String>,
    /// For `:active`.
    pub active: Option<String>,
    /// For `:focus`.
    pub focus: Option<String>,
    /// For `:focus-visible`.
    pub focus_visible: Option<String>,
    /// For `:focus-within`.
    pub focus_within: Option<String>,
}

impl PseudoClasses {
    pub(super) fn replace<'a>(&self, sheet: &mut Stylesheet<'a>, arena: &Arena<'a>) {
        let given = [
            ("hover", &self.hover),
            ("active", &self.active),
            ("focus", &self.focus),
            ("focus-visible", &self.focus_visible),
            ("focus-within", &self.focus_within),
        ];
        let spell = |class: &Option<String>| {
            class.as_deref().filter(|class| !class.is_empty()).map(|class| arena.str(&escape::ident(class)))
        };
        let classes: Vec<_> =
            given.into_iter().filter_map(|(pseudo, class)| Some((pseudo, spell(class)?))).collect();
        if classes.is_empty() {
            return;
        }
        let mut replace = |part: &Part<'a>, follows_element: bool| match part {
            // No class can follow a pseudo-element: `::before.hover` would lose the whole rule.
            Part::Pseudo(pseudo)
                if pseudo.kind == PseudoKind::Class
                    && matches!(pseudo.argument, Argument::None)
                    && !follows_element =>
            {
                classes.iter().find(|(name, _)| *name == pseudo.name).map(|&(_, class)| Part::Class(class))
            }
            _ => None,
        };
        sheet.root.each_rule(&mut |rule| {
            for selectors in selector_lists(rule) {
                *selectors = rewrite_parts(selectors, arena, &mut replace).unwrap_or(selectors);
            }
        });
    }
}
