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
