#[derive(PartialEq, Eq, Hash)]
struct User {
    id: u64,
    name: String,
    age: u32,
    email: Option<String>,
    tags: Vec<u8>,
}

impl User {
    fn new(id: u64, name: String, email: Option<String>) -> Self {
        Self { id, name, age: 18, email, tags: Vec::new() }
    }

    fn id(&self) -> u64 {
        self.id
    }

    fn name(&self) -> &String {
        &self.name
    }

    fn set(&mut self) -> Setters<'_> {
        Setters(self)
    }

    fn set_age(&mut self, age: u32) {
        self.age = age;
    }

    fn with_age(self, age: u32) -> Self {
        Self { age, ..self }
    }
}

struct Setters<'a>(&'a mut User);

impl Setters<'_> {
    fn name(self, name: String) {
        self.0.name = name;
    }
}

macro_rules! build {
    ($id:ident, $name:ident) => {
        User { id: $id, name: $name, age: 18, email: None, tags: Vec::new() }
    };
}
