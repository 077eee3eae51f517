//! The keys of a map that `@Jacksonized` reads.

use core::fmt::{self, Formatter};
use core::marker::PhantomData;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor};

use super::name::unraw;

const MOST_ALIASES: usize = 8;

/// A field, and the names that it is read under.
pub struct Key {
    field: &'static str,
    name: &'static str,
    aliases: [&'static str; MOST_ALIASES],
    alias_count: usize,
}

impl Key {
    pub const fn new(field: &'static str) -> Self {
        Self {
            field,
            name: unraw(field),
            aliases: [""; MOST_ALIASES],
            alias_count: 0,
        }
    }

    pub const fn rename(mut self, name: &'static str) -> Self {
        self.name = name;
        self
    }

    pub const fn alias(mut self, alias: &'static str) -> Self {
        assert!(
            self.alias_count < MOST_ALIASES,
            "`@Jacksonized` takes at most 8 aliases for a field"
        );
        self.aliases[self.alias_count] = alias;
        self.alias_count += 1;
        self
    }

    pub fn is(&self, field: &str) -> bool {
        self.field == field
    }

    /// Refuses a key that comes a second time.
    pub fn once<E: Error>(&self, seen: bool) -> Result<(), E> {
        if seen {
            Err(E::duplicate_field(self.name))
        } else {
            Ok(())
        }
    }
}

pub const fn names<const N: usize>(keys: &[Key]) -> [&'static str; N] {
    let mut names = [""; N];
    let mut index = 0;
    while index < N {
        names[index] = keys[index].name;
        index += 1;
    }
    names
}

/// All that is known of a struct's serialised form.
#[derive(Clone, Copy)]
pub struct Format {
    name: &'static str,
    keys: &'static [Key],
    names: &'static [&'static str],
    strict: bool,
}

impl Format {
    pub const fn new(
        name: &'static str,
        keys: &'static [Key],
        names: &'static [&'static str],
    ) -> Self {
        Self {
            name: unraw(name),
            keys,
            names,
            strict: false,
        }
    }

    pub const fn rename(mut self, name: &'static str) -> Self {
        self.name = name;
        self
    }

    pub const fn deny_unknown_fields(mut self) -> Self {
        self.strict = true;
        self
    }

    pub fn read<'de, T: FromMap<'de>, D: Deserializer<'de>>(self, input: D) -> Result<T, D::Error> {
        input.deserialize_struct(self.name, self.names, Reader(self.name, PhantomData))
    }

    /// The next key that names a field. The entries before it are skipped.
    pub fn next_field<'de, M: MapAccess<'de>>(
        self,
        map: &mut M,
    ) -> Result<Option<&'static Key>, M::Error> {
        while let Some(key) = map.next_key_seed(self)? {
            if key.is_some() {
                return Ok(key);
            }
            map.next_value::<IgnoredAny>()?;
        }
        Ok(None)
    }

    pub fn require<T, E: Error>(self, field: &'static str, value: Option<T>) -> Result<T, E> {
        let name = || {
            self.keys
                .iter()
                .find(|key| key.is(field))
                .map_or(field, |key| key.name)
        };
        value.ok_or_else(|| E::missing_field(name()))
    }
}

impl<'de> DeserializeSeed<'de> for Format {
    type Value = Option<&'static Key>;

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<Self::Value, D::Error> {
        input.deserialize_identifier(self)
    }
}

impl Visitor<'_> for Format {
    type Value = Option<&'static Key>;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("the name of a field")
    }

    fn visit_str<E: Error>(self, name: &str) -> Result<Self::Value, E> {
        let fits = |key: &&Key| key.name == name || key.aliases[..key.alias_count].contains(&name);
        match self.keys.iter().find(fits) {
            None if self.strict => Err(E::unknown_field(name, self.names)),
            key => Ok(key),
        }
    }

    fn visit_bytes<E: Error>(self, name: &[u8]) -> Result<Self::Value, E> {
        self.visit_str(core::str::from_utf8(name).map_err(E::custom)?)
    }
}

/// A struct that can be made from a map of its fields.
pub trait FromMap<'de>: Sized {
    fn from_map<M: MapAccess<'de>>(map: M) -> Result<Self, M::Error>;
}

/// The visitor of the struct with this name.
struct Reader<T>(&'static str, PhantomData<T>);

impl<'de, T: FromMap<'de>> Visitor<'de> for Reader<T> {
    type Value = T;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "struct {}", self.0)
    }

    fn visit_map<M: MapAccess<'de>>(self, map: M) -> Result<T, M::Error> {
        T::from_map(map)
    }
}

/// What has been read for a field.
pub struct Slot<T>(pub Option<T>);

// An inherent method is preferred to a trait's.
impl<T> Slot<Option<T>> {
    /// The value. An `Option` may be left out.
    pub fn value(self) -> Option<Option<T>> {
        Some(self.0.flatten())
    }
}

/// `Slot::value` for every type but `Option`.
pub trait Otherwise<T> {
    fn value(self) -> Option<T>;
}

impl<T> Otherwise<T> for Slot<T> {
    fn value(self) -> Option<T> {
        self.0
    }
}
