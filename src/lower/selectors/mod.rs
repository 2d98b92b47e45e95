//! Lowers `:is()`, `:dir()` and the lists of `:not()` and `:lang()`.
//!
//! A selector is replaced only by ones of the same specificity. Otherwise it stays, and the nearest form
//! follows it for the browsers that reject it.

pub(super) mod build;
pub(super) mod direction;
mod expand;
mod intersect;
mod respell;
mod split;
mod uses;

use rustc_hash::FxHashSet;

use super::Lowering;
use super::rules::{Additions, Place};
use crate::data::Support;
use crate::selectors::{Selector, Selectors, Specificity, Traits};
use crate::source::Problem;
use crate::syntax::StyleRule;
use crate::targets::{Features, Targets};
use build::is_doubtful;
use respell::Respelling;
use uses::Uses;

const NEAREST_FORM: &str = "Some targets lack :is(), :dir() or lists in :not(), and get the nearest selectors they have. Those can differ in specificity";
const NO_FORM: &str =
    "Some targets lack :is() or lists in :not(), and this selector has no form without them. It is kept";

pub struct SelectorLowering {
    unwanted: Uses,
    splits_lists: bool,
}

impl SelectorLowering {
    pub fn new(targets: &Targets) -> Self {
        let splits_lists =
            targets.has_browsers() && !Features::SELECTORS.iter().all(|bit| targets.excludes(bit));
        Self { unwanted: Uses::unwanted(targets), splits_lists }
    }

    pub fn is_needed(&self) -> bool {
        self.splits_lists || !self.unwanted.is_empty()
    }

    #[inline]
    pub fn lower<'a>(
        &self,
        rule: &mut StyleRule<'a>,
        place: Place,
        additions: &mut Additions<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<(), Problem> {
        let traits =
            rule.selectors.iter().fold(Traits::empty(), |traits, selector| traits | selector.traits());
        let may_split = rule.selectors.len() > 1
            && traits.intersects(Traits::PSEUDO_CLASS | Traits::PSEUDO_ELEMENT | Traits::ATTRIBUTE)
            && (traits.contains(Traits::RECENT) || !lowering.targets.all_accept_classic());
        if !may_split && !traits.contains(Traits::RICH_ARGUMENT) {
            return Ok(());
        }
        lowering.move_to(rule.at);
        // A browser with nesting or `@scope` has `:is()`, and a combinator would bind to the parent there.
        let lowerer =
            Lowerer { unwanted: self.unwanted, implies_is: place.is_relative || rule.has_nested_rules() };
        let has_unwanted = rule.selectors.iter().any(|selector| lowerer.has_unwanted(selector));
        if has_unwanted {
            rule.selectors = lowerer.replace_all(rule.selectors, lowering)?;
        }
        // Nested rules depend on the whole list, and a copy of them at each level would be exponential.
        if rule.has_nested_rules() {
            return Ok(());
        }
        let others = self.split(rule, lowering);
        for (index, rule) in [&*rule].into_iter().chain(&others).enumerate() {
            if index > 0 {
                additions.push(rule.clone());
            }
            if has_unwanted && let Some((test, selectors)) = lowerer.fallback(rule.selectors, lowering)? {
                let mut fallback = StyleRule { selectors, ..rule.clone() };
                let others = self.split(&mut fallback, lowering);
                additions.push_fallback(test, [vec![fallback], others].concat(), Some(NEAREST_FORM));
            }
        }
        Ok(())
    }

    fn split<'a>(&self, rule: &mut StyleRule<'a>, lowering: &Lowering<'a, '_>) -> Vec<StyleRule<'a>> {
        if self.splits_lists { split::split(rule, lowering) } else { Vec::new() }
    }
}

struct Lowerer {
    unwanted: Uses,
    implies_is: bool,
}

impl Lowerer {
    /// What is to be lowered in a selector that has `uses`.
    fn unwanted(&self, uses: Uses) -> Uses {
        if self.implies_is || uses.contains(Uses::IMPLIES_IS) {
            self.unwanted - Uses::IS
        } else {
            self.unwanted
        }
    }

    fn has_unwanted(&self, selector: &Selector<'_>) -> bool {
        if self.unwanted.is_empty() {
            return false;
        }
        let uses = Uses::of(selector);
        uses.intersects(self.unwanted(uses))
    }

    fn replace_all<'a>(
        &self,
        selectors: Selectors<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Selectors<'a>, Problem> {
        let mut list = Vec::new();
        for selector in selectors {
            let uses = Uses::of(selector);
            let replaces_dir = uses.contains(Uses::DIR)
                && lowering.targets.forces(Features::DIR_SELECTOR)
                && self.has_where(uses, lowering);
            if replaces_dir {
                lowering.warn_once(":dir() becomes a test of the dir attribute, which does not see dir=auto");
            }
            let selector = self.respell(selector, replaces_dir, lowering)?;
            let specificity = selector.specificity(Specificity::ZERO);
            // `:is()` forgives a member that a list would not.
            let is_faithful =
                |new: &Selector| new.specificity(Specificity::ZERO) == specificity && !is_doubtful(new);
            match self.expand(&selector, lowering)? {
                Some(expanded) if expanded.iter().all(is_faithful) => list.extend(expanded),
                _ => list.push(selector),
            }
        }
        Ok(lowering.arena.slice(&list))
    }

    /// The `@supports` test for what is unwanted in the list, and the nearest list without it.
    fn fallback<'a>(
        &self,
        selectors: Selectors<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Option<(&'static str, Selectors<'a>)>, Problem> {
        let mut list = Vec::new();
        let mut removed = Uses::empty();
        for selector in selectors {
            let uses = Uses::of(selector);
            let undirected = self.respell(selector, true, lowering)?;
            let nearest = self.expand(&undirected, lowering)?.unwrap_or_else(|| vec![undirected]);
            if !nearest.iter().any(|selector| self.has_unwanted(selector)) {
                removed |= uses & self.unwanted(uses);
                list.extend(nearest);
            } else {
                lowering.warn_once(NO_FORM);
            }
        }
        // A browser without `:is()` rejects these too.
        if removed == Uses::IS {
            list.retain(|selector| !Uses::of(selector).contains(Uses::IMPLIES_IS));
        }
        let test =
            match (removed.contains(Uses::DIR), removed.contains(Uses::NOT_LIST), removed.contains(Uses::IS))
            {
                (false, false, false) => return Ok(None),
                (false, false, true) => "selector(:is(a))",
                (false, true, false) => "selector(:not(a,b))",
                (false, true, true) => "selector(:is(a):not(a,b))",
                (true, false, false) => "selector(:dir(ltr))",
                (true, ..) => "selector(:dir(ltr):is(a):not(a,b))",
            };
        Ok(Some((test, lowering.arena.slice(&list))))
    }

    fn has_where(&self, uses: Uses, lowering: &Lowering<'_, '_>) -> bool {
        self.implies_is || uses.contains(Uses::IMPLIES_IS) || lowering.may_use(Support::WHERE_SELECTOR)
    }

    /// Rewrites pseudo-classes in terms of `:is()`. Each keeps its specificity.
    fn respell<'a>(
        &self,
        selector: &Selector<'a>,
        replaces_dir: bool,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Selector<'a>, Problem> {
        let mut uses = Uses::of(selector);
        let has_where = self.has_where(uses, lowering);
        let mut replaced = self.unwanted - Uses::IS;
        if !replaces_dir {
            replaced -= Uses::DIR;
        }
        if has_where && (uses & replaced).contains(Uses::DIR) {
            uses |= Uses::IMPLIES_IS;
        }
        if self.unwanted(uses).contains(Uses::IS) {
            replaced -= Uses::NOT_LIST;
        }
        Respelling { replaced, has_where }.selector(selector, lowering)
    }

    /// `None` if there is no need, or no way.
    fn expand<'a>(
        &self,
        selector: &Selector<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Option<Vec<Selector<'a>>>, Problem> {
        let uses = Uses::of(selector);
        let unwanted = self.unwanted(uses) & (Uses::IS | Uses::NOT_LIST);
        if !uses.intersects(unwanted) {
            return Ok(None);
        }
        let chains = expand::expand(selector, unwanted, lowering).unwrap_or_default();
        lowering.spend(0)?;
        let mut expanded =
            chains.iter().map(|chain| lowering.selector(chain)).collect::<Result<Vec<_>, _>>()?;
        let mut seen = FxHashSet::default();
        expanded.retain(|selector| seen.insert(*selector));
        Ok((!expanded.is_empty()).then_some(expanded))
    }
}
