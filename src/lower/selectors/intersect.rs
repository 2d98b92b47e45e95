//! The selectors that match what two others both match, with no `:is()`.

use super::build::{split_name, split_subject};
use crate::lower::Lowering;
use crate::selectors::{Combinator, Part};
use crate::source::limits::MAX_INTERLEAVED;

/// A complex selector. If it ends in a combinator, its subject is any element.
pub type Chain<'a> = Vec<Part<'a>>;

/// `None` if that cannot be written, or the budget is spent. The list is empty if nothing matches both.
pub fn intersect<'a>(
    a: &[Part<'a>],
    b: &[Part<'a>],
    lowering: &mut Lowering<'a, '_>,
) -> Option<Vec<Chain<'a>>> {
    lowering.spend(a.len() + b.len()).ok()?;
    let ((above_a, subject_a), (above_b, subject_b)) = (split_subject(a), split_subject(b));
    let ((name_a, rest_a), (name_b, rest_b)) = (split_name(subject_a), split_name(subject_b));
    let name = match (name_a, name_b) {
        ([Part::Type(a)], [Part::Type(b)]) if !a.eq_ignore_ascii_case(b) => return Some(Vec::new()),
        ([Part::Type(_)], _) => name_a,
        (_, [Part::Type(_)]) => name_b,
        _ if rest_a.is_empty() && rest_b.is_empty() => &[Part::Universal],
        _ => &[],
    };
    let subject = [name, rest_a, rest_b].concat();
    let mut chains = interleave(above_a, above_b, lowering)?;
    chains.iter_mut().for_each(|chain| chain.extend_from_slice(&subject));
    lowering.spend(chains.len() * subject.len()).ok()?;
    Some(chains)
}

/// Both chains end in a combinator that leads to the same element, as do the results:
/// `.a ` and `.b ` give `.a.b `, `.b .a ` and `.a .b `.
fn interleave<'a>(a: &[Part<'a>], b: &[Part<'a>], lowering: &mut Lowering<'a, '_>) -> Option<Vec<Chain<'a>>> {
    let ([left_a @ .., Part::Combinator(step_a)], [left_b @ .., Part::Combinator(step_b)]) = (a, b) else {
        return Some(vec![[a, b].concat()]);
    };
    if a.iter().chain(b).filter(|part| part.is_combinator()).count() > MAX_INTERLEAVED {
        return None;
    }
    let ((sideways_a, far_a), (sideways_b, far_b)) = (reach(*step_a)?, reach(*step_b)?);
    let same_axis = sideways_a == sideways_b;
    // Siblings share their ancestors, so a step sideways is always the nearer one.
    let orders = [
        (same_axis, left_a, left_b, if far_a { step_b } else { step_a }),
        (if same_axis { far_b } else { sideways_a }, left_a, b, step_a),
        (if same_axis { far_a } else { sideways_b }, a, left_b, step_b),
    ];
    let mut chains = Vec::new();
    for (_, a, b, step) in orders.into_iter().filter(|order| order.0) {
        for mut chain in intersect(a, b, lowering)? {
            chain.push(Part::Combinator(*step));
            chains.push(chain);
        }
    }
    Some(chains)
}

/// Whether it leads to a sibling, and whether it can pass over elements.
fn reach(combinator: Combinator) -> Option<(bool, bool)> {
    match combinator {
        Combinator::Child => Some((false, false)),
        Combinator::Descendant => Some((false, true)),
        Combinator::NextSibling => Some((true, false)),
        Combinator::LaterSibling => Some((true, true)),
        Combinator::Column | Combinator::Deep | Combinator::DeepDescendant => None,
    }
}
