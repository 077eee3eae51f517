//! What the annotations of a struct come to, as far as the conventions need to know.

use crate::syntax::declaration::{Annotation, AnnotationOption, Declaration};

/// The annotations that give a field a method of its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Accessor {
    Getter,
    Setter,
    With,
}

impl Accessor {
    pub const ALL: [Self; 3] = [Self::Getter, Self::Setter, Self::With];

    pub fn annotation(self) -> &'static str {
        match self {
            Self::Getter => "Getter",
            Self::Setter => "Setter",
            Self::With => "With",
        }
    }

    /// The annotation whose options hold for `field`: its own wholly replaces the type's.
    pub fn governing<'a>(
        self,
        item: &'a Declaration,
        field: &'a Declaration,
    ) -> Option<&'a Annotation> {
        (field.annotation(self.annotation())).or(item.annotation(self.annotation()))
    }

    /// Whether `field` of `item` has this accessor.
    pub fn reaches(self, item: &Declaration, field: &Declaration) -> bool {
        let is_barred = match self {
            Self::Getter => false,
            Self::Setter => is_lazy(field) || is_final(item, field),
            Self::With => is_lazy(field),
        };
        let is_asked_for = match field.annotation(self.annotation()) {
            Some(own) => is_on(own),
            None => generates(item, self.annotation()) && !is_positional(field),
        };
        is_asked_for && !is_barred && !has(field, "Transient")
    }
}

/// Whether `item` has `annotation`, in so many words or as a part of `@Data` or `@Value`.
pub fn generates(item: &Declaration, annotation: &str) -> bool {
    match (item.annotation(annotation), annotation) {
        (Some(own), _) => is_on(own),
        (None, "Getter" | "ToString" | "EqualsAndHashCode") => {
            has(item, "Data") || has(item, "Value")
        }
        (None, "Setter") => has(item, "Data"),
        (None, _) => false,
    }
}

/// The options that `item` gives the accessors made by `annotation`, also through a bundle.
pub fn options_for_fields<'a>(
    item: &'a Declaration,
    annotation: &str,
) -> Vec<&'a AnnotationOption> {
    let sources: &[&str] = match annotation {
        "Getter" => &["Getter", "Data", "Value"],
        "Setter" => &["Setter", "Data"],
        "With" => &["With"],
        _ => &[],
    };
    let source = sources.iter().find_map(|name| item.annotation(name));
    (source.iter().flat_map(|source| &source.options))
        .filter(|option| !["static_constructor", "view"].contains(&option.key.as_str()))
        .collect()
}

/// The name of the annotation that gives `item` a builder.
pub fn builder(item: &Declaration) -> Option<&'static str> {
    ["Builder", "SuperBuilder"]
        .into_iter()
        .find(|name| generates(item, name))
}

/// Whether the builder has a method that is called like `field`.
pub fn has_plain_builder_method(item: &Declaration, field: &Declaration) -> bool {
    let exceptions = ["Builder.Exclude", "Super", "Transient"];
    builder(item).is_some() && !is_lazy(field) && !exceptions.iter().any(|name| has(field, name))
}

/// Each field or parameter of `item` whose `@Singular` has no name, with that annotation.
pub fn bare_singulars(item: &Declaration) -> impl Iterator<Item = (&Declaration, &Annotation)> {
    item.descendants().into_iter().filter_map(|field| {
        let annotation = field.annotation("Singular")?;
        annotation.options.is_empty().then_some((field, annotation))
    })
}

pub fn has(declaration: &Declaration, annotation: &str) -> bool {
    declaration.annotation(annotation).is_some()
}

pub fn has_option(declaration: &Declaration, annotation: &str, option: &str) -> bool {
    declaration
        .annotation(annotation)
        .is_some_and(|annotation| annotation.option(option).is_some())
}

/// Whether `field` belongs to a tuple struct.
pub fn is_positional(field: &Declaration) -> bool {
    field.name.starts_with(|first: char| first.is_ascii_digit())
}

fn is_on(annotation: &Annotation) -> bool {
    annotation.option("none").is_none()
}

fn is_lazy(field: &Declaration) -> bool {
    has_option(field, "Getter", "lazy")
}

fn is_final(item: &Declaration, field: &Declaration) -> bool {
    let all_are = has(item, "Value") || has_option(item, "FieldDefaults", "make_final");
    has(field, "Final") || (all_are && !has(field, "NonFinal"))
}
