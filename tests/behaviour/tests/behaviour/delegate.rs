use lombok_rt::lombok;

use crate::now;

mod traits {
    lombok_rt::lombok! {
        @Delegatable
        pub trait Contact {
            type Id: Copy;
            const KIND: &'static str;

            /// Who it is.
            fn id(&self) -> Self::Id;
            fn rename(&mut self, name: impl Into<String>);
            fn into_name(self) -> String;
            fn sized<T: From<u8>>(&self, (a, b): (u8, u8)) -> T {
                T::from(a + b)
            }
            fn greeting(&self) -> &'static str {
                "hello"
            }
            fn secret(&self) -> u8;
        }

        @Delegatable
        pub(crate) trait Remote {
            async fn fetch(&self, key: u8) -> u8;
            fn port() -> u16;
        }
    }
}

use traits::{Contact, Remote};

struct Person(String);

impl Contact for Person {
    type Id = usize;
    const KIND: &'static str = "person";

    fn id(&self) -> usize {
        self.0.len()
    }
    fn rename(&mut self, name: impl Into<String>) {
        self.0 = name.into();
    }
    fn into_name(self) -> String {
        self.0
    }
    fn sized<T: From<u8>>(&self, (a, b): (u8, u8)) -> T {
        T::from(a * b)
    }
    fn greeting(&self) -> &'static str {
        "hi"
    }
    fn secret(&self) -> u8 {
        1
    }
}

impl Remote for Person {
    async fn fetch(&self, key: u8) -> u8 {
        key + 1
    }
    fn port() -> u16 {
        80
    }
}

lombok! {
    struct Names(@Delegate Vec<String>);

    struct Stack<T> {
        @Delegate(
            /// How many there are.
            fn len(&self) -> usize;
            pub(crate) fn push(&mut self, item: T);
            fn retain<F>(&mut self, keep: F)
            where
                F: FnMut(&T) -> bool;
            fn into_boxed_slice(self) -> Box<[T]>;
        )
        items: Vec<T>,
    }

    struct Countdown {
        @Delegate(
            impl Iterator {
                type Item = u8;
                fn next(&mut self) -> Option<u8>;
                fn count(self) -> usize {
                    99
                }
            }
        )
        range: std::ops::Range<u8>,
    }

    struct Employee {
        @Delegate(types(Contact, traits::Remote), excludes(greeting, secret))
        person: Person,
    }
}

impl Employee {
    fn secret(&self) -> u8 {
        self.person.secret() + 1
    }
}

#[test]
fn bare_delegate_dereferences() {
    let mut names = Names(vec![]);
    names.push("a".into());
    assert_eq!(names.len(), 1);
}

#[test]
fn listed_methods_are_forwarded() {
    let mut stack = Stack { items: vec![1, 2] };
    stack.push(3);
    stack.retain(|item| *item != 2);
    assert_eq!(
        (stack.len(), stack.into_boxed_slice()),
        (2, Box::from([1, 3]))
    );
}

#[test]
fn a_listed_trait_is_implemented() {
    assert_eq!(Countdown { range: 1..3 }.collect::<Vec<_>>(), [1, 2]);
    assert_eq!(Countdown { range: 1..3 }.count(), 99);
}

#[test]
fn a_delegatable_trait_is_implemented_without_restating_it() {
    let mut employee = Employee {
        person: Person("a".into()),
    };
    employee.rename("Ann");
    assert_eq!(
        (employee.id(), Employee::KIND, employee.sized::<u32>((2, 3))),
        (3, "person", 6)
    );
    assert_eq!((now(employee.fetch(1)), Employee::port()), (2, 80));
    assert_eq!(
        (employee.greeting(), Contact::secret(&employee)),
        ("hello", 2)
    );
    assert_eq!(employee.into_name(), "Ann");
}
