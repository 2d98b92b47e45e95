//! Shorthands that came after their longhands: `inset`, `margin-inline`, `place-items`, `overflow: a b`.

use super::Lowering;
use super::declarations::{Part, Step, Unless};
use crate::data::{Property, Support};
use crate::grammar;
use crate::syntax::Declaration;
use crate::targets::{Features, Targets};
use crate::tokens::{Contains, FunctionClass, Token, Tokens};

pub const STEP: Step = Step {
    is_needed: |targets| targets.has_browsers() || targets.forces(Features::LOGICAL_PROPERTIES),
    lower,
};

fn lower<'a>(declaration: &Declaration<'a>, lowering: &mut Lowering<'a, '_>) -> Option<Vec<Part<'a>>> {
    let shape = Shape::of(declaration.property)?;
    if !is_lacking(declaration, shape, lowering.targets) {
        return None;
    }
    let longhands = split(declaration)?.into_iter();
    if is_certain(declaration) {
        return Some(longhands.map(Part::always).collect());
    }
    // A browser that knows `overflow` takes any `var()` in it, and forgets what came before.
    if declaration.property == Property::Overflow || lowering.targets.forces(Features::LOGICAL_PROPERTIES) {
        return None;
    }
    // The longhands are right if each `var()` is one value. Newer browsers use the shorthand.
    let fallbacks = longhands.map(|longhand| Part::fallback(longhand, Unless::PRESENT));
    Some(fallbacks.chain([Part::always(*declaration)]).collect())
}

fn is_lacking(declaration: &Declaration<'_>, shape: Shape, targets: &Targets) -> bool {
    let support = declaration.property.support();
    match declaration.property {
        Property::Overflow => {
            declaration.value.len() == 2
                && targets.has_browsers()
                && !targets.all_accept(Support::TWO_VALUE_OVERFLOW)
        }
        // Their longhands are no older than they are.
        Property::InsetInline | Property::InsetBlock => false,
        _ if shape == Shape::Alignment => targets.has_browsers() && !targets.all_accept(support),
        _ => targets.lowers_part(Features::LOGICAL_PROPERTIES, support),
    }
}

/// How a value is shared among the parts of its shorthand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    /// One token for each side, where a missing one is that of the opposite side.
    Sides,
    /// Each part takes all of it.
    Whole,
    /// Two values of one or two keywords: `safe center last baseline`.
    Alignment,
}

impl Shape {
    fn of(property: Property) -> Option<Self> {
        use Property as P;
        match property {
            P::Inset | P::InsetInline | P::InsetBlock | P::Overflow => Some(Self::Sides),
            P::MarginInline | P::MarginBlock | P::PaddingInline | P::PaddingBlock => Some(Self::Sides),
            P::BorderInlineColor | P::BorderInlineStyle | P::BorderInlineWidth => Some(Self::Sides),
            P::BorderBlockColor | P::BorderBlockStyle | P::BorderBlockWidth => Some(Self::Sides),
            P::BorderInline | P::BorderBlock => Some(Self::Whole),
            P::PlaceContent | P::PlaceItems | P::PlaceSelf => Some(Self::Alignment),
            _ => None,
        }
    }
}

/// Whether [`split`] is sure to be right. A `var()` may stand for several values or none, and when it
/// fails it takes the whole shorthand with it.
pub fn is_certain(declaration: &Declaration<'_>) -> bool {
    match declaration.value {
        _ if !declaration.has(Contains::SUBSTITUTION) => true,
        _ if Shape::of(declaration.property) == Some(Shape::Whole) => true,
        value => matches!(value, [only] if only.class != FunctionClass::Substitution),
    }
}

/// The direct parts of one of these shorthands. `None` if its value is invalid, so that it stays dead.
pub fn split<'a>(declaration: &Declaration<'a>) -> Option<Vec<Declaration<'a>>> {
    let Declaration { property, value, .. } = *declaration;
    let shape = Shape::of(property)?;
    if !grammar::matches(property, value) {
        return None;
    }
    let parts = property.parts();
    let values: Vec<Tokens<'a>> = match shape {
        Shape::Whole => vec![value; parts.len()],
        Shape::Alignment => split_alignment(property, value)?.to_vec(),
        Shape::Sides if value.len() > parts.len() => return None,
        Shape::Sides => {
            let given = |side| [side, side % 2, 0].into_iter().find_map(|side| value.get(side..=side));
            (0..parts.len()).map(given).collect::<Option<_>>()?
        }
    };
    Some(
        parts
            .iter()
            .zip(values)
            .map(|(part, value)| declaration.with_property(*part).with_value(value))
            .collect(),
    )
}

/// <https://drafts.csswg.org/css-align-3/#place-content>
fn split_alignment<'a>(property: Property, value: Tokens<'a>) -> Option<[Tokens<'a>; 2]> {
    let has_modifier = value.first()?.is_any_keyword(&["first", "last", "safe", "unsafe"]);
    let (align, justify) = value.split_at_checked(1 + usize::from(has_modifier))?;
    let is_baseline = align.iter().any(|token| token.is_keyword("baseline"));
    let halves = match justify {
        [] if is_baseline && property == Property::PlaceContent => {
            [align, const { &[Token::ident("start")] }]
        }
        [] => [align, align],
        _ => [align, justify],
    };
    property.parts().iter().zip(halves).all(|(part, half)| grammar::matches(*part, half)).then_some(halves)
}
