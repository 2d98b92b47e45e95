//! `(width < 40rem)` in terms of `min-` and `max-`.

use super::formula::{Formula, Joiner, Level};
use crate::conditions::{Bound, Range};
use crate::source::Arena;
use crate::targets::{Features, Targets};
use crate::tokens::{Kind, Token, Tokens};
use crate::values::number::{self, Fixed};

/// `None` if the test is not a range that is to be lowered.
pub fn lower<'a>(
    test: &Token<'a>,
    level: Level,
    targets: &Targets,
    arena: &Arena<'a>,
) -> Option<Formula<'a>> {
    let range = Range::parse_comparison(test)?;
    let is_equality = range.lower == range.upper && range.lower?.inclusive;
    let is_interval = range.lower.is_some() && range.upper.is_some() && !is_equality;
    if !targets.lowers(if is_interval {
        Features::MEDIA_INTERVAL_SYNTAX
    } else {
        Features::MEDIA_RANGE_SYNTAX
    }) {
        return None;
    }
    if !targets.lowers(Features::MEDIA_RANGE_SYNTAX) {
        let halves = [Range { upper: None, ..range }, Range { lower: None, ..range }];
        return Some(Formula::join(Joiner::And, halves.map(|half| Formula::Test(half.to_comparison(arena)))));
    }
    let test = |prefix, bound: Bound<'a>| {
        let is_ratio = level == Level::Three && range.feature.ends_with("ratio");
        let value = is_ratio.then(|| integer_ratio(bound.value, arena)).flatten().unwrap_or(bound.value);
        Formula::Test(feature_test(prefix, range.feature, value, arena))
    };
    if is_equality {
        return Some(test("", range.lower?));
    }
    // `<` is the negation of `>=`. A nearby bound would leave a gap at fractional widths.
    let side = |bound: Bound<'a>, own, opposite| {
        if bound.inclusive { test(own, bound) } else { test(opposite, bound).negated() }
    };
    let lower = range.lower.map(|bound| side(bound, "min-", "max-"));
    let upper = range.upper.map(|bound| side(bound, "max-", "min-"));
    Some(Formula::join(Joiner::And, lower.into_iter().chain(upper)))
}

/// The nearest test to the negation of `(min-width: 40rem)`, for where nothing can be negated.
pub fn nearest_opposite<'a>(test: &Token<'a>, arena: &Arena<'a>) -> Option<Token<'a>> {
    let range = Range::parse_prefixed(test)?;
    let (prefix, sign) = if range.lower.is_some() { ("max-", -1.0) } else { ("min-", 1.0) };
    let [bound] = range.lower.or(range.upper)?.value else { return None };
    let (value, unit) = (bound.number()?, bound.digits_and_unit().1);
    // Browsers compare lengths to within 1/64 of a pixel, so a smaller step would be none.
    let step = match &*unit.to_ascii_lowercase() {
        "px" => 0.02,
        "em" | "rem" | "dppx" => 0.002,
        "dpi" => 1.0,
        "" if range.feature.starts_with("color") || range.feature == "monochrome" => 1.0,
        _ => return None,
    };
    let value = Fixed::rounded(value + sign * step, 4)?.token(unit, arena);
    Some(feature_test(prefix, range.feature, &[value], arena))
}

fn feature_test<'a>(prefix: &str, feature: &str, value: &[Token<'a>], arena: &Arena<'a>) -> Token<'a> {
    let name = Token::ident(arena.build_str(|out| out.extend([prefix, feature])));
    Token::parens(arena.slice(&[&[name, Token::COLON], value].concat()))
}

/// Media Queries 3 has only ratios of integers: `1.5` is `15/10`.
fn integer_ratio<'a>(value: Tokens<'a>, arena: &Arena<'a>) -> Option<Tokens<'a>> {
    const ONE: Token = Token::new(Kind::Number, "1");
    let terms = match value {
        [only] => [only, &ONE],
        [first, _, second] => [first, second],
        _ => return None,
    };
    let is_plain = |term: &Token| term.kind == Kind::Number && number::is_integer(term.text);
    let scaled = |power: u32| {
        let scale = |term: &Token<'a>| {
            Fixed::exact(term.number().filter(|_| term.kind == Kind::Number)? * f64::from(10_i32.pow(power)))
        };
        let [first, second] =
            terms.map(|term| scale(term).map(|fixed| fixed.token("", arena)).filter(is_plain));
        Some(arena.slice(&[first?, Token::SLASH, second?]))
    };
    (0..6).find_map(scaled)
}
