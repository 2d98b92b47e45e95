//! The names in values and preludes.

use smallvec::SmallVec;

use super::Scoper;
use super::selectors::Mode;
use crate::modules::roles::{Role, Use, is_dashed_ident};
use crate::modules::symbols::{Form, Origin};
use crate::source::{ErrorKind, Problem};
use crate::tokens::{FunctionClass, Kind, Token, Tokens, escape};

type Scoped<'a> = Result<Option<Tokens<'a>>, Problem>;

/// The origin, if the tokens start with `from global` or `from "file"`.
pub fn leading_origin<'a>(tokens: &[Token<'a>]) -> Option<Origin<'a>> {
    match tokens {
        [from, file, ..] if from.is_keyword("from") && file.kind == Kind::String => {
            Some(Origin::File(file.text))
        }
        [from, word, ..] if from.is_keyword("from") && word.is_keyword("global") => Some(Origin::Global),
        _ => None,
    }
}

impl<'a> Scoper<'a, '_, '_> {
    /// `None` means nothing changed.
    pub(super) fn tokens(&mut self, tokens: Tokens<'a>, role: &mut Role, mode: Mode) -> Scoped<'a> {
        let mut out: Option<SmallVec<[Token<'a>; 6]>> = None;
        let mut index = 0;
        while index < tokens.len() {
            let (new, length) = self.next_token(&tokens[index..], role, mode)?;
            match (new, &mut out) {
                (Some(new), out) => {
                    out.get_or_insert_with(|| tokens[..index].into()).push(new.in_place_of(&tokens[index]));
                }
                (None, Some(out)) => out.push(tokens[index]),
                (None, None) => {}
            }
            index += length;
        }
        Ok(out.map(|out| self.arena.slice(&out)))
    }

    /// What replaces the first few tokens, and how many they are.
    #[inline]
    fn next_token(
        &mut self,
        tokens: Tokens<'a>,
        role: &mut Role,
        mode: Mode,
    ) -> Result<(Option<Token<'a>>, usize), Problem> {
        let token = &tokens[0];
        if role.names_keyframes()
            && let Some((mode, name, length)) = marked_keyframes(tokens)
        {
            let purpose = role.read_marked_name();
            return Ok((self.name(name, purpose, mode)?.or(Some(*name)), length));
        }
        if token.kind == Kind::Ident && self.is_imported(token.text) {
            return Ok((None, 1));
        }
        if let Some(purpose) = role.read(token)
            && let Some(name) = self.name(token, purpose, mode)?
        {
            return Ok((Some(name), 1));
        }
        if self.config.dashed_idents && is_dashed_ident(token) {
            let origin = leading_origin(&tokens[1..]);
            let name = self.dashed(token, origin.unwrap_or(Origin::Local), *role == Role::Lookup)?;
            return Ok((Some(name), if origin.is_some() { 3 } else { 1 }));
        }
        let children = match token.class {
            _ if token.children.is_empty() => None,
            FunctionClass::Substitution => self.substitution(token, *role, mode)?,
            _ => self.arguments(token, role.inside(token), mode)?,
        };
        Ok((children.map(|children| token.with_children(children)), 1))
    }

    /// `None` if it stays as it is.
    fn name(&mut self, token: &Token<'a>, purpose: Use, mode: Mode) -> Result<Option<Token<'a>>, Problem> {
        let is_local = match purpose {
            // Its definition is scoped wherever it stands.
            Use::CounterStyle | Use::CounterStyleDefinition => self.counter_styles.contains(token.text),
            Use::Animation | Use::Keyframes => mode == Mode::Local && self.config.animation,
            Use::Name | Use::GridLine | Use::GridRow => mode == Mode::Local,
        };
        if !is_local {
            return Ok(None);
        }
        if matches!(purpose, Use::GridLine | Use::GridRow) && !self.linker.namer.only_adds_prefix() {
            return Err(bad_grid_pattern("must end with its only [local]", token));
        }
        if purpose == Use::GridRow {
            return self.grid_row(token).map(Some);
        }
        let is_string = token.kind == Kind::String;
        let written = if is_string { self.arena.cow(escape::ident(token.text)) } else { token.text };
        let symbol = self.symbol(written, Form::Plain);
        symbol.is_referenced |= matches!(purpose, Use::Animation | Use::CounterStyle);
        Ok(Some(token.with_text(if is_string { symbol.name } else { symbol.spelled })))
    }

    /// <https://drafts.csswg.org/css-grid-2/#grid-template-areas-property>
    fn grid_row(&mut self, row: &Token<'a>) -> Result<Token<'a>, Problem> {
        let is_name = |char: char| !char.is_ascii() || escape::is_name_byte(char as u8);
        let mut out = String::new();
        let mut rest = row.text;
        while let Some(start) = rest.find(is_name) {
            let end = rest[start..].find(|char| !is_name(char)).map_or(rest.len(), |length| start + length);
            let name = self.symbol(self.arena.cow(escape::ident(&rest[start..end])), Form::Plain).name;
            if !name.chars().all(is_name) {
                return Err(bad_grid_pattern("must give only letters, digits, - and _", row));
            }
            out.extend([&rest[..start], name]);
            rest = &rest[end..];
        }
        out.push_str(rest);
        Ok(row.with_text(self.arena.str(&out)))
    }

    fn dashed(&mut self, name: &Token<'a>, origin: Origin<'a>, is_use: bool) -> Result<Token<'a>, Problem> {
        Ok(name.with_text(match origin {
            Origin::Global => name.text,
            Origin::File(specifier) => self.linker.dashed(name.text, specifier, name.at)?,
            Origin::Local => {
                let symbol = self.symbol(name.text, Form::Dashed);
                symbol.is_referenced |= is_use;
                symbol.spelled
            }
        }))
    }

    /// What `var(--a, b)` and `if(test: b)` give takes their place, so `b` has their role.
    fn substitution(&mut self, function: &Token<'a>, role: Role, mode: Mode) -> Scoped<'a> {
        if let [name, rest @ ..] = function.children
            && is_dashed_ident(name)
            && !self.config.dashed_idents
            && leading_origin(rest).is_some()
        {
            let message = "Unexpected 'from': it needs the dashedIdents option of CSS modules";
            return Err(Problem::new(ErrorKind::UnexpectedToken, message, rest[0].at));
        }
        let is_if = function.is_function("if");
        let divider = if is_if { Kind::Colon } else { Kind::Comma };
        let result_role =
            if function.text.starts_with("--") || role == Role::Lookup { Role::Plain } else { role };
        let mut out = SmallVec::<[Token<'a>; 6]>::new();
        let mut has_changed = false;
        for branch in function.children.split_inclusive(|token| is_if && token.kind == Kind::Semicolon) {
            let cut =
                branch.iter().position(|token| token.kind == divider).map_or(branch.len(), |index| index + 1);
            let (head, result) = branch.split_at(cut);
            for (tokens, mut role) in [(head, Role::Lookup), (result, result_role)] {
                let scoped = self.tokens(tokens, &mut role, mode)?;
                has_changed |= scoped.is_some();
                out.extend_from_slice(scoped.unwrap_or(tokens));
            }
        }
        Ok(has_changed.then(|| self.arena.slice(&out)))
    }

    fn arguments(&mut self, block: &Token<'a>, mut role: Role, mode: Mode) -> Scoped<'a> {
        let Some(start) = counter_style_argument(block).filter(|_| !self.counter_styles.is_empty()) else {
            return self.tokens(block.children, &mut role, mode);
        };
        let (head, style) = block.children.split_at(start);
        let head = self.tokens(head, &mut role, mode)?.unwrap_or(head);
        let style = self.tokens(style, &mut Role::CounterStyles(&[]), mode)?.unwrap_or(style);
        Ok(Some(self.arena.slice(&[head, style].concat())))
    }
}

/// `global(a)`, `:global(a)`, `:global a` and their `local` twins: the mode, the name and the token count.
fn marked_keyframes<'a>(tokens: Tokens<'a>) -> Option<(Mode, &'a Token<'a>, usize)> {
    let (marker, name, length) = match tokens {
        [marker @ Token { kind: Kind::Function, children: [name], .. }, ..] => (marker, name, 1),
        [Token { kind: Kind::Colon, .. }, rest @ ..] => match rest {
            [marker @ Token { kind: Kind::Function, children: [name], .. }, ..] => (marker, name, 2),
            [marker @ Token { kind: Kind::Ident, .. }, name, ..] => (marker, name, 3),
            _ => return None,
        },
        _ => return None,
    };
    let is_name = matches!(name.kind, Kind::Ident | Kind::String) && !name.text.is_empty();
    Mode::named(marker.text).filter(|_| is_name).map(|mode| (mode, name, length))
}

/// Where the style starts among the arguments of `counter(name, style)` and its kin.
fn counter_style_argument(function: &Token<'_>) -> Option<usize> {
    let earlier_arguments = match &*function.lowercase() {
        "counter" => 1,
        "counters" | "target-counter" => 2,
        "target-counters" => 3,
        _ => return None,
    };
    let mut commas = function.children.iter().enumerate().filter(|(_, token)| token.is_comma());
    commas.nth(earlier_arguments - 1).map(|(index, _)| index + 1)
}

fn bad_grid_pattern(rule: &str, name: &Token<'_>) -> Problem {
    let message = format!(
        "To scope grid names, the CSS modules pattern {rule}. Change it, or turn the grid option off"
    );
    Problem::new(ErrorKind::InvalidCssModulesPatternInGrid, message, name.at)
}
