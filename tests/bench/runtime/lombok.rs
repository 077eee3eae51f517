lombok_rt::lombok! {
    @Data @Builder
    struct User {
        @Getter(copy) id: u64,
        name: String,
        @Setter(name = set_age) @With(name = with_age) age: u32 = 18,
        email: Option<String>,
        tags: Vec<u8> = Vec::new(),
    }
}

macro_rules! build {
    ($id:ident, $name:ident) => {
        User::builder().id($id).name($name).build()
    };
}
