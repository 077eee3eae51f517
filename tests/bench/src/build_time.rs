//! Build time, for every stack in one run.

use anyhow::Result;

use crate::project::{Project, best};
use crate::workload::Features::{self, Accessors, Data};
use crate::workload::Stack::{self, Bon, Checked, DeriveBuilder, Dynamic, Hand, TypedBuilder};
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

/// Seconds for each stack. There are none where a stack cannot compile the workload.
struct Row(Vec<(Stack, Option<f64>)>);

impl Row {
    fn fastest(&self, among: &[Stack]) -> f64 {
        let times = self.0.iter().filter(|(stack, _)| among.contains(stack));
        times
            .filter_map(|(_, seconds)| *seconds)
            .fold(f64::NAN, f64::min)
    }

    fn ratio(&self, ours: Stack, theirs: &[Stack]) -> f64 {
        self.fastest(&[ours]) / self.fastest(theirs)
    }
}

struct Bench {
    features: Features,
    projects: Vec<(Stack, Project)>,
}

impl Bench {
    fn new(features: Features) -> Result<Self> {
        let project = |stack: Stack| Ok((stack, Project::new(&stack.dependencies(features))?));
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
        let label = match measure {
            Measure::Cold => "cold build",
            Measure::Check => "check",
            Measure::Edit => "check after an edit",
        };
        print!(
            "| {}{label}, {structs} x {fields} |",
            if self.features == Data {
                "`@Data`: "
            } else {
                ""
            }
        );
        let cell = |(stack, project): &(Stack, Project)| {
            let seconds = time(measure, workload, *stack, project)
                .inspect_err(|error| eprintln!("{:.400}", error.to_string()))
                .ok();
            print!(
                " {} |",
                seconds.map_or("fails".into(), |seconds| format!("{seconds:.2}"))
            );
            (*stack, seconds)
        };
        let row = Row(self.projects.iter().map(cell).collect());
        println!();
        row
    }
}

fn time(measure: Measure, workload: Workload, stack: Stack, project: &Project) -> Result<f64> {
    let check = |incremental: &str, revision: usize| {
        project.write(&workload.source(stack, revision))?;
        project.run(project.cargo("check").env("CARGO_INCREMENTAL", incremental))
    };
    let cost = match measure {
        Measure::Cold => best(3, |_| {
            project.write(&workload.source(stack, 0))?;
            project.clean()?;
            project.run(&mut project.cargo("build"))
        }),
        Measure::Check => check("0", 0).and_then(|_| best(5, |revision| check("0", revision))),
        Measure::Edit => check("1", 0).and_then(|_| best(5, |revision| check("1", revision))),
    };
    Ok(cost?.seconds)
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
    let bench = Bench::new(Data)?;
    let data_cold = bench.row(Measure::Cold, 10, 10);
    let data = bench.row(Measure::Check, 100, 10);

    let (peers, checked) = (&[DeriveBuilder, TypedBuilder, Bon], &[TypedBuilder, Bon]);
    println!("\n| our time over theirs | against | ratio |\n|---|---|---:|");
    for (measure, against, ratio) in [
        (
            "cold build, 10 x 10",
            "the fastest peer",
            cold.ratio(Checked, peers),
        ),
        (
            "check, 100 x 10",
            "the faster of bon and typed-builder",
            many.ratio(Checked, checked),
        ),
        ("check, 10 x 50", "the same", wide.ratio(Checked, checked)),
        (
            "check after an edit, 100 x 10",
            "the same",
            edit.ratio(Checked, checked),
        ),
        (
            "check, 100 x 10, dynamic",
            "derive_builder",
            many.ratio(Dynamic, &[DeriveBuilder]),
        ),
        (
            "check, 1 x 250",
            "our own 1 x 25",
            widest.fastest(&[Checked]) / narrow.fastest(&[Checked]),
        ),
        (
            "check, 100 x 10",
            "code written by hand",
            many.ratio(Checked, &[Hand]),
        ),
        (
            "`@Data`: cold build, 10 x 10",
            "the fastest peer",
            data_cold.ratio(Checked, peers),
        ),
        (
            "`@Data`: check, 100 x 10",
            "the faster of bon and typed-builder",
            data.ratio(Checked, checked),
        ),
    ] {
        println!("| {measure} | {against} | {ratio:.3} |");
    }
    Ok(())
}
