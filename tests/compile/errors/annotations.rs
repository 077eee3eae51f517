#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Dat struct Misspelt { id: u8 } }
lombok! { @Getter struct OnField { @Geter id: u8 } }
lombok! { @Data struct Sub { @ToString.Exlude id: u8 } }
lombok! { @Singular(tag) struct WrongPlace { tags: Vec<u8> } }
lombok! { struct TypeOnField { @Data id: u8 } }
lombok! { @Builder enum NotAStruct { One } }
lombok! { enum OnVariant { @Getter One } }
lombok! { @ToString enum InTuple { One(@ToString.Msk u8) } }
lombok! { @ToString enum InVariant { One { @Getter id: u8 } } }
lombok! { @Getter fn function() {} }
lombok! { @Data type Alias = u8; }
lombok! { @Getter @Getter(copy) struct Twice { id: u8 } }
lombok! { @Setter struct Bare { @Final(yes) id: u8 } }
lombok! { @Getter(cpy) struct BadOption { id: u8 } }
lombok! { @Getter(copy, clone) struct TwoModes { id: u8 } }
lombok! { struct Quoted { @Getter(name = "get_id") id: u8 } }
lombok! { @ToString(includeFieldNames = false) struct CamelCase { id: u8 } }
lombok! { @Builder(toBuilder = true) struct AlsoCamel { id: u8 } }
lombok! { @Builder(to_builder = true) struct Valued { id: u8 } }
lombok! { @Getter(AccessLevel.PRIVATE) struct Access { id: u8 } }
lombok! { @Slf4j struct Logged; }
lombok! { @Tolerate fn tolerated() {} }
lombok! { @Helper struct Helping; }
lombok! { @val fn value() {} }
lombok! { @Cleanup fn cleaned() {} }
