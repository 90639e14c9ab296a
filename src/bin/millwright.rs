#[cfg(not(target_arch = "wasm32"))]
fn main() -> std::process::ExitCode {
    millwright::run_command_line()
}

#[cfg(target_arch = "wasm32")]
fn main() {}
