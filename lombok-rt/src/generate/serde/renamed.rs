//! Shows a struct's own name to a format, and in errors, where serde would show that of its twin.
//!
//! This is generated, not in `support`, as the derive works without the runtime's feature `serde`.

/// Takes serde's path, the struct's name and shape, and the entries of `#[serde(expecting = ..)]`; gives `__Renamed`,
/// which wraps a deserializer, and the twin's visitor when that is handed to it.
#[doc(hidden)]
#[macro_export]
macro_rules! __renamed {
    ($serde:tt $name:ident $shape:ident $expecting:tt) => {
        $crate::__renamed! {
            @items $serde $name $shape $expecting
            named: [
                deserialize_struct(__fields: &'static [&'static ::core::primitive::str])
                deserialize_tuple_struct(__length: ::core::primitive::usize) deserialize_newtype_struct()
                deserialize_unit_struct()
            ],
            unused: [
                deserialize_any() deserialize_bool() deserialize_i8() deserialize_i16() deserialize_i32()
                deserialize_i64() deserialize_u8() deserialize_u16() deserialize_u32() deserialize_u64()
                deserialize_f32() deserialize_f64() deserialize_char() deserialize_str() deserialize_string()
                deserialize_bytes() deserialize_byte_buf() deserialize_option() deserialize_unit() deserialize_seq()
                deserialize_identifier() deserialize_ignored_any() deserialize_tuple(__length: ::core::primitive::usize)
                deserialize_enum(
                    __name: &'static ::core::primitive::str, __variants: &'static [&'static ::core::primitive::str]
                )
            ]
        }
    };
    (
        @items [$($serde:tt)*] $name:ident $shape:ident $expecting:tt
        named: [$($named:ident($($argument:ident: $ty:ty)?))*], unused: [$($method:ident($($given:ident: $kind:ty),*))*]
    ) => {
        use $($serde)*::de::{
            Deserializer as __Deserializer, Error as __Error, MapAccess as __MapAccess, SeqAccess as __SeqAccess,
            Visitor as __Visit,
        };
        use ::core::{result::Result as __Result};

        struct __Renamed<T>(T);

        impl<'de, D: __Deserializer<'de>> __Deserializer<'de> for __Renamed<D> {
            type Error = D::Error;

            $(fn $named<V: __Visit<'de>>(
                self, __name: &'static ::core::primitive::str, $($argument: $ty,)? __visitor: V,
            ) -> __Result<V::Value, D::Error> {
                let __own = $crate::__private::name::unraw(::core::stringify!($name));
                self.0.$named(if __name == "__Twin" { __own } else { __name }, $($argument,)? __Renamed(__visitor))
            })*

            fn deserialize_map<V: __Visit<'de>>(self, __visitor: V) -> __Result<V::Value, D::Error> {
                self.0.deserialize_map(__Renamed(__visitor))
            }

            $(fn $method<V: __Visit<'de>>(self, $($given: $kind,)* __visitor: V) -> __Result<V::Value, D::Error> {
                self.0.$method($($given,)* __visitor)
            })*
        }

        impl<'de, V: __Visit<'de>> __Visit<'de> for __Renamed<V> {
            type Value = V::Value;

            fn expecting(&self, __f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::__renamed!(@expecting $expecting $shape $name self __f)
            }

            fn visit_map<A: __MapAccess<'de>>(self, __map: A) -> __Result<V::Value, A::Error> {
                self.0.visit_map(__map)
            }

            fn visit_seq<A: __SeqAccess<'de>>(self, __seq: A) -> __Result<V::Value, A::Error> {
                self.0.visit_seq(__seq)
            }

            fn visit_newtype_struct<D: __Deserializer<'de>>(self, __input: D) -> __Result<V::Value, D::Error> {
                self.0.visit_newtype_struct(__input)
            }

            fn visit_unit<E: __Error>(self) -> __Result<V::Value, E> {
                self.0.visit_unit()
            }
        }
    };

    (@expecting [] named $name:ident $self:ident $f:ident) => {
        $f.write_str(::core::concat!("struct ", ::core::stringify!($name)))
    };
    (@expecting [] $shape:ident $name:ident $self:ident $f:ident) => {
        $f.write_str(::core::concat!(::core::stringify!($shape), " struct ", ::core::stringify!($name)))
    };
    (@expecting $own:tt $shape:ident $name:ident $self:ident $f:ident) => { $self.0.expecting($f) };
}
