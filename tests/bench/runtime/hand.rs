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

    fn builder() -> Builder {
        Builder::default()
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

#[derive(Default)]
struct Builder {
    id: Option<u64>,
    name: Option<String>,
    age: Option<u32>,
    email: Option<String>,
    tags: Vec<u8>,
}

impl Builder {
    fn id(mut self, id: u64) -> Self {
        self.id = Some(id);
        self
    }

    fn name(mut self, name: String) -> Self {
        self.name = Some(name);
        self
    }

    fn build(self) -> User {
        User {
            id: self.id.expect("id is set"),
            name: self.name.expect("name is set"),
            age: self.age.unwrap_or(18),
            email: self.email,
            tags: self.tags,
        }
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
