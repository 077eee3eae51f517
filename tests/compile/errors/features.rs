#![allow(dead_code)]
use lombok_rt::*;

lombok! { @StandardException struct Failure; }
//~ [StandardException] on `Failure`: `@StandardException` needs the feature `alloc` of `lombok-rt`
lombok! { @Builder @Jacksonized struct Order { id: u8 } }
//~ [Jacksonized] on `Order`: `@Jacksonized` needs the feature `serde` of `lombok-rt`; run `cargo lombok add --features serde`
lombok! { @Synchronized fn alone() {} }
//~ [Synchronized] on `alone`: `@Synchronized` and `@Locked` need the feature `std` of `lombok-rt`
