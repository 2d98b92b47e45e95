//! Selectors to text.

use std::fmt::Write;

use super::{Argument, Attribute, Combinator, Part, Pseudo, PseudoKind, Selector, Traits};
use crate::tokens::{Format, Spacing, escape, push_space, write_tokens};

pub fn write_selectors(out: &mut String, selectors: &[Selector<'_>], format: Format) {
    for (index, selector) in selectors.iter().enumerate() {
        if index > 0 {
            out.push_str(if format == Format::Pretty { ", " } else { "," });
        }
        if format == Format::Pretty && selector.has(Traits::COMBINATOR | Traits::ATTRIBUTE | Traits::ARGUMENT)
        {
            write_parts(out, selector.parts(), format);
        } else {
            out.push_str(selector.text());
        }
    }
}

pub(super) fn write_parts(out: &mut String, parts: &[Part<'_>], format: Format) {
    for (index, part) in parts.iter().enumerate() {
        match *part {
            Part::Combinator(combinator) => {
                // `a||b` would read as a namespace.
                let spaced = format == Format::Pretty || combinator == Combinator::Column;
                if index > 0 && (spaced || combinator == Combinator::Descendant || ends_like_comment(out)) {
                    push_space(out);
                }
                symbol(combinator).chars().for_each(|char| out.push(char));
                if combinator != Combinator::Descendant && (spaced || combinator == Combinator::Deep) {
                    out.push(' ');
                }
            }
            Part::Nesting => out.push('&'),
            Part::Namespace(prefix) => out.extend([prefix, "|"]),
            Part::Universal => out.push('*'),
            Part::Type(name) => out.push_str(name),
            Part::Class(name) => push_name(out, '.', name),
            Part::Id(name) => push_name(out, '#', name),
            Part::Attribute(attribute) => write_attribute(out, attribute, format),
            Part::Pseudo(pseudo) => write_pseudo(out, pseudo, format),
        }
    }
}

#[inline]
fn push_name(out: &mut String, sigil: char, name: &str) {
    out.push(sigil);
    out.push_str(name);
}

/// The type `--` and the combinator `>` would make the token `-->`.
fn ends_like_comment(out: &str) -> bool {
    out.strip_suffix("--").is_some_and(|before| !before.bytes().next_back().is_some_and(escape::is_name_byte))
}

fn symbol(combinator: Combinator) -> &'static str {
    match combinator {
        Combinator::Descendant => "",
        Combinator::Child => ">",
        Combinator::NextSibling => "+",
        Combinator::LaterSibling => "~",
        Combinator::Column => "||",
        Combinator::DeepDescendant => ">>>",
        Combinator::Deep => "/deep/",
    }
}

fn write_attribute(out: &mut String, attribute: &Attribute<'_>, format: Format) {
    let Attribute { namespace, name, operator, value, modifier } = *attribute;
    out.push('[');
    if let Some(prefix) = namespace {
        out.extend([prefix, "|"]);
    }
    out.extend([name, operator]);
    if !operator.is_empty() {
        // An identifier could not start with `--` before custom properties came.
        let may_be_bare = format == Format::Minified
            && !value.is_empty()
            && !value.starts_with("--")
            && value.bytes().filter(|&byte| !escape::is_name_byte(byte)).nth(1).is_none();
        let bare = may_be_bare
            .then(|| escape::ident(value))
            .filter(|bare| bare.len() + modifier.len() < value.len() + 2);
        match &bare {
            Some(bare) => out.push_str(bare),
            None => escape::push_string(out, value, escape::best_quote(value)),
        }
        if !modifier.is_empty() && (bare.is_some() || format == Format::Pretty) {
            push_space(out);
        }
        out.push_str(modifier);
    }
    out.push(']');
}

fn write_pseudo(out: &mut String, pseudo: &Pseudo<'_>, format: Format) {
    if pseudo.kind == PseudoKind::Element {
        out.push(':');
    }
    push_name(out, ':', pseudo.name);
    if matches!(pseudo.argument, Argument::None) {
        return;
    }
    out.push('(');
    match pseudo.argument {
        Argument::Tokens(tokens) => write_tokens(out, tokens, Spacing::Opaque, format),
        Argument::Nth { step, offset, of } => {
            write_nth(out, step, offset);
            out.push_str(if of.is_empty() { "" } else { " of " });
        }
        Argument::None | Argument::Selectors(_) => {}
    }
    write_selectors(out, pseudo.selectors(), format);
    out.push(')');
}

fn write_nth(out: &mut String, step: i32, offset: i32) {
    let _ = match step {
        0 => return out.push_str(&offset.to_string()),
        2 if offset == 1 => return out.push_str("odd"),
        1 => write!(out, "n"),
        -1 => write!(out, "-n"),
        _ => write!(out, "{step}n"),
    };
    if offset != 0 {
        let _ = write!(out, "{offset:+}");
    }
}
