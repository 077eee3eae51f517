//! The ways to get the same methods, and the crates that each needs.

use anyhow::Result;

use crate::product::{self, Product};
use crate::project::Project;
use crate::workload::Features;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Stack {
    Hand,
    Lombok,
    /// With `@Builder(dynamic)`
    Dynamic,
    /// As `lombok`, on the released runtime
    Released,
    /// As `dynamic`, on the released runtime
    ReleasedDynamic,
    /// With `pattern = "owned"`, which clones nothing and is the quickest to check
    DeriveBuilder,
    TypedBuilder,
    Bon,
}

impl Stack {
    pub const PEERS: [Self; 3] = [Self::DeriveBuilder, Self::TypedBuilder, Self::Bon];

    pub fn name(self) -> &'static str {
        match self {
            Self::Hand => "by hand",
            Self::Lombok => "lombok",
            Self::Dynamic => "lombok, dynamic",
            Self::Released => "released",
            Self::ReleasedDynamic => "released, dynamic",
            Self::DeriveBuilder => "derive_builder",
            Self::TypedBuilder => "typed-builder",
            Self::Bon => "bon",
        }
    }

    /// An empty library that depends on what `features` need of this stack, and on nothing else.
    pub fn project(self, features: Features, product: &Product) -> Result<Project> {
        let mut lines = vec![match self {
            Self::Hand => String::new(),
            Self::Lombok | Self::Dynamic => product::dependency(product::workspace()),
            Self::Released | Self::ReleasedDynamic => product::dependency(product.released.path()),
            Self::DeriveBuilder => "derive_builder = '0.20'".to_owned(),
            Self::TypedBuilder => "typed-builder = '0.23'".to_owned(),
            Self::Bon => "bon = '3'".to_owned(),
        }];
        if Self::PEERS.contains(&self) {
            lines.push("getset = '0.1'".to_owned());
            if features.has_data() {
                lines.push("derive-new = '0.7'".to_owned());
                lines.push("derive_more = { version = '2', features = ['display'] }".to_owned());
            }
        }
        if features == Features::Serde {
            lines.push("serde = { version = '1', features = ['derive'] }".to_owned());
        }
        Project::new(&lines.join("\n"))
    }
}
