//! Shows a struct's own name to a format, and in errors, where serde would show that of its twin.

use core::fmt::{self, Formatter, Write};

use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};

use super::name::unraw;

/// The struct's name, and the deserializer or the visitor of its twin.
pub struct Renamed<T>(pub &'static str, pub T);

impl<T> Renamed<T> {
    /// A name that `#[serde(rename)]` gave is kept.
    fn name(&self, shown: &'static str) -> &'static str {
        if shown == "__Twin" {
            unraw(self.0)
        } else {
            shown
        }
    }
}

/// Gives the methods that a derive calls for a struct, each with the arguments between the name and the visitor.
macro_rules! structs {
    ($($method:ident($($argument:ident: $ty:ty),*))*) => {$(
        fn $method<V: Visitor<'de>>(
            self, name: &'static str, $($argument: $ty,)* visitor: V,
        ) -> Result<V::Value, D::Error> {
            let name = self.name(name);
            self.1.$method(name, $($argument,)* Renamed(self.0, visitor))
        }
    )*};
}

impl<'de, D: Deserializer<'de>> Deserializer<'de> for Renamed<D> {
    type Error = D::Error;

    structs! {
        deserialize_struct(fields: &'static [&'static str])
        deserialize_tuple_struct(length: usize)
        deserialize_newtype_struct()
        deserialize_unit_struct()
    }

    /// For a struct with a flattened field.
    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.1.deserialize_map(Renamed(self.0, visitor))
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, D::Error> {
        self.1.deserialize_any(visitor)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option unit seq tuple
        enum identifier ignored_any
    }
}

impl<'de, V: Visitor<'de>> Visitor<'de> for Renamed<V> {
    type Value = V::Value;

    fn expecting(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(
            Renamed(self.0, f),
            "{}",
            &self.1 as &dyn serde::de::Expected
        )
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<V::Value, A::Error> {
        self.1.visit_map(map)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, seq: A) -> Result<V::Value, A::Error> {
        self.1.visit_seq(seq)
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, input: D) -> Result<V::Value, D::Error> {
        self.1.visit_newtype_struct(input)
    }

    fn visit_unit<E: Error>(self) -> Result<V::Value, E> {
        self.1.visit_unit()
    }
}

impl Write for Renamed<&mut Formatter<'_>> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        match text.strip_suffix("__Twin").or(text.strip_suffix("__Real")) {
            Some(kind) => write!(self.1, "{kind}{}", unraw(self.0)),
            None => self.1.write_str(text),
        }
    }
}
