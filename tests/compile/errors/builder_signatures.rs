#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Builder fn pair(pair: (&str, u8)) {} }
//~ [Builder] on `pair.pair`: a builder needs a name for the lifetime inside this type; declare one, as in `fn f<'a>(pair: (&'a str, u8))`
//~ [] missing lifetime specifier: expected named lifetime parameter
//~ [] `&` without an explicit lifetime name cannot be used here: explicit lifetime name needed here
lombok! { @Builder fn show(out: &mut std::fmt::Formatter<'_>) {} }
//~ [Builder] on `show.out`: a builder needs a name for the lifetime inside this type; declare one, as in `fn f<'a>(pair: (&'a str, u8))`
//~ [] missing lifetime specifier: expected named lifetime parameter
//~ [] `'_` cannot be used here: `'_` is a reserved lifetime name
lombok! { @Builder fn any(text: impl AsRef<str>) {} }
//~ [Builder] on `any.text`: a builder cannot hold an `impl Trait`; write a type parameter, as in `fn f<T: Trait>(x: T)`, or for `impl Into<T>` write `@Into x: T`
//~ [impl] `impl Trait` is not allowed in field types
//~ [impl] `impl Trait` is not allowed in paths
//~ [impl] `impl Trait` is not allowed in bounds
lombok! { @Builder fn split(text: &str) -> (&str, &str) { text.split_at(1) } }
//~ [Builder] on `split`: a builder needs a name for the lifetime inside the result; declare one, as in `fn f<'a>(&'a self) -> (&'a str, u8)`
//~ [] missing lifetime specifiers: expected named lifetime parameter, expected named lifetime parameter
