//! The flags.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{ArgGroup, Parser, ValueEnum};

use crate::{Browsers, Comments, CssModulesConfig, NamePattern, Options, Passes};

/// Compiles, bundles and minifies CSS, and keeps what it means.
#[derive(Parser)]
#[command(name = "honecss", version, args_override_self = true, group = ArgGroup::new("output"))]
pub struct Args {
    /// Stylesheets to compile. With none, or with -, standard input is read
    #[arg(value_name = "FILE")]
    pub inputs: Vec<String>,

    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE", group = "output")]
    pub output_file: Option<String>,
    /// Write each input into this folder, under its own name
    #[arg(short = 'd', long, value_name = "DIR", group = "output")]
    pub output_dir: Option<String>,
    /// Write a source map beside each output
    #[arg(long, requires = "output")]
    pub sourcemap: bool,
    /// Report unknown properties, invalid values and broken syntax, and write nothing
    #[arg(long, conflicts_with_all = ["output", "stats"])]
    pub check: bool,
    /// Compile again whenever an input, or a file that it imports, changes
    #[arg(short, long)]
    pub watch: bool,
    /// Report sizes before, after and gzipped
    #[arg(long)]
    pub stats: bool,
    /// Leave out warnings
    #[arg(short, long)]
    pub quiet: bool,

    /// Print compactly
    #[arg(short, long)]
    minify: bool,
    /// Escape every character outside ASCII
    #[arg(long)]
    ascii_only: bool,
    /// Which /*! */ comments to keep
    #[arg(long, value_name = "WHICH", default_value = "all")]
    license_comments: LicenseComments,
    /// Turn the optimiser off
    #[arg(long)]
    no_optimize: bool,
    /// Turn off passes of the optimiser, separated by commas
    #[arg(long, value_name = "PASS", value_delimiter = ',', value_parser = pass_parser())]
    skip_pass: Vec<Passes>,

    /// A browserslist query for the browsers to support. It may be repeated
    #[arg(short, long, value_name = "QUERY")]
    pub targets: Vec<String>,
    /// Take the targets from the project's browserslist configuration
    #[arg(long, conflicts_with = "targets")]
    pub browserslist: bool,

    /// Inline @import rules
    #[arg(long)]
    pub bundle: bool,
    /// Where the relative URLs of a bundle start from [default: output]
    #[arg(long, value_name = "BASE", requires = "bundle")]
    pub rebase_urls: Option<UrlBase>,
    /// Drop what a browser would drop, with a warning, instead of failing
    #[arg(long)]
    error_recovery: bool,
    /// Know @custom-media, and inline it for the targets
    #[arg(long)]
    custom_media: bool,

    /// Compile CSS modules, and write their exports to this file or beside the output
    #[arg(long, value_name = "JSON_FILE")]
    pub css_modules: Option<Option<String>>,
    /// The shape of generated names [default: [hash]_[local]]
    #[arg(long, value_name = "PATTERN", requires = "css_modules")]
    css_modules_pattern: Option<NamePattern>,
    /// Scope custom properties and other names that start with --
    #[arg(long, requires = "css_modules")]
    css_modules_dashed_idents: bool,

    // Scripts written for Lightning CSS pass these two. Both kinds of syntax are always parsed.
    #[arg(long, hide = true)]
    nesting: bool,
    #[arg(long, hide = true)]
    scroll_navigation_controls: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum LicenseComments {
    All,
    First,
    None,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum UrlBase {
    Output,
    Entry,
    None,
}

impl Args {
    /// In `--css-modules a.css` the file is an input, and must not be overwritten with JSON.
    pub fn reclaim_input(&mut self) {
        if let Some(exports) = &mut self.css_modules {
            self.inputs.extend(exports.take_if(|path| path.to_ascii_lowercase().ends_with(".css")));
        }
    }

    /// What all inputs share.
    pub fn options(&self, browsers: Browsers, project_root: &str) -> Options {
        let skipped = if self.no_optimize { Passes::all() } else { self.skip_pass.iter().copied().collect() };
        Options {
            minify: self.minify,
            targets: browsers.into(),
            error_recovery: self.error_recovery || self.check,
            license_comments: match self.license_comments {
                LicenseComments::All => Comments::All,
                LicenseComments::First => Comments::First,
                LicenseComments::None => Comments::None,
            },
            ascii_only: self.ascii_only,
            source_map: self.sourcemap,
            project_root: Some(project_root.to_owned()),
            css_modules: self.css_modules.is_some().then(|| self.modules_config()),
            optimize: Passes::all() - skipped,
            custom_media: self.custom_media,
            ..Options::default()
        }
    }

    fn modules_config(&self) -> CssModulesConfig {
        let default = CssModulesConfig::default();
        CssModulesConfig {
            pattern: self.css_modules_pattern.clone().unwrap_or(default.pattern),
            dashed_idents: self.css_modules_dashed_idents,
            ..default
        }
    }
}

/// `merge-rules` names [`Passes::MERGE_RULES`].
fn pass_parser() -> impl TypedValueParser<Value = Passes> {
    let names = Passes::all().iter_names().map(|(name, _)| name.to_ascii_lowercase().replace('_', "-"));
    PossibleValuesParser::new(names).map(|name| {
        Passes::from_name(&name.to_ascii_uppercase().replace('-', "_")).expect("each choice names a pass")
    })
}
