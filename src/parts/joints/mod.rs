pub mod bolt;
pub mod bolt_group;
mod eccentric;
mod metric;
pub mod weld_group;
