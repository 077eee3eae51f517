//! Runs the tool as a user would, on temporary cargo projects.

mod add;
mod add_workspace;
mod cargo_manners;
mod compiles;
mod config;
mod delombok;
mod delombok_safety;
mod delombok_users;
mod docs;
mod everywhere;
mod expand;
mod fix;
mod interrupted;
mod layers;
mod new_type;
mod new_type_getters;
mod new_type_modules;
mod policy;
mod project;
mod verify;
mod verify_layouts;
mod verify_net;
mod verify_reexports;
mod verify_refusals;
mod verify_sources;
