#![allow(clippy::needless_return)]

use std::fmt::Display;

use lombok_rt::lombok;

use crate::{now, panic_text};

struct Texts(Vec<String>);

lombok! {
    @SneakyThrows
    fn sum(texts: &[&str]) -> u8 {
        fn double(number: u8) -> u8 {
            return number * 2;
        }
        let cap = |number: u8| {
            if number > 100 {
                return 100;
            }
            number
        };
        let mut total = 0;
        for text in texts {
            match *text {
                "stop" => return total,
                "double" => {
                    return double(total);
                }
                _ => total += cap(text.parse::<u8>()?),
            }
        }
        total
    }

    @SneakyThrows fn check(text: &str) {
        if text.is_empty() {
            return;
        }
        text.parse::<u8>()?;
    }
    @SneakyThrows async fn later(text: &str) -> u8 {
        std::future::ready(text.parse::<u8>()).await?
    }
    @SneakyThrows fn boxed(text: &str) -> Box<dyn Display> {
        Box::new(text.parse::<u8>()?)
    }
    @SneakyThrows
    fn opaque<T: std::str::FromStr<Err: Display> + Display>(text: &str) -> impl Display {
        text.parse::<T>()?
    }

    impl Texts {
        @SneakyThrows
        fn first(&mut self) -> &mut String {
            self.0.first_mut().ok_or("there is none")?
        }
    }

    trait Parse {
        fn text(&self) -> &str;
        @SneakyThrows fn number(&self) -> u8 {
            self.text().parse()?
        }
    }

    impl Parse for Texts {
        @SneakyThrows fn text(&self) -> &str {
            self.0.first().ok_or("there is none")?.as_str()
        }
    }
}

#[test]
fn the_question_mark_works_whatever_the_return_type() {
    assert_eq!((sum(&["1", "200"]), now(later("3"))), (101, 3));
    assert_eq!(format!("{}{}", boxed("4"), opaque::<u8>("5")), "45");
    let mut texts = Texts(vec!["6".into()]);
    texts.first().push('7');
    assert_eq!(texts.number(), 67);
}

#[test]
fn return_keeps_its_meaning() {
    assert_eq!((sum(&["2", "stop", "x"]), sum(&["2", "double"])), (2, 4));
    check("");
}

#[test]
fn an_error_panics_with_its_text_and_the_functions_name() {
    assert_eq!(
        panic_text(|| check("x")),
        "`check` failed: invalid digit found in string"
    );
    assert_eq!(
        panic_text(|| now(later("999"))),
        "`later` failed: number too large to fit in target type"
    );
    assert_eq!(
        panic_text(|| Texts(vec![]).first().len()),
        "`first` failed: there is none"
    );
}

struct Step<F> {
    run: F,
}

lombok! {
    @SneakyThrows
    fn steps(text: &str) -> [u8; 6] {
        let number: u8 = text.parse()?;
        let halve = |n: u8| match n {
            0 => return 9,
            n => n / 2,
        };
        let first = move || {
            if number > 1 {
                return 1;
            } else {
                0
            }
        };
        let add = &mut |a: u8, b: u8| loop {
            if a < b {
                return b - a;
            }
        };
        let step = Step {
            run: |n: u8| {
                for odd in [1, 3] {
                    if n == odd {
                        return;
                    }
                }
            },
        };
        let later = async move |n: u8| match n {
            0 => return number,
            n => n,
        };
        let block = async {
            if number > 1 {
                return 7;
            }
            0
        };
        let tail = {
            |n: u8| match n {
                0 => return 8,
                n => n,
            }
        };
        (step.run)(1);
        match number {
            0 | 1 => return [0; 6],
            _ => [
                halve(0),
                first(),
                add(1, 3),
                now(later(0)),
                now(block),
                tail(0),
            ],
        }
    }

    @SneakyThrows
    fn reach(text: &str) -> u8 {
        macro_rules! give_up {
            ($when:expr) => {
                let check = || $when;
                if check() {
                    return 1;
                }
            };
        }
        give_up!(text.is_empty());
        u8::min(
            match text {
                "two" => return Ok(2),
                _ => text.parse()?,
            },
            9,
        )
    }
}

#[test]
fn a_closure_keeps_its_own_return() {
    assert_eq!((steps("4"), steps("1")), ([9, 1, 2, 4, 7, 8], [0; 6]));
}

#[test]
fn return_is_wrapped_in_braces_and_not_in_parentheses() {
    assert_eq!([reach(""), reach("two"), reach("30")], [1, 2, 9]);
}
