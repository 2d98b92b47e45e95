//! A `@namespace` holds for its own file only: <https://drafts.csswg.org/css-namespaces/#scope>.
//! The bundle has one set, so prefixes that clash are renamed, and a default namespace gets a prefix.

use rustc_hash::FxHashMap;

use super::file::File;
use crate::selectors::{Attribute, Part, Selector, Selectors, Traits};
use crate::source::{Arena, Position};
use crate::syntax::{AtKind, AtRule, Body, Prelude, Rule};
use crate::tokens::{Kind, Token};

/// Takes the `@namespace` rules out of the files, and returns those of the bundle.
pub fn unify_namespaces<'a>(files: &mut [File<'a>], arena: &Arena<'a>) -> Vec<Rule<'a>> {
    let has_any = |file: &File| file.sheet.root.rules.iter().any(|rule| rule.is_at(AtKind::Namespace));
    if !files.iter().any(has_any) {
        return Vec::new();
    }
    let declared: Vec<_> = files.iter_mut().map(take_declared).collect();
    let has_selectors = |file: &File| file.sheet.root.rules.iter().any(|rule| rule.block().is_some());
    let mut defaults =
        files.iter().zip(&declared).filter(|(file, _)| has_selectors(file)).map(|(_, own)| default_of(own));
    let first = defaults.next().flatten();
    let shared_default =
        first.filter(|first| defaults.all(|other| other.is_some_and(|other| other.url == first.url)));

    let mut prefixes =
        Prefixes { arena, rules: Vec::new(), owners: FxHashMap::default(), given: FxHashMap::default() };
    prefixes.rules.extend(shared_default.map(|default| default.to_rule(arena)));
    for (file, own) in files.iter_mut().zip(&declared) {
        let default = default_of(own).filter(|_| shared_default.is_none() && has_selectors(file));
        let default = default.map(|default| prefixes.declare(Namespace { prefix: Some("ns"), ..default }));
        let names = own
            .iter()
            .filter_map(|namespace| Some((namespace.prefix?, prefixes.declare(*namespace))))
            .collect();
        let mut renamer = Renamer { prefixes: &mut prefixes, names, default };
        file.sheet.root.each_rule(&mut |rule| renamer.rule(rule));
    }
    prefixes.rules
}

#[derive(Clone, Copy)]
struct Namespace<'a> {
    prefix: Option<&'a str>,
    url: &'a str,
    at: Position,
}

impl<'a> Namespace<'a> {
    fn to_rule(self, arena: &Arena<'a>) -> Rule<'a> {
        let tokens: Vec<_> =
            self.prefix.map(Token::ident).into_iter().chain([Token::new(Kind::String, self.url)]).collect();
        AtRule::new("namespace", arena.slice(&tokens), Body::None, self.at).into()
    }
}

fn take_declared<'a>(file: &mut File<'a>) -> Vec<Namespace<'a>> {
    let rules = file.sheet.root.rules.extract_if(.., |rule| rule.is_at(AtKind::Namespace));
    let declared = rules.filter_map(|rule| {
        let Rule::At(rule) = rule else { return None };
        let (url, prefix) = rule.tokens().split_last()?;
        Some(Namespace { prefix: prefix.first().map(|prefix| prefix.text), url: url.text, at: rule.at })
    });
    declared.collect()
}

fn default_of<'a>(declared: &[Namespace<'a>]) -> Option<Namespace<'a>> {
    declared.iter().rfind(|namespace| namespace.prefix.is_none()).copied()
}

/// The prefixes of the bundle. One that a file uses without declaring it must stay undeclared, and has no URL.
struct Prefixes<'a, 'r> {
    arena: &'r Arena<'a>,
    rules: Vec<Rule<'a>>,
    owners: FxHashMap<&'a str, Option<&'a str>>,
    given: FxHashMap<(&'a str, Option<&'a str>), &'a str>,
}

impl<'a> Prefixes<'a, '_> {
    fn declare(&mut self, namespace: Namespace<'a>) -> &'a str {
        let count = self.owners.len();
        let prefix = self.name(namespace.prefix.unwrap_or_default(), Some(namespace.url));
        if self.owners.len() > count {
            self.rules.push(Namespace { prefix: Some(prefix), ..namespace }.to_rule(self.arena));
        }
        prefix
    }

    fn name(&mut self, wanted: &'a str, url: Option<&'a str>) -> &'a str {
        self.given.entry((wanted, url)).or_insert_with(|| {
            let (mut name, mut number) = (wanted, self.owners.len());
            while *self.owners.entry(name).or_insert(url) != url {
                name = self.arena.str(&format!("ns{number}"));
                number += 1;
            }
            name
        })
    }
}

struct Renamer<'a, 'r, 'p> {
    prefixes: &'p mut Prefixes<'a, 'r>,
    /// The bundle's prefix for each of the file's.
    names: FxHashMap<&'a str, &'a str>,
    default: Option<&'a str>,
}

impl<'a> Renamer<'a, '_, '_> {
    fn rule(&mut self, rule: &mut Rule<'a>) {
        match rule {
            Rule::Style(rule) => rule.selectors = self.list(rule.selectors, false),
            Rule::At(rule) => {
                if let Prelude::Scope { start, end } = rule.prelude {
                    rule.prelude =
                        Prelude::Scope { start: self.list(start, false), end: self.list(end, false) };
                }
            }
            _ => {}
        }
    }

    /// Inside `:is()` and its kin, a subject with no type is in any namespace: <https://drafts.csswg.org/selectors-4/#matches>.
    fn list(&mut self, selectors: Selectors<'a>, spares_subject: bool) -> Selectors<'a> {
        if self.default.is_none() && !selectors.iter().any(|selector| selector.has(Traits::NAMESPACE)) {
            return selectors;
        }
        let renamed: Vec<_> =
            selectors.iter().map(|selector| self.selector(selector, spares_subject)).collect();
        self.prefixes.arena.slice(&renamed)
    }

    fn selector(&mut self, selector: &Selector<'a>, spares_subject: bool) -> Selector<'a> {
        let mut parts = Vec::new();
        for compound in selector.parts().split_inclusive(Part::is_combinator) {
            let is_spared = spares_subject && !compound.last().is_some_and(Part::is_combinator);
            match (self.default, compound[0]) {
                (None, _) | (_, Part::Namespace(_) | Part::Combinator(_)) => {}
                (Some(prefix), Part::Type(_) | Part::Universal) => parts.push(Part::Namespace(prefix)),
                // The host has no namespace, and does not match `*`.
                (_, Part::Pseudo(pseudo)) if pseudo.is_class("host") || pseudo.is_class("host-context") => {}
                (Some(prefix), _) if !is_spared => parts.extend([Part::Namespace(prefix), Part::Universal]),
                _ => {}
            }
            parts.extend(compound.iter().map(|&part| self.part(part)));
        }
        Selector::new(&parts, self.prefixes.arena)
    }

    fn part(&mut self, part: Part<'a>) -> Part<'a> {
        let arena = self.prefixes.arena;
        match part {
            Part::Namespace(prefix) => Part::Namespace(self.prefix(prefix)),
            Part::Attribute(&attribute @ Attribute { namespace: Some(prefix), .. }) => {
                Part::Attribute(arena.alloc(Attribute { namespace: Some(self.prefix(prefix)), ..attribute }))
            }
            Part::Pseudo(pseudo) if !pseudo.selectors().is_empty() => {
                let spares_subject = ["is", "where", "not", "has"].iter().any(|name| pseudo.is_class(name));
                Part::Pseudo(
                    arena.alloc(pseudo.with_selectors(self.list(pseudo.selectors(), spares_subject))),
                )
            }
            _ => part,
        }
    }

    fn prefix(&mut self, prefix: &'a str) -> &'a str {
        match self.names.get(prefix) {
            Some(name) => name,
            None if matches!(prefix, "" | "*") => prefix,
            None => self.prefixes.name(prefix, None),
        }
    }
}
