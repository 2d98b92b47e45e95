//! JavaScript's options to the core's.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Failure;
use super::modules::{JsCssModules, JsPseudoClasses};
use crate::{Browsers, Comments, Features, Options, Passes, RebaseUrls, Targets};

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct JsOptions {
    filename: String,
    minify: bool,
    targets: Option<JsTargets>,
    include: u32,
    exclude: u32,
    error_recovery: bool,
    license_comments: Option<JsComments>,
    ascii_only: bool,
    source_map: bool,
    input_source_map: Option<String>,
    project_root: Option<String>,
    analyze_dependencies: Option<JsAnalyze>,
    rebase_urls: Option<JsRebase>,
    optimize: Option<JsOptimize>,
    non_standard: JsNonStandard,
    css_modules: Option<JsCssModules>,
    #[serde(with = "JsPseudoClasses")]
    pseudo_classes: crate::PseudoClasses,
    unused_symbols: Vec<String>,
    drafts: JsDrafts,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum JsTargets {
    Queries(Vec<String>),
    Versions(BTreeMap<String, u32>),
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum JsComments {
    All,
    First,
    None,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum JsOptimize {
    All(bool),
    Each(BTreeMap<String, bool>),
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct JsNonStandard {
    deep_selector_combinator: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct JsDrafts {
    custom_media: bool,
}

#[derive(Deserialize)]
#[serde(untagged)]
enum JsAnalyze {
    Switch(bool),
    #[serde(rename_all = "camelCase")]
    Settings {
        #[serde(default)]
        preserve_imports: bool,
    },
}

#[derive(Deserialize)]
#[serde(untagged)]
enum JsRebase {
    Switch(bool),
    Directory(String),
}

pub fn read_options(json: &str) -> Result<Options, Failure> {
    let js: JsOptions = serde_json::from_str(json).map_err(Failure::invalid_argument)?;
    let (include, exclude) =
        (Features::from_bits_truncate(js.include), Features::from_bits_truncate(js.exclude));
    Ok(Options {
        filename: js.filename,
        minify: js.minify,
        targets: Targets::new(js.targets.map(browsers).transpose()?.unwrap_or_default(), include, exclude),
        error_recovery: js.error_recovery,
        license_comments: match js.license_comments {
            None | Some(JsComments::All) => Comments::All,
            Some(JsComments::First) => Comments::First,
            Some(JsComments::None) => Comments::None,
        },
        ascii_only: js.ascii_only,
        css_modules: js.css_modules.map(JsCssModules::read).transpose()?,
        pseudo_classes: js.pseudo_classes,
        unused_symbols: js.unused_symbols,
        source_map: js.source_map,
        input_source_map: js.input_source_map.filter(|json| !json.is_empty()),
        project_root: js.project_root,
        analyze_dependencies: !matches!(js.analyze_dependencies, None | Some(JsAnalyze::Switch(false))),
        preserve_imports: matches!(
            js.analyze_dependencies,
            Some(JsAnalyze::Settings { preserve_imports: true })
        ),
        rebase_urls: js.rebase_urls.map(|rebase| match rebase {
            JsRebase::Switch(false) => RebaseUrls::Never,
            JsRebase::Switch(true) => RebaseUrls::ToEntry,
            JsRebase::Directory(directory) => RebaseUrls::ToDirectory(directory),
        }),
        optimize: js.optimize.map(passes).unwrap_or_default(),
        deep_selector_combinator: js.non_standard.deep_selector_combinator,
        custom_media: js.drafts.custom_media,
    })
}

fn browsers(targets: JsTargets) -> Result<Browsers, Failure> {
    let versions = match targets {
        JsTargets::Queries(queries) => {
            return Browsers::from_queries(&queries).map_err(Failure::invalid_argument);
        }
        JsTargets::Versions(versions) => versions,
    };
    let version = |name: &str| versions.get(name).copied();
    Ok(Browsers {
        android: version("android"),
        chrome: version("chrome"),
        edge: version("edge"),
        firefox: version("firefox"),
        ie: version("ie"),
        ios_saf: version("ios_saf"),
        opera: version("opera"),
        safari: version("safari"),
        samsung: version("samsung"),
    })
}

/// The key `mergeRules` switches [`Passes::MERGE_RULES`].
fn passes(optimize: JsOptimize) -> Passes {
    match optimize {
        JsOptimize::All(true) => Passes::all(),
        JsOptimize::All(false) => Passes::empty(),
        JsOptimize::Each(switches) => {
            let is_off = |name: &str| {
                switches.iter().any(|(key, on)| !on && key.eq_ignore_ascii_case(&name.replace('_', "")))
            };
            Passes::all().iter_names().filter(|(name, _)| !is_off(name)).map(|(_, pass)| pass).collect()
        }
    }
}
