//! Shorter spellings of a calculation: constants folded, like terms added, needless brackets gone.
//!
//! `var()` stands for tokens, not for a value. With `--a: 1px + 2px`, `var(--a) * 2` is `5px`, so
//! nothing moves across a substitution and the brackets that bind one stay.

use smallvec::SmallVec;

use super::{evaluate, is_product, terms};
use crate::source::Arena;
use crate::tokens::{FunctionClass, Kind, Token, Tokens, split_commas};
use crate::values::{Measure, Quantity, Unit, width, width_of_all};

type Run<'a> = SmallVec<[Token<'a>; 8]>;

/// A math function that computes the same as `function`, and is no longer. It stays a function,
/// since only its caller knows whether a bare value would be in range.
pub fn simplify<'a>(function: &Token<'a>, arena: &Arena<'a>) -> Token<'a> {
    let is_calc = function.is_function("calc");
    // Prefixed calculations are for browsers that know less, and must stay dead in the others.
    if function.text.starts_with('-') {
        return *function;
    }
    let mut arguments = Run::new();
    for (index, argument) in split_commas(function.children).enumerate() {
        if index > 0 {
            arguments.push(Token::COMMA);
        }
        let Some(sum) = Sum::parse(argument, is_calc, arena) else { return *function };
        sum.write(&mut arguments, arena);
    }
    match arguments[..] {
        [inner] if is_calc && inner.class == FunctionClass::Math && !inner.text.starts_with('-') => inner,
        _ if width_of_all(&arguments) > width_of_all(function.children) => *function,
        _ => function.with_children(arena.slice(&arguments)),
    }
}

#[derive(Clone, Copy)]
struct Term<'a> {
    subtracted: bool,
    factors: Tokens<'a>,
}

impl<'a> Term<'a> {
    /// The value of a term that is one numeric token, with its sign.
    fn constant(&self) -> Option<Quantity> {
        let [token] = self.factors else { return None };
        Quantity::of(token).map(|value| if self.subtracted { value.negated() } else { value })
    }

    fn from_constant(value: Quantity, arena: &Arena<'a>) -> Option<Self> {
        let magnitude = Quantity { value: value.value.abs(), ..value }.token(arena)?;
        Some(Self { subtracted: value.value.is_sign_negative(), factors: arena.slice(&[magnitude]) })
    }

    fn has_substitution(&self) -> bool {
        self.factors.iter().any(|factor| factor.class == FunctionClass::Substitution)
    }
}

/// The first term is subtracted only if it is a constant, which can take the sign itself.
struct Sum<'a>(SmallVec<[Term<'a>; 4]>);

impl<'a> Sum<'a> {
    /// `enclosed` is false for an argument, which a substituted comma could split in two.
    fn parse(tokens: &[Token<'a>], enclosed: bool, arena: &Arena<'a>) -> Option<Self> {
        let mut sum = Self(SmallVec::new());
        for (subtracted, term) in terms(tokens) {
            if !is_product(term) {
                return None;
            }
            match term {
                [group] if is_group(group) => {
                    let inner = Self::parse(group.children, true, arena)?;
                    if inner.has_substitution() && (subtracted || !enclosed) {
                        sum.0.push(Term { subtracted, factors: arena.slice(&[inner.into_operand(arena)]) });
                    } else {
                        sum.extend(inner, subtracted);
                    }
                }
                _ => sum.extend(Self::product(term, arena)?, subtracted),
            }
        }
        if !sum.has_substitution() {
            sum.add_like_terms(arena);
            sum.lead_with_positive();
        }
        Some(sum)
    }

    fn product(term: &[Token<'a>], arena: &Arena<'a>) -> Option<Self> {
        let is_bound = term.iter().any(|factor| factor.class == FunctionClass::Substitution);
        let mut factors = Run::new();
        let mut group = None;
        for factor in term {
            if !is_group(factor) {
                factors.push(if factor.class == FunctionClass::Math { call(factor, arena) } else { *factor });
                continue;
            }
            let inner = Self::parse(factor.children, true, arena)?;
            let is_divisor = factors.last().is_some_and(|operator| operator.is_delim(b'/'));
            match inner.0[..] {
                // `2 * (a / 3)` is `2 * a / 3`.
                [Term { subtracted: false, factors: inner_factors }]
                    if !is_divisor && !inner.has_substitution() =>
                {
                    factors.extend_from_slice(inner_factors);
                }
                _ => {
                    group = Some((factors.len(), inner.0.clone()));
                    factors.push(inner.into_operand(arena));
                }
            }
        }
        let is_no_longer = |tokens: &[Token]| width_of_all(tokens) <= width_of_all(&factors);
        if !is_bound && factors.len() > 1 {
            if let Some(folded) = fold(&factors, arena).filter(|folded| is_no_longer(&[*folded])) {
                return Some(Self::of(arena.slice(&[folded])));
            }
            if let Some(sum) =
                group.and_then(|(index, terms)| Self::distribute(&factors, index, &terms, arena))
            {
                let mut written = Run::new();
                sum.write(&mut written, arena);
                if is_no_longer(&written) {
                    return Some(sum);
                }
            }
        }
        Some(Self::of(arena.slice(&factors)))
    }

    /// `(1em + 2px) * 2` is `2em + 4px`. The group that holds `terms` is `factors[index]`.
    fn distribute(
        factors: &[Token<'a>],
        index: usize,
        terms: &[Term<'a>],
        arena: &Arena<'a>,
    ) -> Option<Self> {
        if index > 0 && factors[index - 1].is_delim(b'/') {
            return None;
        }
        let mut others = Run::from_slice(factors);
        others[index] = Token::new(Kind::Number, "1");
        let scale = evaluate::product(&others, &[]).filter(|scale| scale.number().is_some())?;
        let scaled = |term: &Term<'a>| Term::from_constant(term.constant()?.times(scale)?, arena);
        terms.iter().map(scaled).collect::<Option<_>>().map(Self)
    }

    fn of(factors: Tokens<'a>) -> Self {
        Self(SmallVec::from_slice(&[Term { subtracted: false, factors }]))
    }

    fn extend(&mut self, other: Self, subtracted: bool) {
        self.0.extend(other.0.iter().map(|term| Term { subtracted: term.subtracted != subtracted, ..*term }));
    }

    fn has_substitution(&self) -> bool {
        self.0.iter().any(Term::has_substitution)
    }

    /// Every type keeps a term, so a sum that is invalid for its types stays invalid.
    fn add_like_terms(&mut self, arena: &Arena<'a>) {
        // Where each unit was last seen, and its total there. There are only so many units.
        let mut totals = SmallVec::<[(usize, Quantity); 4]>::new();
        let mut kept = SmallVec::<[Term; 4]>::new();
        for term in &self.0 {
            let Some(value) = term.constant() else {
                kept.push(*term);
                continue;
            };
            let added = totals.iter_mut().find_map(|(index, total)| {
                let sum = total.plus(value)?;
                (kept[*index], *total) = (Term::from_constant(sum, arena)?, sum);
                Some(())
            });
            if added.is_none() {
                totals.retain(|(_, total)| total.unit != value.unit);
                totals.push((kept.len(), value));
                kept.push(*term);
            }
        }
        // `0%` stays: tables treat a length with a percentage in it as `auto`.
        let lengths = totals.iter().filter(|(_, total)| total.measure() == Measure::Length);
        let zero = lengths.clone().find(|(_, total)| total.unit == Unit::PX && total.value == 0.0);
        if let Some(&(index, _)) = zero.filter(|_| lengths.count() > 1)
            && (index > 0 || kept[1].constant().is_some() || !kept[1].subtracted)
        {
            kept.remove(index);
        }
        self.0 = kept;
    }

    /// `-2rem + 1px` is `1px - 2rem`.
    fn lead_with_positive(&mut self) {
        let is_negative =
            |term: &Term| term.constant().is_some_and(|constant| constant.value.is_sign_negative());
        if self.0.first().is_some_and(is_negative)
            && let Some(index) = self.0.iter().position(|term| !term.subtracted && !is_negative(term))
        {
            self.0[..=index].rotate_right(1);
        }
    }

    fn write(&self, out: &mut Run<'a>, arena: &Arena<'a>) {
        for (index, term) in self.0.iter().enumerate() {
            let (mut subtracted, start) = (term.subtracted, out.len() + usize::from(index > 0));
            let mut first = term.factors[0];
            // The first term has no operator to hold its sign, and `a + -1px` is `a - 1px`.
            let moves_sign = match index {
                0 => subtracted,
                _ => first.text.starts_with('-') && !term.has_substitution(),
            };
            if moves_sign && first.is_numeric() {
                (first, subtracted) = (negated(&first, arena), !subtracted);
            }
            if index > 0 {
                out.push(Token::new(Kind::Delim, if subtracted { "-" } else { "+" }));
            }
            out.extend_from_slice(term.factors);
            out[start] = Token { spaced: true, ..first };
        }
    }

    fn into_operand(self, arena: &Arena<'a>) -> Token<'a> {
        let mut tokens = Run::new();
        self.write(&mut tokens, arena);
        match tokens[..] {
            [only] if only.class != FunctionClass::Substitution => only,
            _ => Token::parens(arena.slice(&tokens)),
        }
    }
}

/// Brackets, or a `calc()` within a calculation, which means the same.
fn is_group(token: &Token<'_>) -> bool {
    token.kind == Kind::Parens || token.is_function("calc")
}

/// A math function within a calculation, as a constant if that is shorter.
fn call<'a>(function: &Token<'a>, arena: &Arena<'a>) -> Token<'a> {
    let simplified = simplify(function, arena);
    fold(&[simplified], arena).filter(|folded| width(folded) <= width(&simplified)).unwrap_or(simplified)
}

fn fold<'a>(factors: &[Token<'a>], arena: &Arena<'a>) -> Option<Token<'a>> {
    let quantity = evaluate::product(factors, &[])?;
    // Dividing by it tells a negative zero from zero.
    let is_negative_zero = quantity.value == 0.0 && quantity.value.is_sign_negative();
    quantity.token(arena).map(|token| if is_negative_zero { negated(&token, arena) } else { token })
}

fn negated<'a>(token: &Token<'a>, arena: &Arena<'a>) -> Token<'a> {
    token.with_text(match token.text.strip_prefix('-') {
        Some(magnitude) => magnitude,
        None => arena.str(&format!("-{}", token.text.trim_start_matches('+'))),
    })
}
