//! Runs the tool as a user would, on temporary cargo projects.

mod everywhere;
mod project;
