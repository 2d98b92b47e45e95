//! `:lang(a, b)`, `:not(a, b)` and `:dir()` in terms of `:is()`.

use super::build::{Parts, is_doubtful, with_ident, wrap};
use super::direction::Direction;
use super::uses::Uses;
use crate::lower::Lowering;
use crate::selectors::{Argument, Part, Pseudo, Selector};
use crate::source::Problem;

pub struct Respelling {
    pub replaced: Uses,
    pub has_where: bool,
}

impl Respelling {
    pub fn selector<'a>(
        &self,
        selector: &Selector<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Selector<'a>, Problem> {
        if !Uses::of(selector).intersects(self.replaced) {
            return Ok(*selector);
        }
        let mut parts = Parts::from_slice(selector.parts());
        for part in &mut parts {
            if let Part::Pseudo(pseudo) = part {
                *part = self.pseudo(**pseudo, lowering)?;
            }
        }
        lowering.selector(&parts)
    }

    fn pseudo<'a>(
        &self,
        mut pseudo: Pseudo<'a>,
        lowering: &mut Lowering<'a, '_>,
    ) -> Result<Part<'a>, Problem> {
        let arena = lowering.arena;
        let alone = |part| Selector::new(&[part], arena);
        if !pseudo.selectors().is_empty() {
            let selectors = pseudo.selectors().iter().map(|selector| self.selector(selector, lowering));
            pseudo = pseudo.with_selectors(arena.slice(&selectors.collect::<Result<Vec<_>, _>>()?));
        }
        if !Uses::of_pseudo(&pseudo).intersects(self.replaced) {
            return Ok(Part::Pseudo(arena.alloc(pseudo)));
        }
        Ok(match (Direction::of(&pseudo), pseudo.argument) {
            (Some(direction), _) => direction.as_attributes(self.has_where, arena),
            (_, Argument::Tokens([only])) => with_ident("lang", only.text, arena),
            (_, Argument::Tokens(ranges)) => {
                let languages =
                    ranges.iter().step_by(2).map(|range| alone(with_ident("lang", range.text, arena)));
                wrap("is", &languages.collect::<Vec<_>>(), arena)
            }
            // `:is()` would forgive a member for which `:not()` is rejected.
            _ if pseudo.selectors().iter().any(is_doubtful) => Part::Pseudo(arena.alloc(pseudo)),
            _ => wrap("not", &[alone(wrap("is", pseudo.selectors(), arena))], arena),
        })
    }
}
