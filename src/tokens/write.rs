//! Component values to text, and the one place that decides which spaces are needed.

use super::escape::{self, is_name_byte};
use super::{FunctionClass, Kind, Token};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Pretty,
    Minified,
}

/// How much we know about where whitespace matters in a run of tokens.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    /// The value of a known property: a space only keeps tokens apart, or stands by `+` or `-`.
    Value,
    /// A media, supports or container condition.
    Condition,
    /// A custom property, or syntax that we do not know. Only spaces by a separator or
    /// just inside a bracket go, and strings keep their quote marks.
    Opaque,
}

pub fn to_css(tokens: &[Token<'_>], spacing: Spacing, format: Format) -> String {
    let mut out = String::new();
    write_tokens(&mut out, tokens, spacing, format);
    out
}

pub fn write_tokens(out: &mut String, tokens: &[Token<'_>], spacing: Spacing, format: Format) {
    let Some(first) = tokens.first() else { return };
    write_token(out, first, spacing, format);
    for (previous, token) in tokens.iter().zip(&tokens[1..]) {
        if wants_space(previous, token, spacing, format) {
            push_space(out);
        } else if would_merge(previous, token) {
            // A space that was not there could change a selector or a style query.
            match spacing {
                Spacing::Opaque => out.push_str("/**/"),
                _ if is_sign(previous) || is_sign(token) => out.push_str("/**/"),
                _ => push_space(out),
            }
        }
        write_token(out, token, spacing, format);
    }
}

/// Appends a space that will still be one when it is read back: `.a\31` needs two.
#[inline]
pub fn push_space(out: &mut String) {
    if escape::ends_in_hex_escape(out) {
        out.push(' ');
    }
    out.push(' ');
}

fn write_token(out: &mut String, token: &Token<'_>, spacing: Spacing, format: Format) {
    match token.kind {
        Kind::Function => {
            out.push_str(token.text);
            write_block(out, token, ['(', ')'], spacing, format);
        }
        Kind::Parens => write_block(out, token, ['(', ')'], spacing, format),
        Kind::Brackets => write_block(out, token, ['[', ']'], spacing, format),
        Kind::Braces => write_block(out, token, ['{', '}'], Spacing::Opaque, format),
        Kind::AtKeyword | Kind::Hash => {
            out.push(if token.kind == Kind::Hash { '#' } else { '@' });
            out.push_str(token.text);
        }
        Kind::Comma => out.push(','),
        Kind::String => write_string(out, token, spacing),
        Kind::Url => {
            out.push_str("url(");
            let unquoted = match spacing {
                Spacing::Opaque if token.quote != 0 => false,
                _ => format == Format::Minified && escape::is_shorter_unquoted(token.text),
            };
            if unquoted {
                escape::push_unquoted_url(out, token.text);
            } else {
                write_string(out, token, spacing);
            }
            out.push(')');
        }
        Kind::Blank => out.push(' '),
        _ => out.push_str(token.text),
    }
}

fn write_string(out: &mut String, token: &Token<'_>, spacing: Spacing) {
    let keeps_quote = spacing == Spacing::Opaque && token.quote != 0;
    escape::push_string(
        out,
        token.text,
        if keeps_quote { token.quote } else { escape::best_quote(token.text) },
    );
}

fn write_block(
    out: &mut String,
    block: &Token<'_>,
    [open, close]: [char; 2],
    outer: Spacing,
    format: Format,
) {
    let spacing = match block.class {
        FunctionClass::Math | FunctionClass::Color | FunctionClass::Gradient => Spacing::Value,
        FunctionClass::Proprietary => Spacing::Opaque,
        _ if block.is_function("selector") || block.is_function("style") && outer == Spacing::Value => {
            Spacing::Opaque
        }
        _ => outer,
    };
    out.push(open);
    match block.children {
        [name, colon, value @ ..]
            if spacing == Spacing::Condition && colon.kind == Kind::Colon && !value.is_empty() =>
        {
            write_token(out, name, spacing, format);
            out.push_str(if format == Format::Pretty { ": " } else { ":" });
            write_tokens(
                out,
                value,
                if name.text.starts_with("--") { Spacing::Opaque } else { Spacing::Value },
                format,
            );
        }
        [_, ..] if block.kind == Kind::Braces && format == Format::Pretty => {
            out.push(' ');
            write_tokens(out, block.children, spacing, format);
            push_space(out);
        }
        children => write_tokens(out, children, spacing, format),
    }
    out.push(close);
}

#[inline]
fn wants_space(previous: &Token<'_>, token: &Token<'_>, spacing: Spacing, format: Format) -> bool {
    let separates = |token: &Token| matches!(token.kind, Kind::Comma | Kind::Semicolon);
    if separates(token) || token.kind == Kind::Blank {
        return false;
    }
    if format == Format::Pretty {
        return token.spaced || separates(previous);
    }
    if !token.spaced || separates(previous) {
        return false;
    }
    match spacing {
        Spacing::Value => value_keeps_space(previous, token),
        Spacing::Condition if previous.kind == Kind::String => false,
        Spacing::Condition if previous.kind == Kind::Function && token.kind == Kind::Function => false,
        // Joining `< =` would repair it.
        Spacing::Condition => {
            is_comparison(previous) == is_comparison(token) && !is_scaling(previous) && !is_scaling(token)
        }
        Spacing::Opaque => previous.kind != Kind::Braces && token.kind != Kind::Braces,
    }
}

fn value_keeps_space(previous: &Token<'_>, token: &Token<'_>) -> bool {
    if is_sign(previous) || is_sign(token) {
        return true;
    }
    if is_scaling(previous) || is_scaling(token) || previous.kind == Kind::Colon {
        return false;
    }
    // What `var()` stands for may begin or end with a `+`.
    if previous.class == FunctionClass::Substitution || token.class == FunctionClass::Substitution {
        return true;
    }
    !matches!(previous.kind, Kind::Function | Kind::Url | Kind::String | Kind::Brackets)
        && !matches!(token.kind, Kind::String | Kind::Hash | Kind::Brackets)
}

fn is_sign(token: &Token<'_>) -> bool {
    token.is_delim(b'+') || token.is_delim(b'-')
}

fn is_scaling(token: &Token<'_>) -> bool {
    token.is_delim(b'/') || token.is_delim(b'*')
}

fn is_comparison(token: &Token<'_>) -> bool {
    token.is_delim(b'<') || token.is_delim(b'>') || token.is_delim(b'=')
}

/// Whether two tokens, written with nothing between them, could be read back as something else.
#[inline]
fn would_merge(previous: &Token<'_>, token: &Token<'_>) -> bool {
    let next: &[u8] = match token.kind {
        Kind::Ident
        | Kind::Function
        | Kind::Number
        | Kind::Percentage
        | Kind::Dimension
        | Kind::Delim
        | Kind::Bad => token.text.as_bytes(),
        Kind::Url => b"url(",
        Kind::Parens => b"(",
        _ => return false,
    };
    let Some(&first) = next.first() else { return false };
    let continues_name = is_name_byte(first) || first == b'\\';
    match previous.kind {
        Kind::Ident => continues_name || first == b'(' || previous.text == "--" && first == b'>',
        Kind::Hash | Kind::AtKeyword => continues_name,
        Kind::Dimension => {
            continues_name || first == b'+' && previous.digits_and_unit().1.eq_ignore_ascii_case("e")
        }
        Kind::Number => {
            first.is_ascii_digit()
                || first == b'%'
                || first == b'.' && !previous.text.contains(['.', 'e', 'E'])
                || first == b'-' && token.kind == Kind::Delim
                || escape::starts_ident(next)
        }
        Kind::Delim => match previous.text {
            "#" => continues_name,
            "@" => escape::starts_ident(next) || first == b'-' && token.kind == Kind::Delim,
            "-" => continues_name || first == b'.' && token.is_numeric(),
            "+" => first.is_ascii_digit() || first == b'.' && token.is_numeric(),
            "." => first.is_ascii_digit(),
            "/" => first == b'*',
            "!" => next.starts_with(b"--"),
            _ => false,
        },
        _ => false,
    }
}
