use std::fmt::Display;

use lombok_rt::lombok;

use crate::now;

lombok! {
    /// Opens a connection.
    @Builder
    #[must_use]
    fn connect<'a>(
        host: &'a str,
        port: u16 = 80,
        user: Option<&'a str>,
        @Singular(flag) mut flags: Vec<char>,
    ) -> String {
        flags.sort_unstable();
        format!(
            "{}@{host}:{port}{}",
            user.unwrap_or("-"),
            String::from_iter(flags)
        )
    }

    @Builder(name = JoinBuilder, build_method = run, derive(Clone, Debug))
    async fn join<T, const N: usize>(
        items: [T; N],
        @Into @ToString.Mask separator: String = ", ".into(),
    ) -> String
    where
        T: Display,
    {
        items.map(|item| item.to_string()).join(&separator)
    }

    @Builder(dynamic) @SneakyThrows
    fn parse(@Into text: String, #[cfg(any())] gone: NoSuchType) -> u8 {
        text.parse()?
    }

    #[cfg(any())]
    @Builder fn gone(argument: NoSuchType) {}
}

#[test]
fn a_function_takes_named_arguments_with_defaults() {
    assert_eq!(connect().host("a").call(), "-@a:80");
    assert_eq!(
        connect()
            .flag('z')
            .port(1)
            .flag('y')
            .user(Some("u"))
            .host("b")
            .call(),
        "u@b:1yz"
    );
}

#[test]
fn async_and_generic_functions_have_builders() {
    let builder = join().items([1, 2]);
    assert_eq!(now(builder.clone().run()), "1, 2");
    let builder = builder.separator("+");
    assert_eq!(
        format!("{builder:?}"),
        "JoinBuilder { items: [1, 2], separator: *** }"
    );
    assert_eq!(now(builder.run()), "1+2");
}

#[test]
fn a_dynamic_function_builder_names_what_is_missing() {
    assert_eq!(parse().text("7").call(), Ok(7));
    assert_eq!(parse().call().unwrap_err().field(), "text");
}

#[derive(Debug, PartialEq)]
struct Stack<T>(Vec<T>);

lombok! {
    impl<T> Stack<T>
    where
        T: Clone,
    {
        const ROOM: usize = 2;

        @Builder(build_method = build)
        fn filled(item: T, count: usize = Self::ROOM) -> Result<Self, String> {
            if count == 0 {
                Err("empty".into())
            } else {
                Ok(Self(vec![item; count]))
            }
        }

        @Builder
        fn push<U: Into<T>>(&mut self, item: U, times: usize = 1) {
            self.0.extend(std::iter::repeat_n(item.into(), times));
        }

        @Builder(name = PeekBuilder)
        fn peek<'a>(&'a self, depth: usize = 0) -> Option<&'a T> {
            self.0.iter().rev().nth(depth)
        }

        @Builder
        async fn merged<'a>(mut self, other: &'a Self) -> Self {
            self.0.extend_from_slice(&other.0);
            self
        }

        fn len(&self) -> usize {
            self.0.len()
        }
    }
}

#[test]
fn methods_have_builders_whatever_their_receiver() {
    let mut stack = Stack::filled().item(1_u32).build().unwrap();
    stack.push().item(2_u8).times(2).call();
    assert_eq!(
        (
            stack.len(),
            stack.peek().call(),
            stack.peek().depth(2).call()
        ),
        (4, Some(&2), Some(&1))
    );
    assert_eq!(
        now(stack.merged().other(&Stack(vec![3])).call()),
        Stack(vec![1, 1, 2, 2, 3])
    );
}

lombok! {
    @Builder #[track_caller]
    #[cold]
    fn caller(offset: u32 = 0) -> u32 {
        std::panic::Location::caller().line() + offset
    }

    @Builder(dynamic)
    #[cfg_attr(
        test,
        doc = "Conditional.",
        inline(always),
        cfg_attr(not(miri), track_caller),
        rustfmt::skip
    )]
    #[cfg_attr(any(), forbid(unused), no_such::attribute(1))]
    fn conditional_caller(offset: u32) -> u32 {
        std::panic::Location::caller().line() + offset
    }

    @Builder #[expect(non_snake_case, reason = "as on the wire")]
    fn wireName(userId: u8) -> u8 {
        userId
    }

    impl Stack<u8> {
        @Builder #[cfg_attr(test, track_caller)]
        #[inline(never)]
        fn caller(&self, offset: u32 = 0) -> u32 {
            std::panic::Location::caller().line() + offset
        }
    }
}

#[test]
fn a_functions_attributes_hold_for_its_call() {
    assert_eq!(caller().call(), line!());
    assert_eq!(conditional_caller().offset(0).call(), Ok(line!()));
    assert_eq!(Stack(vec![1_u8]).caller().call(), line!());
    assert_eq!(wireName().userId(1).call(), 1);
}

lombok! {
    @Builder(strip_option)
    fn label(
        name: &str,
        prefix: Option<&str>,
        words: &[&str] = &[],
        @Singular(tag) tags: Vec<&str>,
        out: &mut String,
    ) {
        *out = [prefix.unwrap_or("-"), name, &words.concat(), &tags.concat()].concat();
    }

    @Builder
    fn first_word(
        text: &str,
        @Into note: std::borrow::Cow<'_, str> = "".into(),
        keep: fn(&str) -> &str = str::trim,
    ) -> usize {
        keep(text).len() + note.len()
    }

    @Builder(dynamic)
    fn tail(text: &str, skip: usize = 1) -> Option<&str> {
        text.get(skip..)
    }

    impl Stack<char> {
        @Builder
        fn find(&self, among: &str) -> Option<&char> {
            self.0.iter().find(|item| among.contains(**item))
        }
    }
}

#[test]
fn a_reference_needs_no_named_lifetime() {
    let (name, mut out) = (String::from("n"), String::new());
    let builder = label().name(&name).prefix("p").words(&["a", "b"]).tag("t");
    builder.out(&mut out).call();
    assert_eq!(out, "pnabt");
    assert_eq!(first_word().text(" ab ").note(name.as_str()).call(), 3);
}

#[test]
fn a_result_borrows_from_the_receiver_or_else_the_argument() {
    let stack = Stack(vec!['a', 'b']);
    let found = stack.find().among(&String::from("b")).call();
    assert_eq!(found, Some(&'b'));
    assert_eq!(tail().text("abc").call(), Ok(Some("bc")));
}
