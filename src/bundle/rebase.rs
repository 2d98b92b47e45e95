//! Keeps each relative URL pointing at its file, from where the bundle will be.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::data::Property;
use crate::source::{Arena, ErrorKind, Position, Problem, Sources, paths, push_warning};
use crate::syntax::{AtKind, Block, Context, Declaration, Declarations, Rule, Stylesheet};
use crate::tokens::{Contains, Token, Tokens, any_address, any_token, rewrite_addresses, split_commas};

/// Where relative `url()`s in a bundle start from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RebaseUrls {
    /// They stay as written.
    Never,
    /// The folder of the entry file.
    ToEntry,
    /// The folder that the bundle will be written to.
    ToDirectory(String),
}

pub fn rebase_urls<'a>(
    sheet: &mut Stylesheet<'a>,
    sources: &Sources<'a>,
    to: &RebaseUrls,
    current_directory: impl FnOnce() -> Option<String>,
    arena: &Arena<'a>,
    warnings: &mut Vec<Problem>,
) {
    let base = match to {
        RebaseUrls::Never => return,
        RebaseUrls::ToEntry => paths::directory(sources.first().name),
        RebaseUrls::ToDirectory(directory) => directory,
    };
    let current = current_directory().unwrap_or_default();
    let base = paths::join(&current, base);
    let rebase = |tokens: Tokens<'a>, directory: &str| {
        rewrite_addresses(tokens, arena, &mut |url| {
            let way = paths::is_relative_url(url.text)
                .then(|| paths::relative(&base, &paths::join(&current, directory)))?;
            (!way.is_empty()).then(|| url.with_text(arena.str(&prefixed(&way, url.text))))
        })
    };
    let directory_of = |at| paths::directory(sources.containing(at).name);

    let mut variables = None;
    for id in sheet.declarations.ids() {
        let declaration = sheet.declarations[id];
        if !has_relative_url(&declaration) {
            continue;
        }
        let mut directory = directory_of(declaration.at);
        if declaration.property == Property::Custom {
            let variables = variables.get_or_insert_with(|| Variables::of(sheet, &directory_of));
            match variables.base(declaration.name, directory) {
                Some(Base::Directory(users)) => directory = users,
                Some(Base::Several) => {
                    any_address(declaration.value, &mut |url| {
                        paths::is_relative_url(url.text)
                            .then(|| push_warning(warnings, ambiguous(url, declaration.name)))
                            .is_some()
                    });
                    continue;
                }
                None => continue,
            }
        }
        if let Some(value) = rebase(declaration.value, directory) {
            sheet.declarations.replace(id, declaration.with_value(value));
        }
    }
    sheet.root.each_rule(&mut |rule| {
        let at = rule.position();
        rule.rewrite_unknown(|tokens| rebase(tokens, directory_of(at)));
    });
}

fn has_relative_url(declaration: &Declaration<'_>) -> bool {
    // These are resolved from the page, and from where the property is used.
    let is_exempt = || {
        declaration.context == Context::Descriptor(AtKind::Property)
            || ["behavior", "-ms-behavior"].iter().any(|name| declaration.name.eq_ignore_ascii_case(name))
    };
    declaration.has(Contains::ADDRESS)
        && any_address(declaration.value, &mut |url| paths::is_relative_url(url.text))
        && !is_exempt()
}

/// `url`, for a sheet from which `way` leads to the folder that it was written in.
fn prefixed(way: &[String], url: &str) -> String {
    let (mut way, mut url) = (way, url.trim_ascii_start());
    loop {
        (way, url) = match (url.split_once('/'), way) {
            (Some((".", rest)), _) if !rest.starts_with('/') => (way, rest),
            (Some(("..", rest)), [outer @ .., last]) if last != ".." && !rest.starts_with('/') => {
                (outer, rest)
            }
            _ => break,
        };
    }
    let escaped = |name: &String| {
        name.replace('%', "%25").replace('#', "%23").replace('?', "%3F").replace('\\', "%5C") + "/"
    };
    let url = way.iter().map(escaped).collect::<String>() + url;
    if paths::is_relative_url(&url) { url } else { format!("./{url}") }
}

fn ambiguous(url: &Token<'_>, name: &str) -> Problem {
    let message = format!(
        "The relative url() in {name} is not rebased: browsers resolve it from where var() is, and that is in several folders"
    );
    Problem::new(ErrorKind::AmbiguousUrlInCustomProperty, message, url.at).about(url.text)
}

#[derive(Clone, Copy, PartialEq)]
enum Base<'a> {
    Directory(&'a str),
    Several,
}

/// A URL in a custom property is resolved where the property is finally used, unless its
/// `@property` gives it a type: <https://drafts.csswg.org/css-variables-2/#syntax>.
#[derive(Default)]
struct Variables<'a> {
    is_typed: FxHashMap<&'a str, bool>,
    used_from: FxHashMap<&'a str, Base<'a>>,
}

impl<'a> Variables<'a> {
    fn of(sheet: &mut Stylesheet<'a>, directory_of: &impl Fn(Position) -> &'a str) -> Self {
        let Stylesheet { root, declarations, .. } = sheet;
        let mut variables = Self::default();
        root.each_rule(&mut |rule| variables.register(rule, declarations));

        let mut uses = Vec::new();
        let mut passed_to: FxHashMap<&str, Vec<&str>> = FxHashMap::default();
        root.each_block(&mut |block: &mut Block<'a>| {
            for entry in
                block.entries.iter().filter(|entry| declarations[entry.id].has(Contains::SUBSTITUTION))
            {
                let Declaration { property, name, value, .. } = declarations[entry.id];
                any_token(value, &mut |token: &Token<'a>| {
                    match token.children.first().filter(|_| token.is_function("var")) {
                        Some(used) if property == Property::Custom && !variables.has_type(name) => {
                            passed_to.entry(name).or_default().push(used.text);
                        }
                        Some(used) => uses.push((used.text, Base::Directory(directory_of(entry.at)))),
                        None => {}
                    }
                    false
                });
            }
        });
        // A name changes at most twice, so this ends even where properties refer to each other.
        while let Some((name, base)) = uses.pop() {
            let base = match variables.used_from.entry(name) {
                Entry::Vacant(unused) => *unused.insert(base),
                Entry::Occupied(used) if [base, Base::Several].contains(used.get()) => continue,
                Entry::Occupied(mut used) => {
                    used.insert(Base::Several);
                    Base::Several
                }
            };
            uses.extend(passed_to.get(name).into_iter().flatten().map(|&inner| (inner, base)));
        }
        variables
    }

    fn register(&mut self, rule: &Rule<'a>, declarations: &Declarations<'a>) {
        let Rule::At(rule) = rule else { return };
        let Some(block) = rule.block().filter(|_| rule.kind == AtKind::Property) else { return };
        let syntax = block
            .entries
            .iter()
            .map(|entry| declarations[entry.id])
            .rfind(|descriptor| descriptor.name == "syntax");
        let Some([syntax]) = syntax.map(|syntax| syntax.value) else { return };
        let names = split_commas(rule.tokens()).filter_map(<[_]>::first);
        self.is_typed.extend(names.map(|name| (name.text, syntax.text.trim_ascii() != "*")));
    }

    fn has_type(&self, name: &str) -> bool {
        self.is_typed.get(name) == Some(&true)
    }

    /// `None` if the bundle does not use it.
    fn base(&self, name: &str, declared_in: &'a str) -> Option<Base<'a>> {
        if self.has_type(name) {
            Some(Base::Directory(declared_in))
        } else {
            self.used_from.get(name).copied()
        }
    }
}
