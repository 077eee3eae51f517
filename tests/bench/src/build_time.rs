//! Build time, for every stack in one run.

use std::fmt;

use anyhow::Result;

use crate::project::Project;
use crate::workload::Features::{self, Accessors, Data, Defaults};
use crate::workload::Stack::{
    self, Bon, Checked, DeriveBuilder, Dynamic, Hand, Owned, TypedBuilder,
};
use crate::workload::Workload;

#[derive(Clone, Copy)]
enum Measure {
    /// `cargo build` from an empty target folder.
    Cold,
    /// `cargo check` of the user's crate alone, not incremental.
    Check,
    /// Incremental `cargo check` after an edit to one line.
    Edit,
}

impl Measure {
    fn name(self) -> &'static str {
        match self {
            Self::Cold => "cold build",
            Self::Check => "check",
            Self::Edit => "check after an edit",
        }
    }

    /// The best round counts, so it does no harm that a check's first may also build the dependencies.
    fn rounds(self) -> usize {
        match self {
            Self::Cold => 5,
            Self::Check | Self::Edit => 10,
        }
    }

    fn time(self, project: &Project, source: &str) -> Result<f64> {
        project.write(source)?;
        let cost = match self {
            Self::Cold => {
                project.clean()?;
                project.run(&mut project.cargo("build"))
            }
            Self::Check => project.run(project.cargo("check").env("CARGO_INCREMENTAL", "0")),
            Self::Edit => project.run(project.cargo("check").env("CARGO_INCREMENTAL", "1")),
        };
        Ok(cost?.seconds)
    }
}

struct Row {
    title: String,
    /// There are none where a stack cannot compile the workload.
    seconds: [(Stack, Option<f64>); Stack::ALL.len()],
}

impl Row {
    fn fastest(&self, among: &[Stack]) -> f64 {
        let times = self
            .seconds
            .iter()
            .filter(|(stack, _)| among.contains(stack));
        times
            .filter_map(|(_, seconds)| *seconds)
            .fold(f64::NAN, f64::min)
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cell = |seconds: Option<f64>| {
            seconds.map_or("fails".into(), |seconds| format!("{seconds:.2}"))
        };
        let cells: Vec<String> = self
            .seconds
            .iter()
            .map(|(_, seconds)| cell(*seconds))
            .collect();
        write!(f, "| {} | {} |", self.title, cells.join(" | "))
    }
}

struct Bench {
    features: Features,
    /// In the order of `Stack::ALL`.
    projects: Vec<Project>,
}

impl Bench {
    fn new(features: Features) -> Result<Self> {
        let project = |stack: Stack| Project::new(&stack.dependencies(features));
        Ok(Self {
            features,
            projects: Stack::ALL.into_iter().map(project).collect::<Result<_>>()?,
        })
    }

    /// Measures every stack, and prints the row.
    fn row(&self, measure: Measure, structs: usize, fields: usize) -> Row {
        let workload = Workload {
            structs,
            fields,
            features: self.features,
        };
        let mut seconds = Stack::ALL.map(|stack| (stack, Some(f64::INFINITY)));
        // The stacks take turns, so that a slow spell of the machine falls on them all.
        for round in 0..measure.rounds() {
            for ((stack, best), project) in seconds.iter_mut().zip(&self.projects) {
                *best = best.and_then(|best| {
                    let source = workload.source(*stack, round);
                    let time = measure.time(project, &source);
                    let time = time.inspect_err(|error| eprintln!("{:.400}", error.to_string()));
                    Some(best.min(time.ok()?))
                });
            }
        }
        let features = match self.features {
            Accessors => "",
            Defaults => "defaults: ",
            Data => "`@Data`: ",
        };
        let title = format!("{features}{}, {structs} x {fields}", measure.name());
        let row = Row { title, seconds };
        println!("{row}");
        row
    }
}

pub fn report() -> Result<()> {
    println!(
        "| seconds; structs x fields | {} |",
        Stack::ALL.map(Stack::name).join(" | ")
    );
    println!("|---|{}", "---:|".repeat(Stack::ALL.len()));
    let bench = Bench::new(Accessors)?;
    let cold = bench.row(Measure::Cold, 10, 10);
    let many = bench.row(Measure::Check, 100, 10);
    let wide = bench.row(Measure::Check, 10, 50);
    let narrow = bench.row(Measure::Check, 1, 25);
    let widest = bench.row(Measure::Check, 1, 250);
    let edit = bench.row(Measure::Edit, 100, 10);
    // These need no other dependencies, so the projects serve again.
    let bench = Bench {
        features: Defaults,
        ..bench
    };
    let defaults = bench.row(Measure::Check, 100, 10);
    let bench = Bench::new(Data)?;
    let data_cold = bench.row(Measure::Cold, 10, 10);
    let data = bench.row(Measure::Check, 100, 10);

    let peers = (
        "the fastest peer",
        &[DeriveBuilder, Owned, TypedBuilder, Bon][..],
    );
    let checked = (
        "the faster of bon and typed-builder",
        &[TypedBuilder, Bon][..],
    );
    let default = (DeriveBuilder.name(), &[DeriveBuilder][..]);
    let owned = (Owned.name(), &[Owned][..]);
    let hand = ("code written by hand", &[Hand][..]);
    println!("\n| our time over theirs | against | ratio |\n|---|---|---:|");
    for (row, ours, (against, theirs)) in [
        (&cold, Checked, peers),
        (&many, Checked, checked),
        (&wide, Checked, checked),
        (&edit, Checked, checked),
        (&many, Dynamic, default),
        (&many, Dynamic, owned),
        (&many, Checked, hand),
        (&many, Dynamic, hand),
        (&defaults, Checked, checked),
        (&defaults, Dynamic, owned),
        (&data_cold, Checked, peers),
        (&data, Checked, checked),
    ] {
        let kind = if ours == Dynamic { ", dynamic" } else { "" };
        let ratio = row.fastest(&[ours]) / row.fastest(theirs);
        println!("| {}{kind} | {against} | {ratio:.3} |", row.title);
    }
    let growth = widest.fastest(&[Checked]) / narrow.fastest(&[Checked]);
    println!("| {} | our own 1 x 25 | {growth:.3} |", widest.title);
    Ok(())
}
