//! Which browsers accept a selector. One that rejects a member of a list rejects the whole rule.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;
use smallvec::SmallVec;

use super::{Argument, Combinator, Part, Pseudo, PseudoKind, Selector, Traits};
use crate::data::Support;
use crate::targets::Targets;
use crate::tokens::{Kind, Tokens};

/// Selectors with equal acceptance are accepted or rejected together by every target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Acceptance(u64);

impl Acceptance {
    pub const EVERYWHERE: Self = Self(0);

    #[inline]
    pub fn of(selectors: &[Selector<'_>], targets: &Targets) -> Self {
        let is_classic = !selectors.iter().any(|selector| selector.has(Traits::RECENT));
        if is_classic && targets.all_accept_classic() {
            debug_assert_eq!(Self::of_any(selectors, targets), Self::EVERYWHERE);
            return Self::EVERYWHERE;
        }
        Self::of_any(selectors, targets)
    }

    fn of_any(selectors: &[Selector<'_>], targets: &Targets) -> Self {
        let mut doubts = Doubts { targets, found: SmallVec::new() };
        selectors.iter().for_each(|selector| doubts.check_selector(selector));
        if doubts.found.is_empty() {
            return Self::EVERYWHERE;
        }
        doubts.found.sort_unstable();
        doubts.found.dedup();
        Self(hash(&doubts.found[..]) | 1)
    }
}

/// The hashes of the things in a selector that some target may reject.
struct Doubts<'t> {
    targets: &'t Targets,
    found: SmallVec<[u64; 4]>,
}

impl Doubts<'_> {
    fn add(&mut self, doubt: impl Hash) {
        self.found.push(hash(doubt));
    }

    fn require(&mut self, support: Support, feature: impl Hash) {
        if !self.targets.all_accept(support) {
            self.add(feature);
        }
    }

    fn check_selector(&mut self, selector: &Selector<'_>) {
        if (Traits::UNIVERSAL | Traits::NESTING).contains(selector.traits()) {
            return;
        }
        let parts = selector.parts();
        for (index, part) in parts.iter().enumerate() {
            match part {
                Part::Combinator(Combinator::Column | Combinator::Deep | Combinator::DeepDescendant) => {
                    self.add(selector.text());
                }
                // Internet Explorer 6 lacks both, which its hacks rely on.
                Part::Combinator(Combinator::Child) => self.require(Support::CHILD_COMBINATOR, ">"),
                Part::Combinator(Combinator::NextSibling) => {
                    self.require(Support::NEXT_SIBLING_COMBINATOR, "+")
                }
                // An undeclared prefix is invalid.
                Part::Namespace(prefix) => self.add(("|", prefix)),
                Part::Attribute(attribute) => {
                    attribute.namespace.inspect(|prefix| self.add(("|", prefix)));
                    match attribute.modifier {
                        "" => {}
                        "i" => self.require(Support::CASE_INSENSITIVE_ATTRIBUTE, "[i]"),
                        other => self.add(("[]", other)),
                    }
                }
                Part::Pseudo(pseudo) => {
                    self.check_pseudo(pseudo, selector);
                    // What may follow a pseudo-element depends on the pair and on the browser.
                    if pseudo.kind != PseudoKind::Class && index + 1 < parts.len() {
                        let mut tail = String::new();
                        super::write::write_parts(
                            &mut tail,
                            &parts[index..],
                            crate::tokens::Format::Minified,
                        );
                        self.add(tail);
                    }
                }
                _ => {}
            }
        }
    }

    fn check_pseudo(&mut self, pseudo: &Pseudo<'_>, whole: &Selector<'_>) {
        let identity =
            (pseudo.kind == PseudoKind::Class, pseudo.name, matches!(pseudo.argument, Argument::None));
        match pseudo.support {
            Some(support) => self.require(support, identity),
            None => self.add(identity),
        }
        let arguments = match pseudo.argument {
            Argument::None => return,
            Argument::Tokens(tokens) if is_plain_argument(pseudo.name, tokens) => return,
            Argument::Tokens(_) => return self.add(whole.text()),
            Argument::Nth { of: [], .. } => return,
            Argument::Nth { of, .. } => {
                self.require(Support::NTH_CHILD_OF, "of");
                of
            }
            Argument::Selectors(selectors) => selectors,
        };
        let misplaced = |selector: &Selector| selector.has(Traits::PSEUDO_ELEMENT);
        let irregular = match pseudo.name {
            // These forgive whatever is inside them.
            "is" | "where" => return,
            "not" => {
                if !matches!(arguments, [only] if only.parts().len() == 1 && !nests_negation(only)) {
                    self.require(Support::NOT_SELECTOR_LIST, ":not(,)");
                }
                false
            }
            "has" => arguments.iter().any(|selector| selector.text().contains(":has(")),
            "nth-child" | "nth-last-child" => false,
            _ => {
                let compound = matches!(arguments, [only] if only.is_compound());
                !compound || arguments[0].has(Traits::ARGUMENT)
            }
        };
        if irregular || arguments.iter().any(misplaced) {
            self.add(whole.text());
        }
        arguments.iter().for_each(|selector| self.check_selector(selector));
    }
}

fn nests_negation(selector: &Selector<'_>) -> bool {
    matches!(selector.parts(), [Part::Pseudo(pseudo)] if pseudo.is_class("not"))
}

/// One identifier, in a pseudo that takes any.
fn is_plain_argument(name: &str, tokens: Tokens<'_>) -> bool {
    matches!(name, "lang" | "dir" | "part" | "state" | "highlight")
        && matches!(tokens, [only] if only.kind == Kind::Ident && !only.is_css_wide_keyword())
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = FxHasher::default();
    value.hash(&mut hasher);
    hasher.finish()
}
