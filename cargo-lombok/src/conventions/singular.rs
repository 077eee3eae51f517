//! The singular of an English plural. Where the spelling cannot tell, there is no answer.

/// Whole words.
#[rustfmt::skip]
const IRREGULAR: &[(&str, &str)] = &[
    ("analyses", "analysis"), ("appendices", "appendix"), ("axes", "axis"), ("calves", "calf"),
    ("children", "child"), ("crises", "crisis"), ("criteria", "criterion"), ("diagnoses", "diagnosis"),
    ("elves", "elf"), ("feet", "foot"), ("geese", "goose"), ("halves", "half"), ("hypotheses", "hypothesis"),
    ("indices", "index"), ("knives", "knife"), ("leaves", "leaf"), ("lives", "life"), ("loaves", "loaf"),
    ("matrices", "matrix"), ("men", "man"), ("mice", "mouse"), ("parentheses", "parenthesis"),
    ("people", "person"), ("quizzes", "quiz"), ("radii", "radius"), ("shelves", "shelf"), ("teeth", "tooth"),
    ("theses", "thesis"), ("thieves", "thief"), ("vertices", "vertex"), ("wives", "wife"), ("wolves", "wolf"),
    ("women", "woman"),
];

/// Singulars that take just an `s`, though their plural looks as if it took more, or like none.
#[rustfmt::skip]
const TAKE_S: &[&str] = &[
    "api", "cache", "calorie", "cookie", "cpu", "emoji", "gpu", "headache", "lie", "menu", "movie", "niche",
    "pie", "selfie", "sku", "taxi", "tie", "tranche", "trie", "uri", "wiki", "zombie",
];

/// Singulars that take `es`, though their plural looks as if it took just an `s`.
#[rustfmt::skip]
const TAKE_ES: &[&str] = &[
    "alias", "bias", "bonus", "bus", "campus", "canvas", "echo", "gas", "hero", "lens", "potato", "status",
    "tomato", "veto", "virus",
];

/// Words in `s` that have no singular of their own.
const UNCHANGING: &[&str] = &["news", "series", "species"];

/// The singular of a snake_case name, whose last word is the plural.
pub fn singular(name: &str) -> Option<String> {
    let (head, word) = name.split_at(name.rfind('_').map_or(0, |index| index + 1));
    let ends_in = |endings: &[&str]| endings.iter().any(|ending| word.ends_with(ending));
    let listed =
        |suffix: &str, list: &[&str]| word.strip_suffix(suffix).filter(|stem| list.contains(stem));

    let irregular = IRREGULAR
        .iter()
        .find(|(plural, _)| *plural == word)
        .map(|&(_, one)| one);
    let one = if let Some(one) = irregular.or(listed("s", TAKE_S)).or(listed("es", TAKE_ES)) {
        one.to_owned()
    } else if ends_in(&["ss", "us", "is"]) || UNCHANGING.contains(&word) || TAKE_ES.contains(&word)
    {
        return None;
    } else if let Some(stem) = word.strip_suffix("ies") {
        format!("{stem}y")
    } else if ends_in(&["sses", "shes", "ches", "xes", "zzes"]) {
        word.strip_suffix("es")?.to_owned()
    } else {
        word.strip_suffix('s')?.to_owned()
    };
    (!one.is_empty()).then(|| format!("{head}{one}"))
}

#[test]
fn plurals_give_their_singular_and_other_words_nothing() {
    let pairs = "tags tag, entries entry, caches cache, matches match, boxes box, addresses address, cookies cookie, \
                 user_ids user_id, old_statuses old_status, children child, houses house, sizes size, moves move, \
                 heroes hero, shoes shoe, keys key, uris uri, wolves wolf";
    for (plural, one) in pairs.split(", ").filter_map(|pair| pair.split_once(' ')) {
        assert_eq!(singular(plural).as_deref(), Some(one));
    }
    for word in [
        "fish", "data", "news", "status", "address", "analysis", "alias", "s", "tags_",
    ] {
        assert_eq!(singular(word), None);
    }
}
