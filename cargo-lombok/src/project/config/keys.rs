//! Every key of `lombok.config`, and the values that each takes.

use std::collections::BTreeSet;
use std::sync::LazyLock;

use heck::ToSnakeCase;

use crate::syntax::annotation::ANNOTATIONS;
use crate::syntax::names;

pub const STOP_BUBBLING: &str = "config.stopBubbling";
pub const CHAIN: &str = "lombok.accessors.chain";
pub const FLUENT: &str = "lombok.accessors.fluent";
pub const PREFIX: &str = "lombok.accessors.prefix";
pub const BUILDER_NAME: &str = "lombok.builder.className";
pub const COPYABLE: &str = "lombok.copyableAnnotations";
pub const EQUALS_CALL_SUPER: &str = "lombok.equalsAndHashCode.callSuper";
pub const CONSTANTS_NAME: &str = "lombok.fieldNameConstants.innerTypeName";
pub const NO_IS_PREFIX: &str = "lombok.getter.noIsPrefix";
pub const LOG_NAME: &str = "lombok.log.fieldName";
pub const SINGULAR_AUTO: &str = "lombok.singular.auto";
pub const TEXT_CALL_SUPER: &str = "lombok.toString.callSuper";
pub const INCLUDE_FIELD_NAMES: &str = "lombok.toString.includeFieldNames";
pub const ONLY_INCLUDED: &str = "lombok.toString.onlyExplicitlyIncluded";

/// Features that are options of an annotation, and so have no row in the table of annotations.
pub const LAZY_GETTER: &str = "getter.lazy";
pub const ON_X: &str = "onX";
/// The feature that is a macro of its own.
pub const CLEANUP: &str = "cleanup";

#[derive(Debug)]
pub struct Key {
    pub name: String,
    pub kind: Kind,
    /// What it does. `None` for a key that only means something in Java.
    pub effect: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Choice(&'static [&'static str]),
    Identifier,
    /// A type's name, in which `*` stands for another's.
    Pattern,
    Text,
    TextList,
    PathList,
}

const BOOLEAN: Kind = Kind::Choice(&["true", "false"]);
const CALL_SUPER: Kind = Kind::Choice(&["call", "skip", "warn"]);
const FLAG_USAGE: Kind = Kind::Choice(&["warning", "error", "allow"]);

#[rustfmt::skip]
const EFFECTIVE: &[(&str, Kind, &str)] = &[
    (STOP_BUBBLING, BOOLEAN, "Read no lombok.config above this folder."),
    (CHAIN, BOOLEAN, "true: named setters return `&mut Self`."),
    (FLUENT, BOOLEAN, "false: setters and withers are named `set_x` and `with_x`. true: `new-type` names none."),
    (PREFIX, Kind::TextList, "Prefixes of fields that accessors and builder methods leave out."),
    (BUILDER_NAME, Kind::Pattern, "The name of a struct's builder; `*` stands for the struct's."),
    (COPYABLE, Kind::PathList, "Attributes of a field that its accessors get too."),
    (EQUALS_CALL_SUPER, CALL_SUPER, "Whether `@EqualsAndHashCode` has `call_super` where there is a `@Super` field."),
    (CONSTANTS_NAME, Kind::Identifier, "The name of the constant that `@FieldNameConstants` adds."),
    (NO_IS_PREFIX, BOOLEAN, "false: the getter of a `bool` is named `is_x`."),
    (LOG_NAME, Kind::Identifier, "The name of the constant that `@Log` adds."),
    (SINGULAR_AUTO, BOOLEAN, "false: the tool never works out a singular by itself."),
    (TEXT_CALL_SUPER, CALL_SUPER, "Whether `@ToString` has `call_super` where there is a `@Super` field."),
    (INCLUDE_FIELD_NAMES, BOOLEAN, "false: `@ToString` prints values without their names."),
    (ONLY_INCLUDED, BOOLEAN, "true: `@ToString` prints only fields that are marked for it."),
];

#[rustfmt::skip]
const JAVA_ONLY: &[(Kind, &[&str])] = &[
    (BOOLEAN, &[
        "dangerousconfig.lombok.disable", "lombok.accessors.makeFinal", "lombok.addGeneratedAnnotation",
        "lombok.addJakartaGeneratedAnnotation", "lombok.addJavaxGeneratedAnnotation",
        "lombok.addLombokGeneratedAnnotation", "lombok.addSuppressWarnings",
        "lombok.anyConstructor.addConstructorProperties", "lombok.anyConstructor.suppressConstructorProperties",
        "lombok.copyJacksonAnnotationsToAccessors", "lombok.equalsAndHashCode.doNotUseGetters",
        "lombok.extern.findbugs.addSuppressFBWarnings", "lombok.fieldDefaults.defaultFinal",
        "lombok.fieldDefaults.defaultPrivate", "lombok.fieldNameConstants.uppercase", "lombok.log.fieldIsStatic",
        "lombok.noArgsConstructor.extraPrivate", "lombok.singular.useGuava", "lombok.toString.doNotUseGetters",
    ]),
    (Kind::Choice(&["basic", "beanspec"]), &["lombok.accessors.capitalization"]),
    (
        Kind::Choice(&["null_pointer_exception", "illegal_argument_exception", "assertion", "jdk", "guava"]),
        &["lombok.nonNull.exceptionType"],
    ),
    (Kind::Text, &["checkerframework", "lombok.addNullAnnotations", "lombok.log.custom.declaration"]),
    (Kind::TextList, &["lombok.jacksonized.jacksonVersion"]),
];

#[rustfmt::skip]
const JAVA_ONLY_FEATURES: &[&str] = &[
    "helper", "log.apacheCommons", "log.custom", "log.flogger", "log.javaUtilLogging", "log.jbosslog",
    "log.log4j", "log.log4j2", "log.slf4j", "log.xslf4j", "val", "var",
];

/// Sorted by name, whatever its letter case.
pub static KEYS: LazyLock<Vec<Key>> = LazyLock::new(|| {
    let key = |name: &str, kind, effect| Key {
        name: name.to_owned(),
        kind,
        effect,
    };
    let mut keys: Vec<Key> = EFFECTIVE
        .iter()
        .map(|&(name, kind, effect)| key(name, kind, Some(effect.to_owned())))
        .collect();
    for (kind, names) in JAVA_ONLY {
        keys.extend(names.iter().map(|name| key(name, *kind, None)));
    }
    let features: BTreeSet<&str> = ANNOTATIONS
        .iter()
        .flat_map(|info| info.features)
        .copied()
        .collect();
    for feature in features.into_iter().chain([LAZY_GETTER, ON_X, CLEANUP]) {
        let effect = format!("What `verify` says to a use of {}.", spellings(feature));
        keys.push(key(&flag_usage(feature), FLAG_USAGE, Some(effect)));
    }
    keys.extend(
        JAVA_ONLY_FEATURES
            .iter()
            .map(|feature| key(&flag_usage(feature), FLAG_USAGE, None)),
    );
    keys.sort_by_cached_key(|key| key.name.to_lowercase());
    keys
});

pub fn find(name: &str) -> Option<&'static Key> {
    KEYS.iter().find(|key| key.name.eq_ignore_ascii_case(name))
}

/// The name of the key that allows or forbids `feature`.
pub fn flag_usage(feature: &str) -> String {
    format!("lombok.{feature}.flagUsage")
}

fn spellings(feature: &str) -> String {
    match feature {
        LAZY_GETTER => "`@Getter(lazy = ..)`".to_owned(),
        ON_X => "`on_method`, `on_param`, `on_constructor`".to_owned(),
        CLEANUP => "`cleanup!`".to_owned(),
        _ => {
            let covered = ANNOTATIONS
                .iter()
                .filter(|info| info.features.contains(&feature));
            covered
                .map(|info| format!("`@{}`", info.name))
                .collect::<Vec<_>>()
                .join(", ")
        }
    }
}

impl Kind {
    pub fn is_list(self) -> bool {
        matches!(self, Self::TextList | Self::PathList)
    }

    /// What a value, or an item of a list, must be.
    pub fn expectation(self) -> String {
        match self {
            Self::Choice(choices) => format!("one of {}", choices.join(", ")),
            Self::Identifier => "an identifier".to_owned(),
            Self::Pattern => "a type name, such as *Builder".to_owned(),
            Self::Text | Self::TextList => "any text".to_owned(),
            Self::PathList => "an attribute's path".to_owned(),
        }
    }

    /// `text` in its usual spelling, if it is a value of this kind.
    pub fn accept(self, text: &str) -> Option<String> {
        let is_valid = match self {
            Self::Choice(choices) => {
                let is_meant = |choice: &&&str| {
                    choice.eq_ignore_ascii_case(text)
                        || (names::is_word(text) && **choice == text.to_snake_case())
                };
                return choices
                    .iter()
                    .find(is_meant)
                    .map(|&choice| choice.to_owned());
            }
            Self::Identifier => names::is_word(text) && names::is_word(&text.to_snake_case()),
            Self::Pattern => names::is_identifier(&text.replace('*', "T")),
            Self::Text | Self::TextList => true,
            Self::PathList => attribute_path(text).split("::").all(names::is_word),
        };
        is_valid.then(|| text.to_owned())
    }
}

/// An item of [`COPYABLE`] as Rust spells it. Java's dots are taken too.
pub fn attribute_path(item: &str) -> String {
    item.strip_suffix('.').unwrap_or(item).replace('.', "::")
}
