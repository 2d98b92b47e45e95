//! Rewrites what the targets lack into what they have. One file a feature.
//! docs/lowering.md lists every lowering and its limits.

mod context;
pub mod declarations;
mod display;
mod logical;
mod media;
mod nesting;
mod prefixes;
mod rules;
mod selectors;
mod shorthands;
mod text_decoration;
mod values;

pub use context::Lowering;
pub use prefixes::{Prefixer, has_box_display, needless_in_block as remove_needless_prefixes};

use crate::source::{Arena, Problem};
use crate::syntax::{AtKind, Block, Root, Rule, Stylesheet};
use crate::targets::{Features, Targets};
use declarations::Step;
use media::MediaLowering;
use selectors::SelectorLowering;

/// Each step sees what those above it made, so prefixes come last.
const DECLARATION_STEPS: &[Step] = &[shorthands::STEP, display::STEP, text_decoration::STEP, prefixes::STEP];

/// `has_custom_media` says whether `@custom-media` was parsed as a known rule.
pub fn lower<'a>(
    sheet: &mut Stylesheet<'a>,
    targets: &Targets,
    has_custom_media: bool,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<(), Problem> {
    let lowering = &mut Lowering::new(targets, arena, warnings);
    if sheet.kind == Root::Stylesheet && targets.lowers(Features::NESTING) {
        nesting::flatten(&mut sheet.root, lowering)?;
    }
    values::lower(sheet, targets, arena);
    // In a rule that still has nested ones, the guard of a fallback is nested too.
    if lowering.has_nested_rules {
        nesting::flatten(&mut sheet.root, lowering)?;
    }
    logical::lower(sheet, lowering)?;
    lower_preludes(&mut sheet.root, has_custom_media, lowering)?;
    prefixes::prepare(sheet, targets, arena);
    declarations::lower(sheet, DECLARATION_STEPS, lowering);
    prefixes::lower_rules(sheet, targets, arena);
    Ok(())
}

/// For imports that have since been joined with the media queries around them, which can take newer syntax.
pub fn lower_imports<'a>(
    sheet: &mut Stylesheet<'a>,
    targets: &Targets,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) -> Result<(), Problem> {
    let media = MediaLowering::new(&mut sheet.root, false, targets);
    let lowering = &mut Lowering::new(targets, arena, warnings);
    sheet.root.rules.iter_mut().try_for_each(|rule| match rule {
        Rule::At(rule) if rule.kind == AtKind::Import => media.lower(rule, lowering),
        _ => Ok(()),
    })
}

/// Selectors and media queries, in one walk.
fn lower_preludes<'a>(
    root: &mut Block<'a>,
    has_custom_media: bool,
    lowering: &mut Lowering<'a, '_>,
) -> Result<(), Problem> {
    let media = MediaLowering::new(root, has_custom_media, lowering.targets);
    let selectors = SelectorLowering::new(lowering.targets);
    if !media.is_needed() && !selectors.is_needed() && !lowering.targets.lowers(Features::NESTING) {
        return Ok(());
    }
    rules::walk(root, lowering, &mut |rule, place, additions, lowering| match rule {
        Rule::Style(rule) => selectors.lower(rule, place, additions, lowering),
        Rule::At(rule) => media.lower(rule, lowering),
        _ => Ok(()),
    })
}
