//! The command line, for marking a class's files and for scripts.

mod check;
mod class;
mod draw;
mod example;
mod failure;
mod files;
mod import;
mod kinds;
mod pictures;
mod report;
mod search;

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use failure::{Failure, TROUBLE};
use files::{open, refusal};

use crate::design::{Solution, link};
use crate::report::parts_csv;
use crate::text::Language;
use crate::units::{Locale, System};

#[derive(Parser)]
#[command(name = "millwright", version, about = "A machine-design calculator that shows every step")]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// Write messages in Thai
    #[arg(long, global = true)]
    thai: bool,
    /// Show values in inch units (JSON values stay in SI)
    #[arg(long, global = true)]
    inch: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Print each part's verdict and results. Exit 0: all pass; 1: a check fails; 2: an error
    Check {
        /// Design files or share links; - is standard input
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// One line of JSON for each file, in SI base units
        #[arg(long)]
        json: bool,
    },
    /// Print one student's design, from an exercise
    Assign(class::Assign),
    /// Mark students' files against the lecturer's exercise
    Mark(class::Mark),
    /// Print a design's share link
    Link {
        file: PathBuf,
        /// The address of the page
        #[arg(long, value_name = "URL", default_value = "http://localhost:8080/")]
        base: String,
    },
    /// Print a design whose one part holds the rows of a CSV file
    Import(import::Import),
    /// Print a design's list of parts to buy or make, as CSV
    Parts { file: PathBuf },
    /// Write a design as the chapter of a report, for Word or as a web page. Exit as for check
    Report(report::Report),
    /// Write a part's outlines at full size, as DXF or SVG. Exit as for check, for that part
    Draw(draw::Draw),
    /// List the example machines, or print one as a design file
    Example { name: Option<String> },
    /// Find drives of belts, gears and chains for a duty. Exit 1: nothing fits
    Search(Box<search::Duty>),
    /// List the calculators and their inputs
    Kinds { kind: Option<String> },
}

/// Runs the command in the process's arguments.
#[must_use]
pub fn run_command_line() -> ExitCode {
    let arguments = Arguments::parse();
    let locale = Locale {
        language: if arguments.thai { Language::Thai } else { Language::English },
        system: if arguments.inch { System::Inch } else { System::Metric },
    };
    let mut out = io::BufWriter::new(io::stdout().lock());
    match run(arguments.command, locale, &mut out).and_then(|status| Ok(out.flush().map(|()| status)?)) {
        Ok(status) => return status.into(),
        Err(Failure::Refused(why)) => eprintln!("millwright: {why}"),
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => {}
        Err(Failure::Output(error)) => eprintln!("millwright: {error}"),
    }
    TROUBLE.into()
}

fn run(command: Command, locale: Locale, out: &mut dyn Write) -> Result<u8, Failure> {
    match command {
        Command::Check { files, json } => return Ok(check::run(&files, json, locale, out)?),
        Command::Assign(assign) => class::assign(assign, locale, out)?,
        Command::Mark(mark) => class::mark(mark, locale, out)?,
        Command::Link { file, base } => {
            let design = open(&file).map_err(|why| refusal(&file, &why, locale))?;
            writeln!(out, "{}", link::write(&design.with_defaults(), &base))?;
        }
        Command::Import(import) => {
            let design = import.design(kinds::find(&import.kind)?, locale);
            write!(out, "{}", design.map_err(|why| refusal(&import.file, &why, locale))?.to_file())?;
        }
        Command::Parts { file } => {
            let solution = Solution::of(&open(&file).map_err(|why| refusal(&file, &why, locale))?);
            write!(out, "{}", parts_csv(&solution.parts_list(|_| true, locale), locale))?;
            return Ok(solution.status() as u8);
        }
        Command::Report(report) => return report::run(report, locale),
        Command::Draw(draw) => return draw::run(draw, locale),
        Command::Example { name } => example::run(name.as_deref(), locale, out)?,
        Command::Search(duty) => return search::run(*duty, locale, out),
        Command::Kinds { kind } => kinds::run(kind.as_deref(), locale, out)?,
    }
    Ok(0)
}
