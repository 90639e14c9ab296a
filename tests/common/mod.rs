//! Running the command line.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value as Json;

pub struct Run {
    pub status: i32,
    pub out: String,
    pub errors: String,
}

pub fn millwright(arguments: &[&str], input: &[u8]) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_millwright"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // It stops reading at its size limit.
    _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { status: output.status.code().unwrap(), out, errors }
}

pub fn check(design: &Json) -> Json {
    let run = millwright(&["check", "-", "--json"], design.to_string().as_bytes());
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("exit {}: {}", run.status, run.errors))
}
