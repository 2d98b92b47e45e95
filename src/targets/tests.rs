use super::*;

fn targets(query: &str) -> Targets {
    Browsers::from_queries(&[query]).unwrap().into()
}

#[test]
fn queries_give_the_oldest_version_of_each_browser() {
    let browsers =
        Browsers::from_queries(&["chrome >= 90, ios_saf 15.2-15.3", "ie 11, op_mini all"]).unwrap();
    let expected = Browsers {
        chrome: Some(90 << 16),
        ios_saf: Some(15 << 16 | 2 << 8),
        ie: Some(11 << 16),
        ..Browsers::NONE
    };
    assert_eq!(browsers, expected);
}

#[test]
fn a_bad_query_is_quoted() {
    let error = Browsers::from_queries(&["netscape 4"]).unwrap_err();
    assert!(error.to_string().starts_with("Invalid browserslist query \"netscape 4\": "), "{error}");
}

#[test]
fn without_targets_fallbacks_for_ie_stay_and_nothing_is_lowered() {
    let none = Targets::default();
    assert!(none.may_emit(Support::HEX_ALPHA) && !none.all_accept(Support::HEX_ALPHA));
    assert!(!none.may_emit(Support::IS_SELECTOR));
    assert!(!none.lowers(Features::all()));
}

#[test]
fn every_target_must_have_a_feature() {
    assert!(targets("chrome 88").all_accept(Support::IS_SELECTOR));
    assert!(!targets("chrome 87").all_accept(Support::IS_SELECTOR));
    assert!(!targets("chrome 88, safari 13").all_accept(Support::IS_SELECTOR));
    assert!(!Targets::from(Browsers { chrome: Some(u32::MAX), ..Browsers::NONE }).all_accept(Support::NEVER));
}

#[test]
fn include_wins_over_exclude() {
    let old = *targets("chrome 60").browsers();
    let hex = Features::HEX_ALPHA_COLORS;
    assert!(Targets::from(old).lowers(hex));
    assert!(!Targets::new(old, Features::empty(), hex).lowers(hex));
    let forced = Targets::new(Browsers::NONE, hex, hex);
    assert!(forced.lowers(hex) && !forced.may_emit(Support::HEX_ALPHA) && forced.may_emit(Support::RGBA));
}
