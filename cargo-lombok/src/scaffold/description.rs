//! The arguments that describe a new type, and which of them go together.

use std::str::FromStr;

use anyhow::{Context, Error, Result, bail};

use super::arguments::{self, Field, Singular, TypePath, Variant, check_distinct};
use super::builder::{Builder, BuilderOption};
use crate::report::suggest::did_you_mean;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Kind {
    /// A struct with getters, setters, text, equality and a constructor
    Data,
    /// The same, without setters
    Value,
    /// An enum with text and equality
    Enum,
    /// An error with a message and a source
    Error,
    /// A namespace that cannot be instantiated
    Utility,
}

/// The command line's description of a type.
#[derive(clap::Args)]
pub struct Description {
    /// The type's path in the crate, such as model::User
    #[arg(value_name = "PATH")]
    pub(super) path: TypePath,
    /// A field as name:Type or name:Type=default; for an enum, a variant
    #[arg(value_name = "FIELD")]
    pub(super) members: Vec<String>,
    /// What sort of type to write
    #[arg(long, value_enum, default_value_t = Kind::Data)]
    pub(super) kind: Kind,
    /// Add a builder, with any of: dynamic, mutable, error=TYPE, into, strip_option, maybe, to_builder, default, optional
    #[arg(long, value_name = "OPTIONS", num_args = 0..=1, require_equals = true, value_delimiter = ',')]
    builder: Option<Vec<BuilderOption>>,
    /// Add with_x methods, which return a changed value
    #[arg(long)]
    pub(super) with: bool,
    /// Traits to derive
    #[arg(long, value_name = "TRAITS", value_delimiter = ',', value_parser = arguments::derive_path)]
    pub(super) derive: Vec<String>,
    /// A field to print as ***
    #[arg(long, value_name = "FIELD", value_delimiter = ',', value_parser = arguments::member_name)]
    pub(super) secret: Vec<String>,
    /// The builder's method for one item of a collection, or `none`
    #[arg(long, value_name = "FIELD=NAME", requires = "builder")]
    pub(super) singular: Vec<Singular>,
}

impl Description {
    pub(super) fn builder(&self) -> Option<Builder<'_>> {
        self.builder.as_deref().map(Builder)
    }

    pub(super) fn derives(&self, name: &str) -> bool {
        self.derive.iter().any(|derive| derive == name)
    }

    /// Fails on an argument that is not for this kind of type.
    pub(super) fn check_kind(&self) -> Result<()> {
        let shapes_fields = self.builder.is_some() || self.with || !self.secret.is_empty();
        match self.kind {
            Kind::Enum | Kind::Error | Kind::Utility if shapes_fields => {
                bail!(
                    "`--builder`, `--with` and `--secret` are for `--kind data` and `--kind value`"
                )
            }
            Kind::Enum if self.members.is_empty() => bail!("an enum needs at least one variant"),
            Kind::Error | Kind::Utility if !(self.members.is_empty() && self.derive.is_empty()) => {
                bail!("`--kind error` and `--kind utility` take no fields and no `--derive`")
            }
            _ => self.builder().map_or(Ok(()), Builder::check),
        }
    }

    /// The members, read as the fields of a struct.
    pub(super) fn fields(&self) -> Result<Vec<Field>> {
        let fields: Vec<Field> = self.parse_members()?;
        let names = || fields.iter().map(|field| field.name.as_str());
        let plurals = || self.singular.iter().map(|given| given.field.as_str());
        check_distinct("field", names())?;
        check_distinct("singular of", plurals())?;

        // The method of a field called `build` gets another name.
        let setters = names().filter(|name| *name != "build");
        let adders = self.singular.iter().flat_map(|given| given.one.as_deref());
        check_distinct("builder method", setters.chain(adders).chain(["build"]))?;

        for name in self.secret.iter().map(String::as_str).chain(plurals()) {
            if !names().any(|field| field == name) {
                bail!("there is no field `{name}`{}", did_you_mean(name, names()));
            }
        }
        Ok(fields)
    }

    /// The members, read as the variants of an enum.
    pub(super) fn variants(&self) -> Result<Vec<Variant>> {
        let variants: Vec<Variant> = self.parse_members()?;
        let names = variants.iter().map(|variant| variant.name.as_str());
        check_distinct("variant", names)?;

        let holds_data = |variant: &Variant| variant.brackets.is_some();
        let is_numbered = |variant: &Variant| variant.discriminant.is_some();
        if variants.iter().any(holds_data) && variants.iter().any(is_numbered) {
            bail!("variants can have numbers or fields, but not both");
        }
        if self.derives("Default") && variants.first().is_some_and(holds_data) {
            bail!("the first variant becomes the default, so it cannot have fields");
        }
        Ok(variants)
    }

    fn parse_members<T: FromStr<Err = Error>>(&self) -> Result<Vec<T>> {
        let parse = |text: &String| {
            text.parse()
                .with_context(|| format!("invalid argument `{text}`"))
        };
        self.members.iter().map(parse).collect()
    }
}
