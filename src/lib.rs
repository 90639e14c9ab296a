//! Millwright is a machine-design calculator. This library serves its two programs, the page and
//! the command line; scripts should use the command line and the design file.

// Much of the core is used by the page alone, so it is the wasm32 build that finds dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod design;
mod editing;
mod figures;
mod formula;
#[cfg(all(any(test, feature = "fuzzing"), not(target_arch = "wasm32")))]
mod fuzzing;
mod parts;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod properties;
mod report;
mod tables;
mod text;
mod units;
#[cfg(target_arch = "wasm32")]
mod web;
mod worksheet;

#[cfg(not(target_arch = "wasm32"))]
pub use cli::run_command_line;
#[cfg(all(feature = "fuzzing", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub use fuzzing::fuzz;
#[cfg(target_arch = "wasm32")]
pub use web::mount_page;
