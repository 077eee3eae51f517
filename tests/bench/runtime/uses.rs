/// getters
pub fn get(user: &User) -> usize {
    user.id() as usize + user.name().len()
}

/// setters
pub fn set(user: &mut User, name: String, age: u32) {
    user.set().name(name);
    user.set_age(age);
}

/// a wither
pub fn with(user: User, age: u32) -> User {
    user.with_age(age)
}

/// a constructor
pub fn new(id: u64, name: String, email: Option<String>) -> User {
    User::new(id, name, email)
}

/// a builder, against a struct literal
pub fn build(id: u64, name: String) -> User {
    build!(id, name)
}

/// equality
pub fn eq(left: &User, right: &User) -> bool {
    left == right
}

/// hashing
pub fn hash(user: &User, state: &mut std::hash::DefaultHasher) {
    std::hash::Hash::hash(user, state);
}
