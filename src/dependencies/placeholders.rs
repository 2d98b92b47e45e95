//! Puts placeholders in the tree, and finds them again.

use rustc_hash::FxHashMap;

use super::{Dependency, DependencyKind};
use crate::data::Property;
use crate::source::{Arena, ErrorKind, Position, Problem, Sources, paths, short_hash};
use crate::syntax::{AtKind, Block, Declarations, Entry, Import, Rule, Stylesheet};
use crate::tokens::{Contains, Format, Kind, Spacing, Token, Tokens, rewrite_addresses, to_css};

pub struct Placeholders<'a, 'r> {
    sources: &'r Sources<'a>,
    arena: &'r Arena<'a>,
    /// The URL that each placeholder stands for, and where it is first written.
    urls: FxHashMap<&'a str, (&'a str, Position)>,
    /// The placeholder and position of the nth address in the declaration or rule at a position.
    /// Tokens cannot say, since the optimiser shares them among equal declarations.
    uses: FxHashMap<(Position, usize), (&'a str, Position)>,
    found: Vec<Dependency>,
}

impl<'a, 'r> Placeholders<'a, 'r> {
    pub fn insert(
        sheet: &mut Stylesheet<'a>,
        sources: &'r Sources<'a>,
        arena: &'r Arena<'a>,
    ) -> Result<Self, Problem> {
        let mut this = Self {
            sources,
            arena,
            urls: FxHashMap::default(),
            uses: FxHashMap::default(),
            found: Vec::new(),
        };
        this.insert_in(&mut sheet.root, &mut sheet.declarations)?;
        Ok(this)
    }

    /// In the order of the output. `@import` rules go, unless they are to be preserved.
    pub fn list(mut self, sheet: &mut Stylesheet<'a>, preserve_imports: bool) -> Vec<Dependency> {
        self.list_in(&mut sheet.root, &mut sheet.declarations);
        if !preserve_imports {
            sheet.root.rules.retain(|rule| !rule.is_at(AtKind::Import));
        }
        self.found
    }

    fn insert_in(
        &mut self,
        block: &mut Block<'a>,
        declarations: &mut Declarations<'a>,
    ) -> Result<(), Problem> {
        for entry in &mut block.entries {
            self.insert_in_entry(entry, declarations)?;
        }
        for rule in &mut block.rules {
            let (owner, mut count) = (rule.position(), 0..);
            rule.rewrite_unknown(|tokens| {
                rewrite_addresses(tokens, self.arena, &mut |url| {
                    Some(self.stand_in(url, url.at, owner, count.next()?))
                })
            });
            if let Some(block) = rule.block_mut() {
                self.insert_in(block, declarations)?;
            }
        }
        Ok(())
    }

    fn insert_in_entry(
        &mut self,
        entry: &mut Entry,
        declarations: &mut Declarations<'a>,
    ) -> Result<(), Problem> {
        let declaration = declarations[entry.id];
        if !declaration.has(Contains::ADDRESS) {
            return Ok(());
        }
        let (mut count, mut ambiguous) = (0.., None);
        let value = rewrite_addresses(declaration.value, self.arena, &mut |url| {
            let nth = count.next()?;
            let at = entry.at.plus(url.at.0.saturating_sub(declaration.at.0) as usize);
            if declaration.property != Property::Custom || !paths::is_relative_url(url.text) {
                return Some(self.stand_in(url, at, entry.at, nth));
            }
            ambiguous = ambiguous.or((url.kind == Kind::Url).then_some((url.text, at)));
            None
        });
        if let Some((url, at)) = ambiguous {
            let message = format!(
                "Ambiguous url('{url}') in custom property: browsers resolve it from the stylesheet that has the var(). Use an absolute URL"
            );
            return Err(Problem::new(ErrorKind::AmbiguousUrlInCustomProperty, message, at).about(url));
        }
        if let Some(value) = value {
            entry.id = declarations.push(declaration.with_value(value));
        }
        Ok(())
    }

    fn stand_in(&mut self, url: &Token<'a>, at: Position, owner: Position, nth: usize) -> Token<'a> {
        let placeholder = self.placeholder(url.text, at);
        self.uses.insert((owner, nth), (placeholder, at));
        Token { quote: b'"', ..url.with_text(placeholder) }
    }

    fn placeholder(&mut self, url: &'a str, at: Position) -> &'a str {
        let file = self.sources.containing(at);
        let mut key = format!("{}_{url}", file.name);
        loop {
            let placeholder = self.arena.str(&short_hash(&key));
            let (owner, first) = *self.urls.entry(placeholder).or_insert((url, at));
            if owner == url && file.contains(first) {
                return placeholder;
            }
            // The hash has only 32 bits.
            key.push('_');
        }
    }

    fn list_in(&mut self, block: &mut Block<'a>, declarations: &mut Declarations<'a>) {
        for entry in &mut block.entries {
            let declaration = declarations[entry.id];
            if declaration.has(Contains::ADDRESS)
                && let Some(value) = self.list_in_tokens(declaration.value, entry.at, &mut (0..))
            {
                entry.id = declarations.push(declaration.with_value(value));
            }
        }
        for rule in &mut block.rules {
            if let Some(import) = Import::of(rule, self.arena) {
                *rule = self.list_import(import);
            }
            let (owner, mut count) = (rule.position(), 0..);
            rule.rewrite_unknown(|tokens| self.list_in_tokens(tokens, owner, &mut count));
            if let Some(block) = rule.block_mut() {
                self.list_in(block, declarations);
            }
        }
    }

    /// Also makes each `url()` a function around a string, which keeps its quotes when minified.
    fn list_in_tokens(
        &mut self,
        tokens: Tokens<'a>,
        owner: Position,
        count: &mut impl Iterator<Item = usize>,
    ) -> Option<Tokens<'a>> {
        rewrite_addresses(tokens, self.arena, &mut |token| {
            let own_use = self.uses.get(&(owner, count.next()?)).filter(|(text, _)| *text == token.text);
            let &(url, first) = self.urls.get(token.text)?;
            self.report(DependencyKind::Url, url, token.text, own_use.map_or(first, |&(_, at)| at));
            let string = Token::new(Kind::String, token.text);
            (token.kind == Kind::Url).then(|| Token::function("url", self.arena.slice(&[string])))
        })
    }

    fn list_import(&mut self, import: Import<'a>) -> Rule<'a> {
        let print = |tokens| to_css(tokens, Spacing::Condition, Format::Pretty);
        let print_any = |tokens: Tokens<'a>| (!tokens.is_empty()).then(|| print(tokens));
        let kind = DependencyKind::Import {
            media: print_any(import.media),
            supports: print_any(import.supports),
            layer: import.layer.map(print),
        };
        let placeholder = self.placeholder(import.url, import.at);
        self.report(kind, import.url, placeholder, import.at);
        Import { url: placeholder, ..import }.to_rule(self.arena)
    }

    fn report(&mut self, kind: DependencyKind, url: &str, placeholder: &str, at: Position) {
        let location = self.sources.locate(at);
        self.found.push(Dependency {
            kind,
            url: url.to_owned(),
            placeholder: placeholder.to_owned(),
            location,
        });
    }
}
