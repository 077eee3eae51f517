#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Builder @Jacksonized struct Defaulted { #[serde(default)] id: u8 } }
//~ [Jacksonized] on `Defaulted.id`: `@Jacksonized` alone cannot honour `#[serde(default)]`; add `#[derive(Deserialize)]` beside it, and the pair takes every attribute of serde's
lombok! { @Builder @Jacksonized #[serde(rename_all = "camelCase")] struct Cased { id: u8 } }
//~ [Jacksonized] on `Cased`: `@Jacksonized` alone cannot honour `#[serde(rename_all)]`; add `#[derive(Deserialize)]` beside it, and the pair takes every attribute of serde's
lombok! { @Builder @Jacksonized struct Conditional { #[cfg_attr(all(), serde(flatten))] id: u8 } }
//~ [lombok] use of deprecated constant `_::__KEYS::_::__LOMBOK`: on `Conditional.id`: `@Jacksonized` alone cannot honour `#[serde(flatten)]`; add `#[derive(Deserialize)]` beside it, and the pair takes every attribute of serde's
