#![allow(dead_code)]
use lombok_rt::*;

lombok! { @Builder struct User { id: u8, name: String, email: Option<String> } }
lombok! { @Builder struct Pet { name: String, @NonNull owner: Option<u8>, #[cfg(all())] r#type: u8 } }
lombok! { @SuperBuilder struct Admin { @Super user: User } }
lombok! { @Builder fn connect(host: String, port: u16 = 80) -> (String, u16) { (host, port) } }

fn one() -> User { User::builder().id(7).build() }
//~ [build] required field `_::__field::name` was not set: set `_::__field::name` before this call
fn non_null() -> Pet { Pet::builder().name(String::new()).r#type(1).build() }
//~ [build] required field `owner` was not set: set `owner` before this call
fn conditional() -> Pet { Pet::builder().name(String::new()).owner(1).build() }
//~ [build] required field `r#type` was not set: set `r#type` before this call
fn parent() -> Admin { Admin::builder().build() }
//~ [build] required field `user` was not set: set `user` before this call
fn in_parent() -> Admin { Admin::builder().user(|user| user.id(1)).build() }
//~ [user] required field `_::__field::name` was not set: set `_::__field::name` before this call
fn argument() { connect().port(1).call(); }
//~ [call] required field `host` was not set: set `host` before this call
