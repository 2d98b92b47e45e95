//! Finds what no browser or specification accepts.

mod declaration;
mod suggest;

use rustc_hash::FxHashMap;

use crate::options::{Input, Options};
use crate::source::{Arena, Diagnostic, Memory, Sources, limits};
use crate::syntax::{AtKind, AtRule, Block, DeclarationId, Declarations, ParseOptions, Root, Rule, parse};
use declaration::{Fault, Grammar};

/// Something that [`validate`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// What it is, and where. The message ends with any suggestion.
    pub diagnostic: Diagnostic,
    /// What was probably meant in the place of [`Diagnostic::subject`].
    pub suggestion: Option<String>,
}

/// Lists what is wrong in a stylesheet, in source order: broken syntax, unknown properties and
/// descriptors, and values that do not fit their grammar.
///
/// Whatever a specification or some browser allows is valid, whatever the targets are. So are vendor
/// forms, and properties whose value has `var()`. Of the options, only the file name and those that
/// switch syntax on are used.
///
/// ```
/// let findings = honecss::validate("a { colr: red }", &honecss::Options::default())?;
/// assert_eq!(findings[0].diagnostic.message, "Unknown property 'colr'. Did you mean 'color'?");
/// assert_eq!(findings[0].diagnostic.location.column, 5);
/// assert_eq!(findings[0].suggestion.as_deref(), Some("color"));
/// # Ok::<(), honecss::Diagnostic>(())
/// ```
///
/// # Errors
/// Only input over a limit.
pub fn validate<'a>(code: impl Into<Input<'a>>, options: &Options) -> Result<Vec<Finding>, Diagnostic> {
    let decoded = code.into().decode();
    let memory = Memory::default();
    let arena = memory.arena();
    let sources = Sources::single(&options.filename, &decoded.text);
    let parse_options = ParseOptions { error_recovery: true, ..options.for_parser() };
    let mut warnings = Vec::new();
    let sheet = decoded
        .check(true, &mut warnings)
        .and_then(|()| parse(sources.first(), Root::Stylesheet, parse_options, &arena, &mut warnings))
        .map_err(|problem| sources.explain(problem))?;

    let mut checker = Checker {
        declarations: &sheet.declarations,
        arena: &arena,
        is_module: options.css_modules.is_some(),
        verdicts: FxHashMap::default(),
        faults: Vec::new(),
    };
    checker.block(&sheet.root, None);
    let mut faults = checker.faults;
    faults.extend(warnings.into_iter().map(|problem| Fault { problem, suggestion: None }));
    faults.sort_by_key(|fault| fault.problem.at);
    faults.truncate(limits::MAX_WARNINGS);
    let explain =
        |Fault { problem, suggestion }| Finding { diagnostic: sources.explain(problem), suggestion };
    Ok(faults.into_iter().map(explain).collect())
}

/// Looking for a suggestion is slow, so only this many findings get one.
const MAX_SUGGESTIONS: usize = 500;

struct Checker<'c, 'a> {
    declarations: &'c Declarations<'a>,
    arena: &'c Arena<'a>,
    is_module: bool,
    /// With the positions of each declaration's first occurrence.
    verdicts: FxHashMap<(DeclarationId, Grammar<'a>), Option<Fault>>,
    faults: Vec<Fault>,
}

impl<'a> Checker<'_, 'a> {
    /// `owner` is the nearest at-rule around the block that is no mere condition.
    fn block(&mut self, block: &Block<'a>, owner: Option<&AtRule<'a>>) {
        for entry in &block.entries {
            let declaration = &self.declarations[entry.id];
            let Some(grammar) = Grammar::of(declaration, owner, self.is_module) else { continue };
            let suggests = self.faults.len() < MAX_SUGGESTIONS;
            let verdict = self.verdicts.entry((entry.id, grammar));
            let verdict = verdict.or_insert_with(|| grammar.check(declaration, suggests, self.arena));
            if let Some(Fault { problem, suggestion }) =
                verdict.as_ref().filter(|_| self.faults.len() < limits::MAX_WARNINGS)
            {
                let at = entry.at.plus((problem.at.0 - declaration.at.0) as usize);
                self.faults
                    .push(Fault { problem: problem.clone().moved_to(at), suggestion: suggestion.clone() });
            }
        }
        for rule in &block.rules {
            let owner = match rule {
                Rule::At(rule) if !AtKind::is_conditional(rule.kind) => Some(&**rule),
                _ => owner,
            };
            if let Some(block) = rule.block() {
                self.block(block, owner);
            }
        }
    }
}
