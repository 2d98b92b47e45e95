//! Options from the first bytes of an input, so that the fuzzer explores them along with the CSS.

use honecss::{Browsers, Comments, CssModulesConfig, Options, Targets};

/// How many bytes of each input are choices.
pub const LENGTH: usize = 3;

/// A supply of bits. Each byte gives its low six, so printable characters can spell any choice.
pub struct Choices(u32);

impl Choices {
    pub(crate) fn new(bytes: [u8; LENGTH]) -> Self {
        Self(bytes.iter().rev().fold(0, |bits, byte| bits << 6 | u32::from(byte & 63)))
    }

    pub fn flag(&mut self) -> bool {
        self.take(1) == 1
    }

    /// The options of parsing and printing.
    pub fn syntax(&mut self) -> Options {
        let mut options = Options::default();
        options.filename = "0.css".into();
        options.error_recovery = self.flag();
        options.minify = self.flag();
        options.ascii_only = self.flag();
        options.custom_media = self.flag();
        options.deep_selector_combinator = self.flag();
        if self.flag() {
            options.license_comments = Comments::None;
        }
        options
    }

    /// The options of every pass.
    pub fn pipeline(&mut self) -> Options {
        let mut options = self.syntax();
        options.targets = self.targets();
        options.source_map = self.flag();
        options.analyze_dependencies = self.rare_flag();
        options.preserve_imports = self.flag();
        if self.rare_flag() {
            let mut config = CssModulesConfig::default();
            config.dashed_idents = self.flag();
            options.css_modules = Some(config);
        }
        options
    }

    fn targets(&mut self) -> Targets {
        let version = |major: u32| Some(major << 16);
        let engines = |chrome, firefox, safari| Browsers {
            chrome: version(chrome),
            firefox: version(firefox),
            safari: version(safari),
            ..Browsers::NONE
        };
        Targets::from(match self.take(2) {
            0 => Browsers::NONE,
            1 => engines(140, 140, 26),
            2 => engines(80, 78, 13),
            _ => Browsers { ie: version(11), safari: version(9), ..Browsers::NONE },
        })
    }

    fn rare_flag(&mut self) -> bool {
        self.take(2) == 3
    }

    fn take(&mut self, count: u32) -> u32 {
        let bits = self.0 & ((1 << count) - 1);
        self.0 >>= count;
        bits
    }
}
