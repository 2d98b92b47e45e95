//! Multiplies out `:is()` and `:not()` lists. The results match the same elements, but may differ in specificity.

use super::build::wrap;
use super::intersect::{Chain, intersect};
use super::uses::Uses;
use crate::lower::Lowering;
use crate::selectors::{Part, Selector, Selectors, Traits};

/// `None` if it cannot be written without what is `unwanted`, or the budget is spent.
pub fn expand<'a>(
    selector: &Selector<'a>,
    unwanted: Uses,
    lowering: &mut Lowering<'a, '_>,
) -> Option<Vec<Chain<'a>>> {
    if selector.has(Traits::NAMESPACE | Traits::NESTING) {
        return None;
    }
    let mut chains = vec![Chain::new()];
    let mut after_pseudo_element = false;
    for part in selector.parts() {
        after_pseudo_element |= part.is_pseudo_element();
        match part {
            _ if !Uses::of_parts(&[*part]).intersects(unwanted) => {
                lowering.spend(chains.len()).ok()?;
                chains.iter_mut().for_each(|chain| chain.push(*part));
            }
            _ if after_pseudo_element => return None,
            Part::Pseudo(pseudo) if pseudo.is_class("is") => {
                chains = multiply(chains, &expand_list(pseudo.selectors(), unwanted, lowering)?, lowering)?;
            }
            Part::Pseudo(pseudo) if pseudo.is_class("not") => {
                let members = expand_list(pseudo.selectors(), unwanted - Uses::NOT_LIST, lowering)?;
                for alternatives in negate(&members, unwanted, lowering)? {
                    chains = multiply(chains, &alternatives, lowering)?;
                }
            }
            _ => return None,
        }
    }
    Some(chains)
}

fn expand_list<'a>(
    selectors: Selectors<'a>,
    unwanted: Uses,
    lowering: &mut Lowering<'a, '_>,
) -> Option<Vec<Chain<'a>>> {
    let mut chains = Vec::new();
    // A pseudo-element never matches inside `:is()`, and would outside it.
    for selector in selectors {
        chains
            .extend(expand(selector, unwanted, lowering).filter(|_| !selector.has(Traits::PSEUDO_ELEMENT))?);
    }
    (!chains.is_empty()).then_some(chains)
}

/// Lists of alternatives, of which one of each must match: `:not(a, b.c)` is `:not(a):is(:not(b), :not(.c))`.
fn negate<'a>(
    members: &[Chain<'a>],
    unwanted: Uses,
    lowering: &mut Lowering<'a, '_>,
) -> Option<Vec<Vec<Chain<'a>>>> {
    let arena = lowering.arena;
    if !unwanted.contains(Uses::NOT_LIST) {
        let members: Vec<_> =
            members.iter().map(|member| lowering.selector(member).ok()).collect::<Option<_>>()?;
        return Some(vec![vec![vec![wrap("not", &members, arena)]]]);
    }
    let negate_part = |part: &Part<'a>| {
        let negated = vec![wrap("not", &[Selector::new(&[*part], arena)], arena)];
        (!part.is_combinator() && !Uses::of_parts(&negated).intersects(unwanted)).then_some(negated)
    };
    members.iter().map(|member| member.iter().map(negate_part).collect()).collect()
}

fn multiply<'a>(
    mut chains: Vec<Chain<'a>>,
    alternatives: &[Chain<'a>],
    lowering: &mut Lowering<'a, '_>,
) -> Option<Vec<Chain<'a>>> {
    // With no copy, so that `:not()` around a long list stays linear.
    if let [only] = alternatives
        && !only.iter().any(|part| part.is_combinator() || part.is_element_name())
    {
        lowering.spend(chains.len() * only.len()).ok()?;
        chains.iter_mut().for_each(|chain| chain.extend_from_slice(only));
        return Some(chains);
    }
    let mut product = Vec::new();
    for chain in &chains {
        for alternative in alternatives {
            product.extend(intersect(chain, alternative, lowering)?);
        }
    }
    Some(product)
}
