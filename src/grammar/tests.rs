use super::*;
use crate::source::Memory;
use crate::targets::Browsers;
use crate::tokens::Lexer;

fn check(declaration: &str, test: impl Fn(Property, &[Token<'_>]) -> bool) -> bool {
    let (name, value) = declaration.split_once(':').unwrap();
    let memory = Memory::default();
    let arena = memory.arena();
    test(Property::from_name(name), Lexer::tokenize(value, &arena).unwrap())
}

fn understood_by(query: &str, declaration: &str) -> bool {
    let targets = Targets::from(Browsers::from_queries(&[query]).unwrap());
    check(declaration, |property, value| is_understood(property, value, &targets))
}

#[test]
fn valid_values() {
    for declaration in [
        "margin: 0 AUTO -1.5Em 2%",
        "font: italic small-caps 700 12px/1.5 Helvetica Neue, \"A\", serif",
        "background: url(a) right 1px top / 50% auto no-repeat, linear-gradient(to top, red, 10%, blue) #fff",
        "grid-template-columns: [a b] repeat(auto-fill, minmax(1px, 1fr)) [c]",
        "grid-template-areas: \"a a .\" \"a a...\"",
        "width: calc((100% - 2 * 1em) / 3)",
        "width: calc(1px * 1em / 1vw)",
        "color: rgb(from red calc(r / 2) g b / alpha)",
        "rotate: atan2(1, 2)",
        "float: snap-block",
        "width: var(--a) b c",
        "top: revert-layer",
        "--a: { b }",
    ] {
        assert!(check(declaration, matches), "{declaration}");
    }
}

#[test]
fn invalid_values() {
    for declaration in [
        "width: 30",
        "width:",
        "padding: -1px",
        "margin: 0 0 0 0 0",
        "z-index: 1.0",
        "font-weight: 1001",
        "font-style: oblique 1turn",
        "color: #12345",
        "color: rgb(1, 2%, 3)",
        "color: rgb(1, 2, 3,)",
        "color: rgb(calc(r) 0 0)",
        "width: calc(1px + 1)",
        "width: calc(1px+ 1px)",
        "width: calc(1px * 1px)",
        "width: clamp(1px, 2px)",
        "border-width: calc(1px + 1%)",
        "transition: a 1s,",
        "font-family: a, inherit",
        "grid-template-areas: \"a b a\"",
        "grid-template-areas: \"a b\" \"c\"",
        "top: inherit 0",
        "top: var(a)",
        "colour: red",
    ] {
        assert!(!check(declaration, matches), "{declaration}");
        assert!(!understood_by("chrome 140", declaration), "{declaration}");
    }
}

#[test]
fn each_part_of_a_value_counts_from_its_own_date() {
    for (declaration, before, from) in [
        ("inset: 0", "chrome 86", "chrome 87"),
        ("display: flow-root", "safari 12", "safari 13"),
        ("display: block flex", "chrome 114", "chrome 115"),
        ("overflow: hidden auto", "safari 13", "safari 13.1"),
        ("height: 100dvh", "chrome 107", "chrome 108"),
        ("height: calc(1px + 100dvh)", "chrome 107", "chrome 108"),
        ("width: min(1px, 1em)", "firefox 74", "firefox 75"),
        ("opacity: 50%", "chrome 77", "chrome 78"),
        ("font-weight: 450", "chrome 61", "chrome 62"),
        ("color: #0008", "chrome 61", "chrome 62"),
        ("color: rgb(0 0 0)", "chrome 64", "chrome 65"),
        ("color: rgba(0, 0, 0, .5)", "ie 8", "ie 9"),
        ("color: var(--a)", "ie 11", "chrome 49"),
        ("top: unset", "chrome 40", "chrome 41"),
        ("flex: 1 1 0", "ie 11", "chrome 95"),
        ("box-shadow: 0 0 oklch(50% .1 0)", "chrome 110", "chrome 111"),
        ("background: linear-gradient(red 1% 2%, blue)", "chrome 70", "chrome 71"),
        ("transition: display 1s allow-discrete", "chrome 116", "chrome 117"),
        ("text-decoration: underline red", "safari 18", "firefox 60"),
    ] {
        assert!(!understood_by(before, declaration), "{declaration} in {before}");
        assert!(understood_by(from, declaration), "{declaration} in {from}");
    }
}

#[test]
fn everyday_values_are_understood_without_targets() {
    for declaration in [
        "border: none",
        "border-top: 1px solid rgba(0, 0, 0, .1)",
        "text-align: left",
        "display: flex",
        "flex: 1 1 auto",
        "font-family: Segoe UI, system-ui, sans-serif",
        "animation: spin 1s linear infinite",
        "transition: opacity .2s ease-out, color .1s",
        "background: url(a) no-repeat right 1px center / 1em",
        "transform: translate(-50%, 0) rotate(45deg)",
        "clip: rect(0, 0, 0, 0)",
        "content: \"(\" attr(title) \")\"",
    ] {
        assert!(
            check(declaration, |property, value| is_understood(property, value, &Targets::default())),
            "{declaration}"
        );
    }
}

#[test]
fn what_browsers_refuse_is_not_understood() {
    for declaration in [
        "float: snap-block",
        "transition: none, top 1s",
        "animation: infinite 2",
        "flex: 0 1 2",
        "font-family: serif x",
        "grid-template-columns: repeat(auto-fit, 1fr)",
        "background: radial-gradient(circle 10%, red, blue)",
        "color: red\\9",
        "width: env(a) !ie",
    ] {
        assert!(!understood_by("chrome 140", declaration), "{declaration}");
    }
}

#[test]
fn long_and_ambiguous_values_end() {
    let shadows = vec!["1px 1px red"; 5000].join(",");
    assert!(check(&format!("box-shadow:{shadows}"), matches));
    let layers = vec!["none 1s normal"; 500].join(",");
    assert!(!check(&format!("animation:{layers} 1px"), matches));
    assert!(!check(&format!("grid-template-columns:{} 1s", "[a] 1px ".repeat(5000)), matches));
    let nested = format!("{}1px{}", "color-mix(in srgb, red, ".repeat(120), ")".repeat(120));
    assert!(!check(&format!("color:{nested}"), matches));
}

#[test]
fn long_track_lists_and_gradients_match() {
    let values = [
        format!("grid-template-columns:{}[b]", "[a] 1px ".repeat(5000)),
        format!("grid-template-rows:repeat(2,{})", "[a] minmax(0,1fr) ".repeat(5000)),
        format!("grid-template:{}/ 1fr", "[a] 'b' 1px ".repeat(5000)),
        format!("background:linear-gradient({}blue)", "red 1% 2%,3%,".repeat(5000)),
        format!("background-image:conic-gradient({}blue)", "rgb(0 0 0) 1deg,".repeat(5000)),
    ];
    for value in values {
        assert!(check(&value, matches), "{}", &value[..40]);
    }
}
