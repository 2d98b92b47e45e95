//! Special comments, and the fragments that comments protect.

use crate::source::Arena;
use crate::syntax::{Block, Comment, Rule, VERBATIM};

pub fn keep_first(root: &mut Block<'_>, mut count: usize) {
    drop_when_spent(root, &mut count);
}

fn drop_when_spent(block: &mut Block<'_>, budget: &mut usize) {
    block.rules.retain_mut(|rule| {
        if let Some(block) = rule.block_mut() {
            drop_when_spent(block, budget);
        }
        !matches!(rule, Rule::Comment(_)) || std::mem::replace(budget, budget.saturating_sub(1)) > 0
    });
}

/// Once the optimiser is done, a fragment becomes a comment, since that is printed as it is.
pub fn unwrap_verbatim<'a>(root: &mut Block<'a>, arena: &Arena<'a>) {
    root.each_block(&mut |block| {
        let count = block.rules.len();
        for (index, rule) in block.rules.iter_mut().enumerate() {
            let Rule::At(fragment) = rule else { continue };
            let (VERBATIM, [text, separator @ ..]) = (fragment.name, fragment.tokens()) else { continue };
            let separator = separator.first().filter(|_| index + 1 < count).map_or("", |token| token.text);
            let text = arena.build_str(|out| out.extend([text.text, separator]));
            *rule = Rule::Comment(Comment { at: fragment.at, text });
        }
    });
}
