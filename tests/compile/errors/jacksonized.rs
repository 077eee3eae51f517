#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Builder @Jacksonized struct Defaulted { #[serde(default)] id: u8 } }
//~ on `Defaulted.id`: `@Jacksonized` cannot honour `#[serde(default)]`; it honours `rename`, `alias` and `deny_unknown_fields`, and takes defaults from the builder; for more, derive `Deserialize`
//~ cannot find attribute `serde` in this scope
lombok! { @Builder @Jacksonized #[serde(rename_all = "camelCase")] struct Cased { id: u8 } }
//~ on `Cased`: `@Jacksonized` cannot honour `#[serde(rename_all)]`; it honours `rename`, `alias` and `deny_unknown_fields`, and takes defaults from the builder; for more, derive `Deserialize`
//~ cannot find attribute `serde` in this scope
lombok! { @Builder @Jacksonized struct Conditional { #[cfg_attr(any(), serde(rename = "no"))] id: u8 } }
//~ on `Conditional.id`: `@Jacksonized` cannot follow `serde` inside `cfg_attr`; write `#[serde(..)]` itself
