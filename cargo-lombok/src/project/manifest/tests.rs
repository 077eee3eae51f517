use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::*;

fn manifest(text: &str) -> Manifest {
    Manifest::parse(TextFile::new("Cargo.toml".into(), text.to_owned())).unwrap()
}

fn edited(text: &str, edit: impl FnOnce(&mut Manifest) -> Result<()>) -> String {
    let mut manifest = manifest(text);
    edit(&mut manifest).unwrap();
    manifest.document.raw().to_owned()
}

#[test]
fn a_dependency_is_added_in_the_style_of_its_table() {
    let path = KeyPath::new(["dependencies", "m"]);
    for (before, after) in [
        ("[dependencies]", "[dependencies]\nm = 1"),
        (
            "[dependencies]\na = 0 # a\n# z\nz = 0\n",
            "[dependencies]\na = 0 # a\nm = 1\n# z\nz = 0\n",
        ),
        (
            "[dependencies]\n  z = 0\n",
            "[dependencies]\n  m = 1\n  z = 0\n",
        ),
        (
            "[dependencies]\r\nz = 0\r\na = 0\r\n",
            "[dependencies]\r\nz = 0\r\na = 0\r\nm = 1\r\n",
        ),
        (
            "[dependencies.a]\nx = 0\n#y = 0\n",
            "[dependencies.a]\nx = 0\n#y = 0\n\n[dependencies]\nm = 1\n",
        ),
        (
            "dependencies.a = 0\nx = 0\n",
            "dependencies.a = 0\ndependencies.m = 1\nx = 0\n",
        ),
        ("dependencies = {}", "dependencies = { m = 1 }"),
        (
            "dependencies = { z = 0 }",
            "dependencies = { m = 1, z = 0 }",
        ),
        (
            "dependencies = { a.x = 0 }",
            "dependencies = { a.x = 0, m = 1 }",
        ),
    ] {
        assert_eq!(edited(before, |manifest| manifest.set(&path, 1)), after);
    }
}

#[test]
fn every_spelling_of_a_table_can_be_removed() {
    let path = KeyPath::new(["d", "m"]);
    for (before, after) in [
        (
            "[d]\na = 0\nm = { x = [\n1,\n] } # m\nz = 0",
            "[d]\na = 0\nz = 0",
        ),
        ("[d]\nm.x = 0\na = 0\nm.y = 0\n", "[d]\na = 0\n"),
        ("[p]\n\n[d.m]\nx = 0\n\n[q]\n", "[p]\n\n[q]\n"),
        ("[d.m]\nx = 0\n[q]\n", "[q]\n"),
        ("d = { m = 0, z = 0 }", "d = { z = 0 }"),
        ("d = { m.x = 0, a = 0, m.y = 0 }", "d = { a = 0 }"),
    ] {
        assert_eq!(edited(before, |manifest| manifest.remove(&path)), after);
    }
}

#[test]
fn an_array_keeps_its_shape() {
    let path = KeyPath::new(["x"]);
    for (before, after) in [
        ("x = []", "x = [\"n\"]"),
        ("x = ['a']", "x = ['a', \"n\"]"),
        ("x = [\n  'a', # a\n]", "x = [\n  'a', # a\n  \"n\",\n]"),
    ] {
        assert_eq!(edited(before, |manifest| manifest.push(&path, "n")), after);
        assert_eq!(
            edited(after, |manifest| manifest.retain(&path, |item| item != "n")),
            before
        );
    }
}

/// Manifests in many spellings, with mixed line ends.
fn manifests() -> impl Strategy<Value = String> {
    let entries = vec![
        "a = '1' # é",
        "# about b\n  \"b\" = { version = \"1\", features = [\n\"x\", # ]\n] }",
        "c.version = '1'\nd = '1'\nc.optional = true",
        "",
        "y = \"\"\"\n[dependencies]\n\"\"\"",
        "z='1'",
    ];
    let dependencies = subsequence(entries, 0..=6)
        .prop_map(|lines| format!("[ dependencies ] # d\n{}", lines.join("\n")));
    let package = select(vec![
        "[package]\nname = 'p'\n# publish = false",
        "[package]\nmetadata.docs.all = true\nname = 'p'",
        "[package]\nmetadata = { docs = {} }",
        "[package]\nname = 'p'\n\n[package.metadata.docs]",
    ]);
    let others = vec![
        "[dependencies.k]\nversion = '1'",
        "[[bin]]\nname = 'b'",
        "[features]\n# end",
        "\n",
    ];
    let sections = (
        package,
        prop::option::of(dependencies),
        subsequence(others, 0..=4),
    )
        .prop_map(|(package, dependencies, others)| {
            others
                .into_iter()
                .chain([package])
                .map(str::to_owned)
                .chain(dependencies)
                .collect::<Vec<_>>()
        });
    let line_ends = prop::collection::vec(select(vec!["\n", "\r\n"]), 1..3);
    (sections.prop_shuffle(), line_ends).prop_map(|(sections, line_ends)| {
        let text = sections.join("\n");
        let lines = text.split_inclusive('\n').zip(line_ends.iter().cycle());
        lines.map(|(line, end)| line.replace('\n', end)).collect()
    })
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn an_edit_keeps_every_other_byte(
        before in manifests(),
        path in select(vec![
            KeyPath::new(["dependencies", "lombok-rt"]),
            KeyPath::new(["dev-dependencies", "odd \"key\""]),
            KeyPath::new(["package", "metadata", "lombok", "snapshots"]),
        ]),
        value in "\\PC*",
    ) {
        let after = edited(&before, |manifest| manifest.set(&path, value.as_str()));

        let stored = manifest(&after).get(&path).and_then(Item::as_str).map(str::to_owned);
        prop_assert_eq!(stored, Some(value));
        let shared = before.bytes().zip(after.bytes()).take_while(|(a, b)| a == b).count();
        prop_assert!(after.as_bytes().ends_with(&before.as_bytes()[shared..]), "{}", after);

        let had_table = manifest(&before).get(&path.parent()).is_some();
        let added = if had_table { path.clone() } else { path.parent() };
        let restored = edited(&after, |manifest| manifest.remove(&added));
        let gained_header = restored.matches("[dependencies]").count() > before.matches("[dependencies]").count();
        prop_assert!(gained_header || restored == before, "{}", restored);
    }
}
