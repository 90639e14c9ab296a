mod asme;
pub mod bearing;
pub mod fit;
pub mod key;
pub mod shaft;
pub mod shaft_fatigue;
pub mod shaft_section;
