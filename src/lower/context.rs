//! What every lowering needs: the targets, memory, warnings, and a bound on how much it may make.

use super::selectors::build::depth;
use crate::data::Support;
use crate::selectors::{Part, Selector};
use crate::source::{Arena, ErrorKind, Position, Problem, limits, push_warning};
use crate::targets::Targets;

pub struct Lowering<'a, 'l> {
    pub targets: &'l Targets,
    pub arena: &'l Arena<'a>,
    /// The rule that is being lowered.
    pub(super) at: Position,
    /// Whether flattening had to leave a rule such as `@apply` inside a style rule.
    pub(super) has_nested_rules: bool,
    warnings: &'l mut Vec<Problem>,
    warned: Vec<&'static str>,
    spent: usize,
    allowed: usize,
}

impl<'a, 'l> Lowering<'a, 'l> {
    pub fn new(targets: &'l Targets, arena: &'l Arena<'a>, warnings: &'l mut Vec<Problem>) -> Self {
        let allowed = limits::MAX_LOWERED_BYTES;
        Self {
            targets,
            arena,
            at: Position(0),
            has_nested_rules: false,
            warnings,
            warned: Vec::new(),
            spent: 0,
            allowed,
        }
    }

    /// Whether a lowering may rely on a feature. With no browsers given, it is the only faithful form.
    pub fn may_use(&self, support: Support) -> bool {
        !self.targets.has_browsers() || self.targets.all_accept(support)
    }

    pub fn move_to(&mut self, at: Position) {
        self.at = at;
        let earned = (at.0 as usize).saturating_mul(limits::MAX_LOWERED_GROWTH);
        self.allowed = self.allowed.max(earned.saturating_add(limits::MAX_LOWERED_BYTES));
    }

    pub fn problem(&self, kind: ErrorKind, message: &str) -> Problem {
        Problem::new(kind, message, self.at)
    }

    pub fn warn(&mut self, warning: Problem) {
        push_warning(self.warnings, warning);
    }

    /// For a nearest form, which a stylesheet that needs it at all tends to need hundreds of times.
    pub fn warn_once(&mut self, message: &'static str) {
        if !self.warned.contains(&message) {
            self.warned.push(message);
            self.warn(self.problem(ErrorKind::InexactLowering, message));
        }
    }

    /// Accounts for bytes that are about to be made. Once it has failed, it fails for any amount.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Problem> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent <= self.allowed {
            return Ok(());
        }
        let message = "Lowering this rule would make too much CSS: its nesting, :is() or custom media multiply. Simplify it, or choose newer targets";
        Err(self.problem(ErrorKind::LimitExceeded, message))
    }

    pub fn spend_on(&mut self, selectors: &[Selector<'_>]) -> Result<(), Problem> {
        self.spend(selectors.iter().map(|selector| selector.text().len()).sum())
    }

    /// Makes a selector, within the limits on size and depth.
    pub fn selector(&mut self, parts: &[Part<'a>]) -> Result<Selector<'a>, Problem> {
        let selector = Selector::new(parts, self.arena);
        self.spend(selector.text().len())?;
        if selector.text().len() > limits::MAX_NESTING && depth(&selector) > limits::MAX_NESTING {
            return Err(Problem::too_deep("Once lowered, selectors", self.at));
        }
        Ok(selector)
    }
}
