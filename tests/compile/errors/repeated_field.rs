#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Data @Builder @With struct User { id: u8, age: u8, name: String, email: Option<String>, tags: Vec<String>,
//~ [lombok] the name `age` is defined multiple times: `age` redefined here
    age: u16 } }
//~ [age] on `User.age`: the field is declared twice; rename one, or remove it
//~ [age] no rules expected `age`: no rules expected this token in macro call
