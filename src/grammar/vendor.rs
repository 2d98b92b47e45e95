//! Syntax of one browser's own, which no grammar describes.

use crate::tokens::{FunctionClass, Kind, Token, any_token};

pub fn has_vendor_form(value: &[Token<'_>]) -> bool {
    any_token(value, &mut is_vendor_form)
}

/// A name with a vendor prefix, or one of Internet Explorer's filters and hacks.
fn is_vendor_form(token: &Token<'_>) -> bool {
    let has_prefix = || {
        let vendor = token.text.strip_prefix('-').and_then(|rest| rest.split_once('-'));
        vendor.is_some_and(|(vendor, _)| !vendor.is_empty())
    };
    match token.kind {
        Kind::String | Kind::Url => false,
        Kind::Ident if has_prefix() || token.is_keyword("progid") => true,
        Kind::Function if has_prefix() || token.class == FunctionClass::Proprietary => true,
        _ => token.text.ends_with("\\9") || token.text.ends_with("\\0"),
    }
}
