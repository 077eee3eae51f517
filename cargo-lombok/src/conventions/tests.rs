use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::*;
use crate::project::config::Resolver;
use crate::syntax::declaration;
use crate::syntax::text::TextFile;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    "lombok.accessors.chain = true", "lombok.accessors.fluent = false", "lombok.accessors.prefix += m_",
    "lombok.getter.noIsPrefix = false", "lombok.builder.className = *Maker", "lombok.copyableAnnotations += inline",
    "lombok.toString.includeFieldNames = false", "lombok.toString.callSuper = call", "lombok.log.fieldName = logger",
];

fn declarations() -> impl Strategy<Value = String> {
    let on_type = vec![
        "@Data",
        "@Builder()",
        "@With",
        "@Log",
        "@Getter(copy,)",
        "@ToString(/* a */)",
        "// b\n",
    ];
    let on_field = vec![
        "@Singular",
        "@Setter(pub(crate))",
        "@Getter(none)",
        "@Final",
        "@Super",
        "#[inline]",
        "/// c\n",
    ];
    let names = vec![
        "m_size", "size", "m_type", "on", "is_on", "tags", "m_tags", "set_on", "m_new",
    ];
    let field = (
        subsequence(on_field, 0..3).prop_shuffle(),
        select(&["bool", "Vec<u8>"][..]),
    );
    let parts = (
        subsequence(on_type, 0..7).prop_shuffle(),
        subsequence(names, 0..6),
        prop::collection::vec(field, 6),
    );
    parts.prop_map(|(on_type, names, fields)| {
        let fields = names
            .iter()
            .zip(fields)
            .map(|(name, (head, ty))| format!("{} {name}: {ty},", head.join(" ")));
        format!(
            "{} struct A {{ {} }}",
            on_type.join(" "),
            fields.collect::<String>()
        )
    })
}

fn fixed(text: &str, config: &Config) -> String {
    let file = SourceFile::new(TextFile::new("/lib.rs".into(), text.to_owned())).unwrap();
    let items = declaration::parse(text, 0..text.len()).unwrap();
    fill(
        text,
        &gaps(&file, &items[0], config, &Neighbours::default()),
    )
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn filling_only_inserts_and_leaves_no_gap(text in declarations(), keys in subsequence(KEYS, 0..=KEYS.len())) {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("lombok.config"), keys.join("\n")).unwrap();
        let config = Resolver::default().for_folder(folder.path().try_into().unwrap()).unwrap();

        let once = fixed(&text, &config);
        let mut rest = once.chars();
        prop_assert!(text.chars().all(|kept| rest.any(|found| found == kept)), "{once}");
        prop_assert_eq!(fixed(&once, &config), once);
    }
}
