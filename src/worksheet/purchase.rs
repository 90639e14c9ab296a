//! What a part puts on the list of things to buy or make.

use crate::units::Message;

#[derive(Clone, PartialEq)]
pub struct Purchase {
    pub count: f64,
    pub item: Message,
    /// The list adds the bore and keyway, which only the whole design knows.
    pub fitting: Option<Fitting>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fitting {
    DriverWheel,
    DrivenWheel,
    Shaft,
}
