//! Logical properties as physical ones: <https://drafts.csswg.org/css-logical-1/>.
//!
//! No selector can see `writing-mode` or `direction`, so the physical form is only ever the nearest one.
//! The logical declaration therefore stays, and the physical form goes to the browsers that reject it.
//! Only `include` replaces it.

mod physical;
mod twins;

use smallvec::SmallVec;

use super::Lowering;
use super::rules::{self, Additions};
use super::selectors::build::split_subject;
use super::selectors::direction::Direction;
use crate::data::{Property, Support};
use crate::selectors::{Combinator, Part, Selectors};
use crate::source::Problem;
use crate::syntax::{Block, Declarations, Entries, Entry, Rule, StyleRule, Stylesheet};
use crate::targets::{Browsers, Features, Targets};
use physical::Group;
use twins::Twin;

const NEAREST_FORM: &str = "Some targets lack logical properties and :where(). They get physical properties, which on a right-to-left page are more specific and reset the opposite side";
const OWN_FLOW: &str =
    "Logical properties become physical ones, which follow the dir attribute but not this declaration";

pub fn lower<'a>(sheet: &mut Stylesheet<'a>, lowering: &mut Lowering<'a, '_>) -> Result<(), Problem> {
    let groups: Vec<Group> =
        Group::ALL.into_iter().filter(|group| is_lacking(*group, lowering.targets)).collect();
    if groups.is_empty() {
        return Ok(());
    }
    let store = &mut sheet.declarations;
    let mut twins = Vec::new();
    for id in store.ids() {
        if let Some(twin) = Twin::new(id, &groups, store, lowering.arena) {
            twins.resize_with(id.index(), || None);
            twins.push(Some(Box::new(twin)));
        }
    }
    if twins.is_empty() {
        return Ok(());
    }
    let replaces = lowering.targets.forces(Features::LOGICAL_PROPERTIES);
    let has_where = lowering.may_use(Support::WHERE_SELECTOR);
    let logical = Logical { store, twins, replaces, has_where };
    if replaces {
        sheet.root.each_block(&mut |block| logical.replace_undirected(block, lowering));
    }
    rules::walk(&mut sheet.root, lowering, &mut |rule, place, additions, lowering| match rule {
        Rule::Style(rule) if !place.is_copy => logical.lower_rule(rule, additions, lowering),
        _ => Ok(()),
    })
}

fn is_lacking(group: Group, targets: &Targets) -> bool {
    // `-webkit-margin-start` is exact, and only Microsoft's engines have no such name.
    let Browsers { ie, edge, .. } = *targets.browsers();
    let prefix_suffices = matches!(group, Group::Margin | Group::Padding)
        && targets.lowers(Features::VENDOR_PREFIXES)
        && ie.is_none()
        && edge.is_none_or(|version| version >= 79 << 16);
    targets.forces(Features::LOGICAL_PROPERTIES)
        || !prefix_suffices && targets.lowers_part(Features::LOGICAL_PROPERTIES, group.support().0)
}

struct Logical<'a, 's> {
    store: &'s Declarations<'a>,
    /// By declaration id.
    twins: Vec<Option<Box<Twin>>>,
    replaces: bool,
    has_where: bool,
}

impl<'a> Logical<'a, '_> {
    fn twin(&self, entry: &Entry) -> Option<&Twin> {
        self.twins.get(entry.id.index())?.as_deref().filter(|twin| twin.is_certain || !self.replaces)
    }

    /// The declaration that gives the element a flow of its own, if there is one.
    fn own_flow<'e>(&self, entries: &'e [Entry]) -> Option<&'e Entry> {
        entries.iter().find(|entry| {
            matches!(self.store[entry.id].property, Property::WritingMode | Property::Direction)
        })
    }

    fn replace_undirected(&self, block: &mut Block<'a>, lowering: &mut Lowering<'a, '_>) {
        if let Some(entry) = self.own_flow(&block.entries) {
            lowering.move_to(entry.at);
            return lowering.warn_once(OWN_FLOW);
        }
        let is_undirected = |twin: &Twin| !twin.is_directional();
        if block.entries.iter().filter_map(|entry| self.twin(entry)).any(is_undirected) {
            block.entries = self.to_physical(block.entries.iter(), Direction::Ltr, is_undirected);
        }
    }

    fn lower_rule(
        &self,
        rule: &mut StyleRule<'a>,
        additions: &mut Additions<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<(), Problem> {
        let entries = &rule.block.entries;
        if entries.iter().all(|entry| self.twin(entry).is_none())
            // What is added after the rule would override what is nested in it.
            || rule.has_nested_rules()
            || rules::is_for_internet_explorer(rule)
        {
            return Ok(());
        }
        lowering.move_to(rule.at);
        if self.replaces && self.has_where && self.own_flow(entries).is_none() && !styles_host(rule.selectors)
        {
            self.physical_rules(rule, |_| true, lowering)?.into_iter().for_each(|rule| additions.push(rule));
            rule.block.entries.retain(|entry| self.twin(entry).is_none());
            return Ok(());
        }
        for group in Group::ALL {
            if lowering.may_use(group.support().0) {
                continue;
            }
            let fallback = self.physical_rules(rule, |twin| twin.group == group, lowering)?;
            if !fallback.is_empty() {
                let warning = (fallback.len() > 1 && !self.has_where).then_some(NEAREST_FORM);
                additions.push_fallback(group.support().1, fallback, warning);
            }
        }
        Ok(())
    }

    /// The rules that, after `rule`, do the work of its `chosen` declarations. They repeat whatever
    /// overrides those in the block.
    fn physical_rules(
        &self,
        rule: &StyleRule<'a>,
        chosen: impl Fn(&Twin) -> bool + Copy,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Vec<StyleRule<'a>>, Problem> {
        let entries = &rule.block.entries[..];
        let twin = |entry: &Entry| self.twin(entry).filter(|twin| chosen(twin));
        let Some(first) = entries.iter().position(|entry| twin(entry).is_some()) else {
            return Ok(Vec::new());
        };
        let mut families = SmallVec::<[u16; 8]>::new();
        for entry in entries.iter().filter(|entry| twin(entry).is_some()) {
            let family = self.store[entry.id].property.family();
            families.extend((!families.contains(&family)).then_some(family));
        }
        let is_related = |entry: &&Entry| {
            let property = self.store[entry.id].property;
            property == Property::All || families.contains(&property.family())
        };
        let from = |start: usize, direction| {
            self.to_physical(entries[start..].iter().filter(is_related), direction, chosen)
        };
        let with =
            |selectors, entries| StyleRule { at: rule.at, selectors, block: Block::of_entries(entries) };

        let left_to_right = from(first, Direction::Ltr);
        if !entries.iter().filter_map(twin).any(Twin::is_directional) {
            return Ok(vec![with(rule.selectors, left_to_right)]);
        }
        if self.has_where && !styles_host(rule.selectors) {
            return Ok(vec![
                with(directed(rule.selectors, Direction::Ltr, lowering)?, left_to_right),
                with(directed(rule.selectors, Direction::Rtl, lowering)?, from(first, Direction::Rtl)),
            ]);
        }
        // Any test of direction would add specificity, so left-to-right pages get none and stay exact.
        let undo = entries.iter().filter_map(|entry| Some(Entry { id: twin(entry)?.undo?, ..*entry }));
        let right_to_left = undo.chain(from(0, Direction::Rtl)).collect();
        Ok(vec![
            with(rule.selectors, left_to_right),
            with(on_rtl_page(rule.selectors, lowering)?, right_to_left),
        ])
    }

    fn to_physical<'e>(
        &self,
        entries: impl Iterator<Item = &'e Entry>,
        direction: Direction,
        chosen: impl Fn(&Twin) -> bool,
    ) -> Entries {
        let mut physical = Entries::new();
        for entry in entries {
            match self.twin(entry).filter(|twin| chosen(twin)) {
                Some(twin) => physical.extend(twin.ids(direction).iter().map(|&id| Entry { id, ..*entry })),
                None => physical.push(*entry),
            }
        }
        physical
    }
}

/// From inside its shadow tree, a host matches no other pseudo-class, and slotted content has its own direction.
fn styles_host(selectors: Selectors<'_>) -> bool {
    let is_host = |part: &Part| matches!(part, Part::Pseudo(pseudo) if matches!(pseudo.name, "host" | "host-context" | "slotted"));
    selectors.iter().any(|selector| split_subject(selector.parts()).1.iter().any(is_host))
}

/// `a:where(:dir(rtl))::before`
fn directed<'a>(
    selectors: Selectors<'a>,
    direction: Direction,
    lowering: &mut Lowering<'a, '_>,
) -> Result<Selectors<'a>, Problem> {
    let test = direction.weightless(lowering);
    let mut list = Vec::new();
    for selector in selectors {
        let (ancestors, subject) = split_subject(selector.parts());
        let (element, rest) = split_before(subject, Part::is_pseudo_element);
        list.push(lowering.selector(&[ancestors, element, &[test], rest].concat())?);
    }
    Ok(lowering.arena.slice(&list))
}

/// `[dir=rtl] a b, a[dir=rtl] b`
fn on_rtl_page<'a>(
    selectors: Selectors<'a>,
    lowering: &mut Lowering<'a, '_>,
) -> Result<Selectors<'a>, Problem> {
    let rtl = Direction::Rtl.attribute();
    let mut list = Vec::new();
    for selector in selectors {
        let parts = selector.parts();
        let (first, rest) = split_before(parts, |part| part.is_combinator() || part.is_pseudo_element());
        if !parts[0].is_combinator() {
            list.push(
                lowering.selector(&[&[rtl, Part::Combinator(Combinator::Descendant)], parts].concat())?,
            );
        }
        list.push(lowering.selector(&[first, &[rtl], rest].concat())?);
    }
    Ok(lowering.arena.slice(&list))
}

fn split_before<'p, 'a>(
    parts: &'p [Part<'a>],
    test: impl Fn(&Part<'a>) -> bool,
) -> (&'p [Part<'a>], &'p [Part<'a>]) {
    parts.split_at(parts.iter().position(test).unwrap_or(parts.len()))
}
