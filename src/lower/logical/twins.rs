//! The physical declarations for each distinct logical one.

use smallvec::SmallVec;

use super::physical::{Group, physical};
use crate::lower::selectors::direction::Direction;
use crate::lower::shorthands;
use crate::source::Arena;
use crate::syntax::{Declaration, DeclarationId, Declarations};
use crate::tokens::Token;

pub struct Twin {
    pub group: Group,
    ltr: SmallVec<[DeclarationId; 2]>,
    /// Empty if the direction makes no difference.
    rtl: SmallVec<[DeclarationId; 2]>,
    /// Takes back what `ltr` sets, where `rtl` does not override it.
    pub undo: Option<DeclarationId>,
    /// Whether it has no `var()` that could stand for several values.
    pub is_certain: bool,
}

impl Twin {
    /// `None` if it is not a valid logical declaration of a `wanted` group.
    pub fn new<'a>(
        id: DeclarationId,
        wanted: &[Group],
        store: &mut Declarations<'a>,
        arena: &Arena<'a>,
    ) -> Option<Self> {
        let declaration = store[id];
        let own = physical(declaration.property);
        let (group, ..) = own.or_else(|| physical(*declaration.property.parts().first()?))?;
        if !wanted.contains(&group) {
            return None;
        }
        let longhands = if own.is_some() { vec![declaration] } else { shorthands::split(&declaration)? };
        let (mut ltr, mut rtl) = (Vec::new(), Vec::new());
        for longhand in longhands {
            let (_, left_to_right, right_to_left) = physical(longhand.property)?;
            ltr.push(longhand.with_property(left_to_right));
            rtl.push(longhand.with_property(right_to_left));
        }
        if ltr[0].property == rtl[0].property || matches!(ltr[..], [start, end] if start.value == end.value) {
            rtl.clear();
        }
        Some(Self {
            group,
            undo: (rtl.len() == 1).then(|| store.push(initial(ltr[0], arena))),
            ltr: ltr.into_iter().map(|declaration| store.push(declaration)).collect(),
            rtl: rtl.into_iter().map(|declaration| store.push(declaration)).collect(),
            is_certain: own.is_some() || shorthands::is_certain(&declaration),
        })
    }

    pub fn is_directional(&self) -> bool {
        !self.rtl.is_empty()
    }

    pub fn ids(&self, direction: Direction) -> &[DeclarationId] {
        if direction == Direction::Rtl && self.is_directional() { &self.rtl } else { &self.ltr }
    }
}

/// Spelled out, since Internet Explorer lacks the keyword `initial`.
fn initial<'a>(declaration: Declaration<'a>, arena: &Arena<'a>) -> Declaration<'a> {
    let value = match declaration.property.initial() {
        None | Some("0") => Token::ZERO,
        Some(keyword) => Token::ident(keyword),
    };
    declaration.with_value(arena.slice(&[value]))
}
