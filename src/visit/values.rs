//! The hooks for what is inside a value. They work on tokens, so they reach every property, whether or
//! not its declarations have typed nodes.

use smallvec::SmallVec;

use super::plan::Hook;
use super::roles::{Role, Scope};
use super::{Walk, invalid};
use crate::source::Problem;
use crate::tokens::{Kind, Token, Tokens};

/// A list of tokens, as it is after the visit.
#[derive(Default)]
struct Run<'a> {
    tokens: SmallVec<[Token<'a>; 6]>,
    is_changed: bool,
    /// Whitespace that is to come before the next token.
    owes_space: bool,
}

impl<'a> Run<'a> {
    fn push(&mut self, token: Token<'a>) {
        self.tokens.push(Token { spaced: token.spaced | std::mem::take(&mut self.owes_space), ..token });
    }

    fn extend(&mut self, tokens: &[Token<'a>]) {
        tokens.iter().for_each(|&token| self.push(token));
    }
}

/// What a visitor put in the place of a token.
struct Splice<'a> {
    tokens: Tokens<'a>,
    ends_in_space: bool,
}

impl<'a> Walk<'a, '_> {
    /// `None` if nothing changed.
    pub(super) fn values(&mut self, tokens: Tokens<'a>, scope: Scope) -> Result<Option<Tokens<'a>>, Problem> {
        let mut run = Run::default();
        self.visit_into(&mut run, tokens, scope)?;
        Ok(run.is_changed.then(|| self.arena.slice(&run.tokens)))
    }

    /// Offers an identifier that names what its rule or declaration defines.
    pub(super) fn name(&mut self, hook: Hook, name: &Token<'a>) -> Result<Option<Token<'a>>, Problem> {
        let splice = self.offer(hook, std::slice::from_ref(name), Scope::plain(name.at))?;
        Ok(splice.and_then(|splice| splice.tokens.first()).map(|new| new.in_place_of(name)))
    }

    fn visit_into(&mut self, run: &mut Run<'a>, mut tokens: Tokens<'a>, scope: Scope) -> Result<(), Problem> {
        while let [token, rest @ ..] = tokens {
            if scope.has_ratio && token.kind == Kind::Number {
                let is_pair =
                    matches!(rest, [slash, last, ..] if slash.is_delim(b'/') && last.kind == Kind::Number);
                let (ratio, rest) = tokens.split_at(if is_pair { 3 } else { 1 });
                self.offer_into(run, Hook::Ratio, ratio, scope)?;
                tokens = rest;
                continue;
            }
            let role = scope.role_of(token);
            let entered = match role {
                Role::Parent { enter: hook, .. } | Role::Leaf(hook @ Hook::Token) => {
                    self.offer(hook, &tokens[..1], scope)?
                }
                _ => None,
            };
            match entered {
                None => self.finish(run, token, role, scope)?,
                // What a hook returns is not offered to the hooks of its own level, but its parts are.
                Some(splice) => {
                    (run.is_changed, run.owes_space) = (true, run.owes_space | token.spaced);
                    for token in splice.tokens {
                        self.finish(run, token, scope.role_of(token), scope)?;
                    }
                    run.owes_space |= splice.ends_in_space;
                }
            }
            tokens = rest;
        }
        Ok(())
    }

    /// All that follows a token's first hook.
    fn finish(
        &mut self,
        run: &mut Run<'a>,
        token: &Token<'a>,
        role: Role,
        scope: Scope,
    ) -> Result<(), Problem> {
        let exit = match role {
            Role::Leaf(Hook::Token) | Role::None => None,
            Role::Leaf(hook) => return self.offer_into(run, hook, &[*token], scope),
            Role::Parent { exit, .. } => Some(exit),
        };
        let changed = match token.kind {
            Kind::Url | Kind::String if exit == Some(Hook::ImageExit) => self.name(Hook::Url, token)?,
            _ => self.arguments(token, scope)?.map(|children| token.with_children(children)),
        };
        run.is_changed |= changed.is_some();
        let token = changed.unwrap_or(*token);
        match exit {
            Some(exit) => self.offer_into(run, exit, &[token], scope)?,
            None => run.push(token),
        }
        Ok(())
    }

    fn arguments(&mut self, token: &Token<'a>, scope: Scope) -> Result<Option<Tokens<'a>>, Problem> {
        if token.children.is_empty() {
            return Ok(None);
        }
        let scope = scope.inside(token);
        if !token.is_function("var") && !token.is_function("env") {
            return self.values(token.children, scope);
        }
        // The name is a field of the node, and only the fallback is a token list.
        let comma = token.children.iter().position(Token::is_comma);
        let (name, fallback) = token.children.split_at(comma.map_or(token.children.len(), |comma| comma + 1));
        let mut run = Run::default();
        self.visit_into(&mut run, name, Scope { is_token_list: false, ..scope })?;
        self.visit_into(&mut run, fallback, Scope { is_token_list: true, ..scope })?;
        Ok(run.is_changed.then(|| self.arena.slice(&run.tokens)))
    }

    fn offer_into(
        &mut self,
        run: &mut Run<'a>,
        hook: Hook,
        old: &[Token<'a>],
        scope: Scope,
    ) -> Result<(), Problem> {
        match self.offer(hook, old, scope)? {
            None => run.extend(old),
            Some(splice) => {
                (run.is_changed, run.owes_space) = (true, run.owes_space | old[0].spaced);
                run.extend(splice.tokens);
                run.owes_space |= splice.ends_in_space;
            }
        }
        Ok(())
    }

    /// `old` is one token, or those of a ratio.
    fn offer(&mut self, hook: Hook, old: &[Token<'a>], scope: Scope) -> Result<Option<Splice<'a>>, Problem> {
        if !self.plan.wants(hook, old[0].text) {
            return Ok(None);
        }
        let Some(css) = self.ask::<String>(hook, &self.wire_tokens(old), scope.at)? else { return Ok(None) };
        let tokens = self.parse_tokens(hook, &css, scope.depth, old[0].at)?;
        let ends_value = |token: &Token<'_>| token.kind == Kind::Semicolon;
        if scope.depth == 0 && tokens.iter().any(ends_value) {
            return Err(invalid(hook, "a value cannot hold ';'", scope.at));
        }
        Ok(Some(Splice { tokens, ends_in_space: css.ends_with(' ') }))
    }
}
