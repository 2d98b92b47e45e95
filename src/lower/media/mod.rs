//! Lowers `@custom-media`, ranges, and the `not` and `or` of Media Queries 4.

mod custom;
mod formula;
mod range;
mod read;

use std::mem;

use super::Lowering;
use crate::conditions::{Condition, MediaQuery, Qualifier};
use crate::data::Support;
use crate::source::{ErrorKind, Problem};
use crate::syntax::{AtKind, AtRule, Block, Body, Prelude};
use crate::targets::{Features, Targets};
use crate::tokens::{Kind, Token, Tokens, any_token, split_commas};
use custom::Definitions;
use formula::{Formula, Joiner, Level};
use read::{Reader, weight};

type List<'a> = Vec<MediaQuery<'a>>;

pub struct MediaLowering<'a> {
    /// `None` if custom media are left alone.
    definitions: Option<Definitions<'a>>,
    level: Level,
    lowers_ranges: bool,
    /// Whether to lower a `not` or `or` that the author wrote.
    lowers_logic: bool,
}

impl<'a> MediaLowering<'a> {
    /// Takes the `@custom-media` rules out of `root`, if they are to be lowered.
    pub fn new(root: &mut Block<'a>, has_custom_media: bool, targets: &Targets) -> Self {
        let definitions = (has_custom_media && targets.lowers(Features::CUSTOM_MEDIA_QUERIES)).then(|| {
            let mut definitions = Definitions::default();
            custom::take_definitions(&mut root.rules, &mut definitions);
            definitions
        });
        let level = if targets.may_emit(Support::MEDIA_OR_SYNTAX) { Level::Four } else { Level::Three };
        Self {
            definitions,
            level,
            lowers_ranges: targets.lowers(Features::MEDIA_RANGE_SYNTAX | Features::MEDIA_INTERVAL_SYNTAX),
            lowers_logic: level == Level::Three && targets.lowers(Features::MEDIA_RANGE_SYNTAX),
        }
    }

    pub fn is_needed(&self) -> bool {
        self.definitions.is_some() || self.lowers_ranges
    }

    pub fn lower(&self, rule: &mut AtRule<'a>, lowering: &mut Lowering<'a, '_>) -> Result<(), Problem> {
        let (head, queries) = match rule.kind {
            AtKind::Media => rule.tokens().split_at(0),
            AtKind::Import => split_import(rule.tokens()),
            _ => return Ok(()),
        };
        if !self.may_apply(queries) {
            return Ok(());
        }
        lowering.move_to(rule.at);
        let may_nest = rule.kind == AtKind::Media && lowering.may_use(Support::NESTED_MEDIA);
        let Some(lists) = self.lower_list(queries, may_nest, lowering)? else { return Ok(()) };
        let arena = lowering.arena;
        let preludes: Vec<_> = lists.iter().map(|list| MediaQuery::list_to_tokens(list, arena)).collect();
        lowering.spend(preludes.iter().copied().map(weight).sum())?;
        rule.prelude = Prelude::Tokens(arena.slice(&[head, preludes[0]].concat()));
        for prelude in preludes[1..].iter().rev() {
            let inner = AtRule::new("media", prelude, mem::replace(&mut rule.body, Body::None), rule.at);
            rule.body = Body::Block(Block::of_rules(vec![inner.into()]));
        }
        Ok(())
    }

    fn may_apply(&self, queries: Tokens<'a>) -> bool {
        any_token(queries, &mut |token| match token.kind {
            Kind::Delim => self.lowers_ranges && matches!(token.text, "<" | ">" | "="),
            Kind::Ident if token.text.starts_with("--") => self.definitions.is_some(),
            Kind::Ident => self.lowers_logic && token.is_any_keyword(&["not", "or"]),
            _ => false,
        })
    }

    /// The lists of rules to nest in each other, outermost first. `None` if nothing changes.
    fn lower_list(
        &self,
        tokens: Tokens<'a>,
        may_nest: bool,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Option<Vec<List<'a>>>, Problem> {
        let written: List = split_commas(tokens).filter_map(MediaQuery::parse).collect();
        let mut reader = Reader::new(self, lowering);
        let formulas = written.iter().map(|query| reader.query(query)).collect::<Result<Vec<_>, _>>()?;
        if !reader.changed && (!self.lowers_logic || written.iter().all(is_level_three)) {
            return Ok(None);
        }
        let flat = formulas.iter().zip(&written).map(|(formula, written)| {
            let mut list = flat_list(formula, self.level, |member| member)?;
            if written.qualifier == Some(Qualifier::Only) {
                let typed = list.iter_mut().filter(|query| query.media_type.is_some());
                typed.for_each(|query| query.qualifier = query.qualifier.or(written.qualifier));
            }
            Some(list)
        });
        if let Some(lists) = flat.collect::<Option<Vec<_>>>() {
            return Ok(Some(vec![lists.concat()]));
        }
        let formula = Formula::join(Joiner::Or, formulas);
        match may_nest.then(|| nested_lists(&formula, self.level)).flatten() {
            Some(lists) => Ok(Some(lists)),
            None => self.nearest_list(&formula, lowering).map(|list| Some(vec![list])),
        }
    }

    fn nearest_list(
        &self,
        formula: &Formula<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<List<'a>, Problem> {
        let arena = lowering.arena;
        let nudge = |member: Formula<'a>| match &member {
            Formula::Not(operand) => match **operand {
                Formula::Test(test) => range::nearest_opposite(&test, arena).map_or(member, Formula::Test),
                _ => member,
            },
            _ => member,
        };
        let each = |convert: &dyn Fn(&Formula<'a>) -> Option<List<'a>>| {
            formula
                .operands(Joiner::Or)
                .iter()
                .map(convert)
                .collect::<Option<Vec<_>>>()
                .map(|lists| lists.concat())
        };
        if let Some(list) = each(&|query| flat_list(query, self.level, nudge)) {
            lowering.warn_once("A strict bound in a media query moves by a fraction of a pixel, since it cannot be negated here");
            return Ok(list);
        }
        let list = each(&|query| flat_list(query, Level::Four, |member| member)).ok_or_else(|| {
            let message =
                "This media query combines media types in a way that one list of queries cannot express";
            lowering.problem(ErrorKind::UnsupportedCustomMediaBooleanLogic, message)
        })?;
        let message = "This media query needs the 'not' or 'or' of Media Queries 4, which some targets lack";
        lowering.warn(lowering.problem(ErrorKind::InexactLowering, message));
        Ok(list)
    }
}

/// One list, multiplied out if it has to be. `adapt` is then applied to each test.
fn flat_list<'a>(
    formula: &Formula<'a>,
    level: Level,
    adapt: impl Fn(Formula<'a>) -> Formula<'a>,
) -> Option<List<'a>> {
    formula.to_list(level).or_else(|| {
        let groups = formula.distribute(Joiner::Or)?.into_iter();
        groups
            .map(|group| Formula::join(Joiner::And, group.into_iter().map(&adapt)).to_query(level))
            .collect()
    })
}

/// Commas are `or`, nested rules are `and`, and `not all and (a)` negates one test. That is enough for any
/// formula, with no copy of the block.
fn nested_lists<'a>(formula: &Formula<'a>, level: Level) -> Option<Vec<List<'a>>> {
    let mut clauses: Vec<Formula<'a>> = Vec::new();
    for group in formula.distribute(Joiner::And)? {
        let clause = Formula::join(Joiner::Or, group);
        let both = |earlier: &Formula<'a>| Formula::join(Joiner::And, [earlier.clone(), clause.clone()]);
        match clauses.iter_mut().find(|earlier| both(earlier).to_query(level).is_some()) {
            Some(earlier) => *earlier = both(earlier),
            None => clauses.push(clause),
        }
    }
    clauses.iter().map(|clause| clause.to_list(level)).collect()
}

fn is_level_three(query: &MediaQuery<'_>) -> bool {
    match &query.condition {
        None | Some(Condition::Test(_)) => true,
        Some(Condition::And(operands)) => {
            operands.iter().all(|operand| matches!(operand, Condition::Test(_)))
        }
        Some(_) => false,
    }
}

/// Splits before the media queries, which follow the address, the layer and `supports()`.
fn split_import<'a>(prelude: Tokens<'a>) -> (Tokens<'a>, Tokens<'a>) {
    let is_head = |token: &&Token| {
        token.is_keyword("layer") || ["layer", "supports", "scope"].iter().any(|name| token.is_function(name))
    };
    prelude.split_at(prelude.len().min(1) + prelude.iter().skip(1).take_while(is_head).count())
}
