use super::*;

#[test]
fn every_name_finds_its_property() {
    for property in Property::known() {
        assert_eq!(Property::from_name(property.name()), property);
        assert_eq!(Property::from_name(&property.name().to_ascii_uppercase()), property);
    }
    for (name, property) in [
        ("--a", Property::Custom),
        ("--", Property::Unknown),
        ("", Property::Unknown),
        ("margin\rtop", Property::Unknown),
        ("mārgin", Property::Unknown),
    ] {
        assert_eq!(Property::from_name(name), property, "{name:?}");
    }
}

#[test]
fn properties_that_may_compete_share_a_slot() {
    for (a, b, expected) in [
        ("margin", "margin-top", true),
        ("margin-left", "margin-top", false),
        ("margin-inline-start", "margin-top", true),
        ("-webkit-margin-start", "margin-left", true),
        ("inline-size", "height", true),
        ("border", "border-image-source", true),
        ("border", "border-radius", false),
        ("font", "line-height", true),
        ("word-wrap", "overflow-wrap", true),
        ("grid-gap", "column-gap", true),
        ("page-break-after", "-webkit-column-break-after", true),
        ("-ms-flex-align", "place-items", true),
        ("-o-transition", "-moz-transition-delay", true),
    ] {
        let [a, b] = [a, b].map(Property::from_name);
        assert_eq!(a.touches().iter().any(|slot| b.touches().contains(slot)), expected, "{a:?} and {b:?}");
    }
}

#[test]
fn a_slot_belongs_to_one_family() {
    let mut families = [None; SLOT_COUNT];
    for property in Property::known() {
        assert!(usize::from(property.family()) < FAMILY_COUNT);
        for &slot in property.touches() {
            assert_eq!(*families[usize::from(slot)].get_or_insert(property.family()), property.family());
        }
        for longhand in property.sets().iter().chain(property.resets()) {
            assert!(longhand.touches().iter().all(|slot| property.touches().contains(slot)), "{property:?}");
        }
    }
}

#[test]
fn pseudo_classes_are_known_in_their_own_form_only() {
    assert_eq!(pseudo_class("is", true), Some(Support::IS_SELECTOR));
    assert_eq!(pseudo_class("is", false), None);
    assert_eq!(pseudo_class("hover", true), None);
    assert_eq!(pseudo_class("local-link", false), Some(Support::NEVER));
    assert_eq!(pseudo_element("-moz-selection", false), None);
}

#[test]
fn no_classic_pseudo_has_a_prefixed_form() {
    for form in &prefixes::SELECTORS {
        let name = form.standard.trim_start_matches(':');
        let support = pseudo_class(name, false).or(pseudo_element(name, false)).unwrap();
        assert!(!support.is_met_by(&CLASSIC), "{name}");
    }
}
