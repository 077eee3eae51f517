/// getters
fn get(user: &User) -> usize {
    user.id() as usize + user.name().len()
}

/// setters
fn set(user: &mut User, name: String, age: u32) {
    user.set().name(name);
    user.set_age(age);
}

/// a wither
fn with(user: User, age: u32) -> User {
    user.with_age(age)
}

/// a constructor
fn new(id: u64, name: String, email: Option<String>) -> User {
    User::new(id, name, email)
}

/// a builder
fn builder(id: u64, name: String) -> User {
    User::builder().id(id).name(name).build()
}

/// a builder, against a struct literal
fn build(id: u64, name: String) -> User {
    build!(id, name)
}

/// equality
fn eq(left: &User, right: &User) -> bool {
    left == right
}

/// hashing
fn hash(user: &User, state: &mut std::hash::DefaultHasher) {
    std::hash::Hash::hash(user, state);
}
