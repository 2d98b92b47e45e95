//! Takes `@value`, `:export` and `:import` out of a sheet.

use super::{Definitions, Value, ValueImport};
use crate::modules::budget::Budget;
use crate::selectors::{Argument, Part, Pseudo};
use crate::source::{Arena, ErrorKind, Position, Problem, Source};
use crate::syntax::{AtKind, AtRule, Body, Declaration, Rule, StyleRule, Stylesheet};
use crate::tokens::{Kind, Token, Tokens, split_commas};

impl<'a> Definitions<'a> {
    pub fn take(
        sheet: &mut Stylesheet<'a>,
        source: &Source<'a>,
        budget: &mut Budget,
        arena: &Arena<'a>,
    ) -> Result<Self, Problem> {
        let mut definitions = Self::default();
        let mut exports = Vec::new();
        for rule in sheet.root.rules.extract_if(.., |rule| is_definition(rule)) {
            let rule = match rule {
                Rule::Style(rule) => rule,
                Rule::At(rule) => {
                    definitions.read_value(&rule, budget, arena)?;
                    continue;
                }
                _ => continue,
            };
            if let Some(nested) = rule.block.rules.first() {
                return Err(invalid(":export and :import can hold only declarations", nested.position()));
            }
            let lines = rule.block.entries.iter().map(|entry| {
                let declaration = &sheet.declarations[entry.id];
                Value::new(written_name(declaration, source), declaration.value, entry.at)
            });
            match interface_pseudo(&rule).map(|pseudo| pseudo.argument) {
                Some(Argument::Tokens(file)) => {
                    lines.into_iter().try_for_each(|line| definitions.read_import_line(line, file))?
                }
                _ => exports.extend(lines),
            }
        }
        for line in exports {
            definitions.exported.insert(definitions.local.substitute_in_value(line, budget, arena)?);
        }
        Ok(definitions)
    }

    /// A definition sees only the values before it, so none can hold itself.
    fn read_value(
        &mut self,
        rule: &AtRule<'a>,
        budget: &mut Budget,
        arena: &Arena<'a>,
    ) -> Result<(), Problem> {
        let is_colon = |token: &Token| token.kind == Kind::Colon;
        let (name, tokens) = match rule.tokens() {
            _ if !matches!(rule.body, Body::None) => {
                return Err(invalid("Expected ';' after @value", rule.at));
            }
            [name, colon, tokens @ ..] if name.kind == Kind::Ident && is_colon(colon) => (name, tokens),
            [names @ .., from, file] if from.is_keyword("from") => {
                return self.read_imports(names, file, arena);
            }
            [name, tokens @ ..] if name.kind == Kind::Ident && !tokens.is_empty() => (name, tokens),
            _ => {
                return Err(invalid("Expected '@value name: value' or '@value name from \"file\"'", rule.at));
            }
        };
        if let Some(bang) = tokens.iter().find(|token| token.is_delim(b'!')) {
            return Err(invalid(
                "A @value cannot hold !important: write it where the value is used",
                bang.at,
            ));
        }
        let value = self.local.substitute_in_value(Value::new(name.text, tokens, rule.at), budget, arena)?;
        self.local.insert(value);
        self.exported.insert(value);
        Ok(())
    }

    /// `a, b as c`, which may be in parentheses.
    fn read_imports(
        &mut self,
        names: Tokens<'a>,
        file: &Token<'a>,
        arena: &Arena<'a>,
    ) -> Result<(), Problem> {
        let specifier = self.specifier(std::slice::from_ref(file), file.at)?;
        let names = if let [Token { kind: Kind::Parens, children, .. }] = names { children } else { names };
        for item in split_commas(names) {
            let (name, alias) = match item {
                [name] if name.kind == Kind::Ident => (name, name),
                [name, word, alias]
                    if word.is_keyword("as") && [name.kind, alias.kind] == [Kind::Ident; 2] =>
                {
                    (name, alias)
                }
                _ => {
                    return Err(invalid(
                        "Expected 'name' or 'name as alias'",
                        item.first().unwrap_or(file).at,
                    ));
                }
            };
            self.import(ValueImport { name: name.text, alias: alias.text, specifier, at: name.at });
            self.exported.insert(Value::new(alias.text, arena.slice(&[*alias]), name.at));
        }
        Ok(())
    }

    /// `:import("file") { alias: name }`
    fn read_import_line(&mut self, line: Value<'a>, file: Tokens<'a>) -> Result<(), Problem> {
        let [Token { kind: Kind::Ident, text: name, .. }] = line.tokens else {
            return Err(invalid("Expected 'alias: name' in :import", line.at));
        };
        self.import(ValueImport {
            name,
            alias: line.name,
            specifier: self.specifier(file, line.at)?,
            at: line.at,
        });
        Ok(())
    }

    fn import(&mut self, import: ValueImport<'a>) {
        self.imports.set(import.alias, import);
    }

    /// A string, or a value that is one.
    fn specifier(&self, file: &[Token<'a>], at: Position) -> Result<&'a str, Problem> {
        let value =
            if let [Token { kind: Kind::Ident, text, .. }] = file { self.local.get(text) } else { None };
        match value.map_or(file, |value| value.tokens) {
            [Token { kind: Kind::String, text, .. }] => Ok(text),
            _ => Err(invalid("Expected the file to import from, in quotes", at)),
        }
    }
}

fn is_definition(rule: &Rule<'_>) -> bool {
    match rule {
        Rule::At(rule) => rule.kind == AtKind::Unknown && rule.name.eq_ignore_ascii_case("value"),
        Rule::Style(rule) => interface_pseudo(rule).is_some(),
        _ => false,
    }
}

/// `:export` or `:import(…)`, if that is the whole selector.
fn interface_pseudo<'a>(rule: &StyleRule<'a>) -> Option<&'a Pseudo<'a>> {
    let [selector] = rule.selectors else { return None };
    let [Part::Pseudo(pseudo)] = selector.parts() else { return None };
    let name = if matches!(pseudo.argument, Argument::None) { "export" } else { "import" };
    pseudo.is_class(name).then_some(pseudo)
}

/// The parser takes the key of `:export { Width: 1px }` for a property, and lowers its case.
fn written_name<'a>(declaration: &Declaration<'a>, source: &Source<'a>) -> &'a str {
    let written = source.text_from(declaration.at).get(..declaration.name.len());
    written.filter(|written| written.eq_ignore_ascii_case(declaration.name)).unwrap_or(declaration.name)
}

fn invalid(message: &str, at: Position) -> Problem {
    Problem::new(ErrorKind::InvalidModuleValue, message, at)
}
