//! The families of functions that passes look for.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FunctionClass {
    /// Any other function, or not a function.
    Other,
    /// `var()` and its kin, which the browser replaces by tokens that we cannot know.
    /// <https://drafts.csswg.org/css-values-5/#arbitrary-substitution>
    Substitution,
    /// <https://drafts.csswg.org/css-values-4/#math>
    Math,
    Color,
    /// Prefixed ones too.
    Gradient,
    /// Internet Explorer's `expression()` and `alpha()`, whose arguments are not CSS.
    Proprietary,
}

impl FunctionClass {
    pub fn of(name: &str) -> Self {
        match Self::of_lowercase(name) {
            Self::Other if name.bytes().any(|byte| byte.is_ascii_uppercase()) => {
                Self::of_lowercase(&name.to_ascii_lowercase())
            }
            class => class,
        }
    }

    fn of_lowercase(name: &str) -> Self {
        match name {
            "var" | "env" | "attr" | "if" | "inherit" | "constant" | "ident" | "random-item"
            | "first-valid" => Self::Substitution,
            "calc" | "-webkit-calc" | "-moz-calc" | "min" | "max" | "clamp" | "round" | "mod" | "rem"
            | "abs" | "sign" | "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan2" | "pow"
            | "sqrt" | "hypot" | "log" | "exp" => Self::Math,
            "rgb" | "rgba" | "hsl" | "hsla" | "hwb" | "lab" | "lch" | "oklab" | "oklch" | "color"
            | "color-mix" | "light-dark" | "contrast-color" => Self::Color,
            "expression" | "alpha" => Self::Proprietary,
            _ if name.starts_with("--") => Self::Substitution,
            _ if name.ends_with("-gradient") => Self::Gradient,
            _ => Self::Other,
        }
    }
}
