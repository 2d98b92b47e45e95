//! The scan and the lexer take shortcuts. These seeded tests hold them to cssparser.

use cssparser::{Parser, Token as Css};
use honecss::source::{Memory, Position};
use honecss::syntax::scan;
use honecss::tokens::{Format, Kind, Lexer, Spacing, Token, escape, to_css};

const PIECES: &[&str] = &[
    "a", "b", "e", "url", "URL", "u\\72l", "ur\\6c ", "url(", "calc(", "(", ")", "(", ")", "[", "]", "{",
    "}", ";", ":", ",", "\"", "'", "\"x\"", "'y'", "\\", "\\\\", "\\31", "\\31 ", "\\:", "\\ ", "/*", "*/",
    "/**/", "/", "*", " ", " ", "\n", "\r\n", "\t", "\x0C", "#", "@", "-", "--", "+", ".", "1", "0", "2.5",
    "1e3", "%", "px", "!", "<!--", "-->", "<", ">", "é", "😀", "\0",
];

fn samples() -> impl Iterator<Item = String> {
    let mut random = fastrand::Rng::with_seed(1);
    let sample = move |_| (0..random.usize(1..12)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
    // Against the specification, cssparser takes a `-` before a backslash and a newline for an identifier.
    let is_disputed =
        |text: &String| ["-\\\n", "-\\\r", "-\\\x0C"].iter().any(|disputed| text.contains(disputed));
    (0..60_000).map(sample).filter(move |text| !is_disputed(text))
}

/// Runs `inside` on the block that the last token opened.
fn in_block<'i, T>(parser: &mut Parser<'i>, inside: impl FnOnce(&mut Parser<'i>) -> T) -> T {
    parser.parse_nested_block(|parser| Ok::<_, cssparser::ParseError<()>>(inside(parser))).unwrap()
}

fn opens_block(token: &Css<'_>) -> bool {
    matches!(
        token,
        Css::Function(_) | Css::ParenthesisBlock | Css::SquareBracketBlock | Css::CurlyBracketBlock
    )
}

#[test]
fn the_scan_finds_the_boundary_that_cssparser_does() {
    for text in samples() {
        let mut parser = Parser::new(&text);
        let expected = loop {
            let at = parser.position().byte_index();
            match parser.next_including_whitespace_and_comments() {
                Err(_) | Ok(Css::Semicolon | Css::CurlyBracketBlock | Css::CloseCurlyBracket) => break at,
                Ok(token) if opens_block(token) => {
                    in_block(&mut parser, |parser| while parser.next().is_ok() {})
                }
                Ok(_) => {}
            }
        };
        assert_eq!(scan::boundary(&text, 0), expected, "{text:?}");
    }
}

fn describe_theirs(parser: &mut Parser<'_>) -> Vec<String> {
    let mut out = Vec::new();
    while let Ok(token) = parser.next().cloned() {
        let children = if opens_block(&token) { in_block(parser, describe_theirs) } else { Vec::new() };
        out.push(match token {
            Css::Function(name)
                if name.eq_ignore_ascii_case("url")
                    && matches!(&children[..], [only] if only.starts_with("String")) =>
            {
                children[0].replacen("String", "Url", 1)
            }
            Css::Function(name) => format!("Function {name} {children:?}"),
            Css::Ident(name) => format!("Ident {name}"),
            Css::AtKeyword(name) => format!("AtKeyword {name}"),
            Css::Hash(name) | Css::IDHash(name) => format!("Hash {name}"),
            Css::QuotedString(value) => format!("String {value}"),
            Css::UnquotedUrl(value) => format!("Url {value}"),
            Css::Number { value, .. } => format!("Number {value:.3e} "),
            Css::Percentage { .. } => "Percentage".to_owned(),
            Css::Dimension { value, unit, .. } => format!("Number {value:.3e} {unit}"),
            Css::ParenthesisBlock => format!("Parens {children:?}"),
            Css::SquareBracketBlock => format!("Brackets {children:?}"),
            Css::CurlyBracketBlock => format!("Braces {children:?}"),
            Css::Delim(char) => char.to_string(),
            _ if token.is_parse_error() => "Bad".to_owned(),
            _ => cssparser::ToCss::to_css_string(&token),
        });
    }
    out
}

fn describe_ours(tokens: &[Token<'_>]) -> Vec<String> {
    let describe = |token: &Token| {
        let (kind, children) = (token.kind, describe_ours(token.children));
        match kind {
            Kind::Function => format!("Function {} {children:?}", escape::unescape(token.text)),
            Kind::Ident | Kind::AtKeyword | Kind::Hash => {
                format!("{kind:?} {}", escape::unescape(token.text))
            }
            Kind::String | Kind::Url => format!("{kind:?} {}", token.text),
            Kind::Number | Kind::Dimension => {
                format!(
                    "Number {:.3e} {}",
                    token.number().unwrap() as f32,
                    escape::unescape(token.digits_and_unit().1)
                )
            }
            Kind::Parens | Kind::Brackets | Kind::Braces => format!("{kind:?} {children:?}"),
            Kind::Percentage | Kind::Bad => format!("{kind:?}"),
            _ => token.text.trim_end().to_owned(),
        }
    };
    tokens.iter().filter(|token| token.kind != Kind::Blank).map(describe).collect()
}

#[test]
fn the_lexer_reads_and_the_writer_keeps_the_tokens_that_cssparser_reads() {
    for text in samples() {
        let memory = Memory::default();
        let arena = memory.arena();
        let mut lexer = Lexer::new(&arena);
        lexer.load(&text, Position(0));
        let tokens = lexer.rest();
        let expected = describe_theirs(&mut Parser::new(&text));
        assert_eq!(describe_ours(tokens), expected, "{text:?}");
        if lexer.check().is_err() {
            continue;
        }
        for spacing in [Spacing::Value, Spacing::Condition, Spacing::Opaque] {
            for format in [Format::Minified, Format::Pretty] {
                let written = to_css(tokens, spacing, format);
                assert_eq!(
                    describe_theirs(&mut Parser::new(&written)),
                    expected,
                    "{text:?} written as {written:?}"
                );
            }
        }
    }
}
