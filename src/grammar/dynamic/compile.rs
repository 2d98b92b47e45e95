//! Parsed [value definition syntax](https://drafts.csswg.org/css-values-4/#value-defs) to the matcher's nodes.

use serde::Deserialize;

use super::Grammar;
use super::leaves::{ANY_START, Leaf, Test, leaf};
use crate::data::Span;
use crate::data::grammar::{Node, NumericType, Op, Shape};
use crate::source::limits::MAX_NESTING;

/// As `js/css-tree/grammars.js` sends it.
#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Term {
    Keyword {
        name: String,
    },
    Literal {
        name: String,
    },
    /// A built-in type. A missing bound is infinite.
    Type {
        name: String,
        min: Option<f64>,
        max: Option<f64>,
    },
    /// Another of the definitions.
    Named {
        index: u16,
    },
    Function {
        name: String,
        body: Box<Term>,
    },
    Block {
        name: char,
        body: Box<Term>,
    },
    Sequence {
        terms: Vec<Term>,
    },
    One {
        terms: Vec<Term>,
    },
    All {
        terms: Vec<Term>,
    },
    Any {
        terms: Vec<Term>,
    },
    Repeat {
        body: Box<Term>,
        min: u8,
        max: Option<u8>,
        commas: bool,
    },
    Required {
        body: Box<Term>,
    },
}

type Compiled<T> = Result<T, &'static str>;

const TOO_LARGE: &str = "The grammar is too large";

/// The matcher has a bit for each term of `&&` and `||`.
const MAX_UNORDERED_TERMS: usize = 32;

/// Among terms that could take the same token, the lowest is tried first: a keyword is not an author's
/// name, and `0` is a number before it is a length.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Plain,
    Length,
    Name,
}

/// A node, with what those above it need to know.
#[derive(Clone, Copy)]
struct Part {
    id: u16,
    shape: Shape,
    rank: Rank,
    has_comma: bool,
}

impl Part {
    /// What is assumed of a definition within itself.
    const UNFINISHED: Self = Self { id: 0, shape: ANY_START, rank: Rank::Plain, has_comma: true };

    fn is_nullable(&self) -> bool {
        self.shape.contains(Shape::NULLABLE)
    }
}

struct Compiler<'t> {
    grammar: Grammar,
    /// By the numbers of [`Grammar::contents`].
    bodies: Vec<(&'t Term, Option<Part>)>,
    depth: usize,
}

impl Grammar {
    /// The first definition is the root.
    pub fn compile(definitions: &[Term]) -> Compiled<Self> {
        let bodies = definitions.iter().map(|term| (term, None)).collect();
        let mut compiler = Compiler { grammar: Self::default(), bodies, depth: 0 };
        // The insides of functions join the list meanwhile, since colours and images hold their own kind.
        loop {
            let part = compiler.body(compiler.grammar.contents.len())?;
            compiler.grammar.contents.push(part.id);
            if compiler.grammar.contents.len() == compiler.bodies.len() {
                return Ok(compiler.grammar);
            }
        }
    }
}

/// Adds an item, and gives its number.
fn add<T, N: TryFrom<usize>>(list: &mut Vec<T>, item: T) -> Compiled<N> {
    list.push(item);
    N::try_from(list.len() - 1).map_err(|_| TOO_LARGE)
}

fn intern<T: PartialEq, N: TryFrom<usize>>(list: &mut Vec<T>, item: T) -> Compiled<N> {
    match list.iter().position(|known| *known == item) {
        Some(index) => N::try_from(index).map_err(|_| TOO_LARGE),
        None => add(list, item),
    }
}

impl<'t> Compiler<'t> {
    fn body(&mut self, index: usize) -> Compiled<Part> {
        let (term, known) = self.bodies.get_mut(index).ok_or("The grammar lacks a definition")?;
        if let Some(part) = known {
            return Ok(*part);
        }
        let term = *term;
        *known = Some(Part::UNFINISHED);
        let part = self.term(term)?;
        self.bodies[index].1 = Some(part);
        Ok(part)
    }

    fn term(&mut self, term: &'t Term) -> Compiled<Part> {
        self.depth += 1;
        if self.depth > MAX_NESTING {
            return Err("The grammar is nested too deeply");
        }
        let part = match term {
            Term::Keyword { name } => self.test(Shape::IDENT, Test::Keyword(name.clone()))?,
            Term::Literal { name } => self.literal(name)?,
            Term::Type { name, min, max } => {
                self.builtin(name, (min.unwrap_or(f64::NEG_INFINITY), max.unwrap_or(f64::INFINITY)))?
            }
            Term::Named { index } => {
                let body = self.body(usize::from(*index))?;
                self.above(&[body], body.shape, Op::Named(*index))?
            }
            Term::Function { name, body } => {
                let op = Op::Function(
                    intern(&mut self.grammar.words, name.clone())?,
                    add(&mut self.bodies, (body, None))?,
                );
                self.single(Shape::FUNCTION, op)?
            }
            Term::Block { name, body } => {
                let op = if *name == '[' { Op::Brackets } else { Op::Parens }(add(
                    &mut self.bodies,
                    (body, None),
                )?);
                self.single(Shape::OTHER, op)?
            }
            Term::Sequence { terms } => {
                let parts = self.terms(terms)?;
                self.sequence(&parts)?
            }
            Term::One { terms } => self.choice(terms, Op::One)?,
            Term::All { terms } => self.choice(terms, Op::All)?,
            Term::Any { terms } => self.choice(terms, Op::Any)?,
            Term::Repeat { body, min, max, commas } => {
                let (item, max) = (self.term(body)?, max.unwrap_or(u8::MAX));
                if *commas { self.list(item, *min, max)? } else { self.repeat(item, *min, max)? }
            }
            Term::Required { body } => {
                let body = self.term(body)?;
                self.required(body)?
            }
        };
        self.depth -= 1;
        Ok(part)
    }

    fn terms(&mut self, terms: &'t [Term]) -> Compiled<Vec<Part>> {
        terms.iter().map(|term| self.term(term)).collect()
    }

    fn literal(&mut self, text: &str) -> Compiled<Part> {
        match text {
            "," => Ok(Part {
                has_comma: true,
                ..self.above(&[], Shape::OTHER | Shape::NULLABLE, Op::OptionalComma)?
            }),
            "/" => self.single(Shape::OTHER, Op::Slash),
            _ => self.test(ANY_START, Test::Literal(text.to_owned())),
        }
    }

    /// A type that is not built in matches nothing.
    fn builtin(&mut self, name: &str, range: (f64, f64)) -> Compiled<Part> {
        match leaf(name) {
            None => self.above(&[], Shape::empty(), Op::One(Span::new(0, 0))),
            Some(Leaf::Test(starts, test)) => self.test(starts, test),
            Some(Leaf::Op(starts, op)) => {
                let rank = if matches!(op, Op::CustomIdent(_)) { Rank::Name } else { Rank::Plain };
                Ok(Part { rank, ..self.single(starts, op)? })
            }
            Some(Leaf::Numeric(starts, kind)) => {
                let op = Op::Numeric(kind, intern(&mut self.grammar.ranges, range)?, true, true);
                let rank = if matches!(kind, NumericType::Length | NumericType::LengthPercentage) {
                    Rank::Length
                } else {
                    Rank::Plain
                };
                Ok(Part { rank, ..self.single(starts, op)? })
            }
            Some(Leaf::Many(test)) => {
                let item =
                    Part { rank: Rank::Name, has_comma: true, ..self.test(ANY_START, Test::Token(test))? };
                self.repeat(item, 1, u8::MAX)
            }
        }
    }

    fn test(&mut self, starts: Shape, test: Test) -> Compiled<Part> {
        let is_run = matches!(test, Test::Literal(_) | Test::Run(_));
        let id = add(&mut self.grammar.tests, test)?;
        if is_run { self.above(&[], starts, Op::Run(id)) } else { self.single(starts, Op::Token(id)) }
    }

    fn sequence(&mut self, parts: &[Part]) -> Compiled<Part> {
        let required = parts.iter().position(|part| !part.is_nullable());
        let leading = &parts[..required.map_or(parts.len(), |index| index + 1)];
        let mut shape = starts(leading);
        shape.set(Shape::NULLABLE, required.is_none());
        let op = Op::Sequence(self.span(parts)?);
        Ok(Part { rank: rank(leading), ..self.above(parts, shape, op)? })
    }

    fn choice(&mut self, terms: &'t [Term], combinator: fn(Span) -> Op) -> Compiled<Part> {
        let mut parts = self.terms(terms)?;
        parts.sort_by_key(|part| part.rank);
        let op = combinator(self.span(&parts)?);
        let all = |flag| parts.iter().all(|part| part.shape.contains(flag));
        let mut shape = starts(&parts);
        match op {
            Op::One(_) => shape.set(Shape::SINGLE, all(Shape::SINGLE)),
            _ if parts.len() > MAX_UNORDERED_TERMS => return Err(TOO_LARGE),
            _ => {}
        }
        let is_nullable =
            if matches!(op, Op::All(_)) { all(Shape::NULLABLE) } else { parts.iter().any(Part::is_nullable) };
        shape.set(Shape::NULLABLE, is_nullable);
        self.above(&parts, shape, op)
    }

    fn repeat(&mut self, item: Part, min: u8, max: u8) -> Compiled<Part> {
        if max == 0 {
            return self.sequence(&[]);
        }
        let mut shape = starts(&[item]);
        shape.set(Shape::NULLABLE, min == 0 || item.is_nullable());
        self.above(&[item], shape, Op::Repeat(item.id, min, max))
    }

    fn list(&mut self, item: Part, min: u8, max: u8) -> Compiled<Part> {
        if min == 0 {
            let list = self.list(item, 1, max)?;
            return self.repeat(list, 0, max.min(1));
        }
        let item = self.required(item)?;
        // The matcher cuts a list at its commas, which it cannot do if the items have their own.
        if !item.has_comma {
            return Ok(Part {
                has_comma: true,
                ..self.above(&[item], starts(&[item]), Op::List(item.id, min, max))?
            });
        }
        let comma = self.single(Shape::OTHER, Op::Comma)?;
        let another = self.sequence(&[comma, item])?;
        let others =
            self.repeat(another, min - 1, if max == u8::MAX { max } else { max.saturating_sub(1) })?;
        self.sequence(&[item, others])
    }

    fn required(&mut self, body: Part) -> Compiled<Part> {
        if body.is_nullable() {
            self.above(&[body], starts(&[body]), Op::Required(body.id))
        } else {
            Ok(body)
        }
    }

    fn span(&mut self, parts: &[Part]) -> Compiled<Span> {
        let children = &mut self.grammar.children;
        children.extend(parts.iter().map(|part| part.id));
        let end = u16::try_from(children.len()).map_err(|_| TOO_LARGE)?;
        Ok(Span::new(end - parts.len() as u16, parts.len() as u16))
    }

    fn single(&mut self, starts: Shape, op: Op) -> Compiled<Part> {
        self.above(&[], starts | Shape::SINGLE, op)
    }

    /// Adds a node that is made of `parts`.
    fn above(&mut self, parts: &[Part], shape: Shape, op: Op) -> Compiled<Part> {
        let id = add(&mut self.grammar.nodes, Node::new(shape, op))?;
        Ok(Part { id, shape, rank: rank(parts), has_comma: parts.iter().any(|part| part.has_comma) })
    }
}

fn starts(parts: &[Part]) -> Shape {
    parts.iter().map(|part| part.shape & ANY_START).collect()
}

fn rank(parts: &[Part]) -> Rank {
    parts.iter().map(|part| part.rank).max().unwrap_or(Rank::Plain)
}
