//! The table of annotations: one row for each that the runtime accepts.

/// What the tool knows about one annotation.
#[derive(Debug)]
pub struct AnnotationInfo {
    /// As written after the `@`.
    pub name: &'static str,
    /// Each `X` whose `lombok.X.flagUsage` key covers it: its own first, then its group's.
    pub features: &'static [&'static str],
}

const fn row(name: &'static str, features: &'static [&'static str]) -> AnnotationInfo {
    AnnotationInfo { name, features }
}

pub const ANNOTATIONS: &[AnnotationInfo] = &[
    row("Accessors", &["accessors", "experimental"]),
    row(
        "AllArgsConstructor",
        &["allArgsConstructor", "anyConstructor"],
    ),
    row("Builder", &["builder"]),
    row("Builder.Default", &[]),
    row("Builder.Exclude", &[]),
    row("Builder.Setter", &[]),
    row("Constants", &[]),
    row("Data", &["data"]),
    row("Delegatable", &["delegate", "experimental"]),
    row("Delegate", &["delegate", "experimental"]),
    row("EqualsAndHashCode", &["equalsAndHashCode"]),
    row("EqualsAndHashCode.Exclude", &[]),
    row("EqualsAndHashCode.Include", &[]),
    row("ExtensionMethod", &["extensionMethod", "experimental"]),
    row("FieldDefaults", &["fieldDefaults", "experimental"]),
    row(
        "FieldNameConstants",
        &["fieldNameConstants", "experimental"],
    ),
    row("FieldNameConstants.Exclude", &[]),
    row("FieldNameConstants.Include", &[]),
    row("Final", &[]),
    row("Getter", &["getter"]),
    row("Into", &[]),
    row("Jacksonized", &["jacksonized", "experimental"]),
    row("Locked", &["locked"]),
    row("Locked.Read", &["locked"]),
    row("Locked.Write", &["locked"]),
    row("Log", &["log"]),
    row(
        "NoArgsConstructor",
        &["noArgsConstructor", "anyConstructor"],
    ),
    row("NonFinal", &[]),
    row("NonNull", &["nonNull"]),
    row("PackagePrivate", &[]),
    row(
        "RequiredArgsConstructor",
        &["requiredArgsConstructor", "anyConstructor"],
    ),
    row("Setter", &["setter"]),
    row("Singular", &[]),
    row("SneakyThrows", &["sneakyThrows"]),
    row("StandardException", &["standardException"]),
    row("Super", &[]),
    row("SuperBuilder", &["superBuilder", "experimental"]),
    row("Synchronized", &["synchronized"]),
    row("ToString", &["toString"]),
    row("ToString.Exclude", &[]),
    row("ToString.Include", &[]),
    row("ToString.Mask", &[]),
    row("Transient", &[]),
    row("UtilityClass", &["utilityClass", "experimental"]),
    row("Validate", &[]),
    row("Value", &["value"]),
    row("Values", &[]),
    row("With", &["with"]),
    row("WithBy", &["withBy", "experimental"]),
];

pub fn find(name: &str) -> Option<&'static AnnotationInfo> {
    ANNOTATIONS.iter().find(|info| info.name == name)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::ANNOTATIONS;
    use crate::syntax::tokens::{self, Token};

    /// The names in the tables of the runtime's `annotations!` calls, where `@A.B` is `[A B]`.
    fn accepted_by_the_runtime() -> BTreeSet<String> {
        let mut names = BTreeSet::new();
        for (_, text) in lombok_rt::__source::FILES
            .iter()
            .filter(|(path, _)| path.ends_with(".rs"))
        {
            let file = tokens::lex_file(text).unwrap();
            let calls = (0..file.len()).filter_map(|index| tokens::macro_call(&file[index..]));
            for call in calls.filter(|call| call.path == ["annotations"]) {
                tokens::each_suffix(call.input.children().unwrap(), &mut |rest| {
                    if let [colon, name, comma, ..] = rest
                        && colon.is_punct(':')
                        && comma.is_punct(',')
                    {
                        let words = name.children().unwrap().iter().filter_map(Token::word);
                        names.insert(Vec::from_iter(words).join("."));
                    }
                });
            }
        }
        names
    }

    #[test]
    fn the_table_has_what_the_runtime_accepts_and_no_more() {
        let table: Vec<&str> = ANNOTATIONS.iter().map(|info| info.name).collect();
        assert_eq!(table, Vec::from_iter(accepted_by_the_runtime()));
    }
}
