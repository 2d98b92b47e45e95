//! The `Declaration` hooks. A declaration is stored once, but each of its occurrences is visited, and
//! a change to one makes a new declaration.

use smallvec::smallvec;

use super::plan::Hook;
use super::roles::{self, Scope};
use super::{Replacements, Walk};
use crate::data::Property;
use crate::source::Problem;
use crate::syntax::{AtKind, Context, Declaration, Entries, Entry, Place};
use crate::tokens::{Kind, Token};

impl<'a> Walk<'a, '_> {
    pub(super) fn entries(&mut self, entries: &mut Entries, place: Place) -> Result<(), Problem> {
        let are_nodes = match place.context() {
            Some(Context::Descriptor(AtKind::FontFace)) => false,
            Some(Context::Descriptor(AtKind::CounterStyle | AtKind::Viewport | AtKind::Function))
            | Some(Context::Property) => true,
            // A change of unit could make the initial value of `@property` invalid.
            _ => return Ok(()),
        };
        for entry in std::mem::take(entries) {
            if self.inert.contains(&entry.id) {
                entries.push(entry);
                continue;
            }
            let calls = self.calls;
            if are_nodes {
                for entry in self.offer_declaration(Hook::Declaration, entry, place)? {
                    let entry = self.name_and_value(entry)?;
                    entries.extend(self.offer_declaration(Hook::DeclarationExit, entry, place)?);
                }
            } else {
                entries.push(self.name_and_value(entry)?);
            }
            if self.calls == calls {
                self.inert.insert(entry.id);
            }
        }
        Ok(())
    }

    pub(super) fn fits_grammar(&mut self, Entry { id, .. }: Entry) -> bool {
        *self.fits.entry(id).or_insert_with(|| roles::fits_grammar(&self.declarations[id]))
    }

    fn offer_declaration(&mut self, hook: Hook, entry: Entry, place: Place) -> Result<Entries, Problem> {
        let Declaration { name, important, .. } = self.declarations[entry.id];
        if !self.plan.wants(hook, name) {
            return Ok(smallvec![entry]);
        }
        let wired = self.wire_declaration(entry);
        let Some(texts) = self.ask::<Replacements>(hook, &wired, entry.at)? else {
            return Ok(smallvec![entry]);
        };
        let parse = |text: Option<String>| {
            text.map_or(Ok(entry), |text| self.parse_declaration(hook, &text, important, place, entry.at))
        };
        texts.into_iter().map(parse).collect()
    }

    fn name_and_value(&mut self, entry: Entry) -> Result<Entry, Problem> {
        let old = self.declarations[entry.id];
        let mut name = None;
        if old.property == Property::Custom {
            let token = Token { at: entry.at, ..Token::new(Kind::Ident, old.name) };
            name = self.name(Hook::DashedIdent, &token)?;
        }
        let scope = Scope::of_declaration(&old, self.fits_grammar(entry), self.plan, entry.at);
        let value = self.values(old.value, scope)?;
        if name.is_none() && value.is_none() {
            return Ok(entry);
        }
        let renamed = Declaration { name: name.map_or(old.name, |name| name.text), ..old };
        Ok(Entry { id: self.declarations.push(renamed.with_value(value.unwrap_or(old.value))), ..entry })
    }
}
