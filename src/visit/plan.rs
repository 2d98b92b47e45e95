//! What a visitor wants to see, so that nothing else is sent to it. `js/visitors/plan.js` writes it.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Deserializer, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Hook {
    StyleSheet,
    StyleSheetExit,
    Rule,
    RuleExit,
    Declaration,
    DeclarationExit,
    MediaQuery,
    MediaQueryExit,
    SupportsCondition,
    SupportsConditionExit,
    Selector,
    Url,
    Color,
    Image,
    ImageExit,
    Length,
    Angle,
    Ratio,
    Resolution,
    Time,
    CustomIdent,
    DashedIdent,
    Token,
    Function,
    FunctionExit,
    Variable,
    VariableExit,
    EnvironmentVariable,
    EnvironmentVariableExit,
    /// Not a visitor's: the host says what is wrong with the prelude of a custom at-rule.
    CustomPrelude,
}

/// What the block of a custom at-rule holds.
#[derive(Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CustomBody {
    DeclarationList,
    RuleList,
    StyleBlock,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Plan<'p> {
    /// Each hook that there is, with the names that it is for. `None` stands for all names.
    hooks: FxHashMap<Hook, Option<FxHashSet<String>>>,
    /// Properties whose valid values are not token lists to the `Token` and `Function` hooks.
    #[serde(borrow, deserialize_with = "words")]
    structured: FxHashSet<&'p str>,
    pub(super) custom_at_rules: FxHashMap<String, Option<CustomBody>>,
}

impl Plan<'_> {
    pub(super) fn has(&self, hook: Hook) -> bool {
        self.hooks.contains_key(&hook)
    }

    /// It may say yes too often: the host looks again.
    pub(super) fn wants(&self, hook: Hook, name: &str) -> bool {
        // The host's names have no escapes.
        let lists = |names: &FxHashSet<String>| names.contains(name) || name.contains('\\');
        self.hooks.get(&hook).is_some_and(|names| names.as_ref().is_none_or(lists))
    }

    pub(super) fn is_structured(&self, property: &str) -> bool {
        self.structured.contains(property)
    }
}

fn words<'de, D: Deserializer<'de>>(deserializer: D) -> Result<FxHashSet<&'de str>, D::Error> {
    Ok(<&str>::deserialize(deserializer)?.split(' ').collect())
}
