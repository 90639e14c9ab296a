//! What a shaft asks for.

pub use crate::parts::material::{DENSITY, ELASTIC, MATERIAL, POISSON, SHEAR_MODULUS, TENSILE, YIELD};
pub use crate::parts::shafting::asme::{ALLOWABLE, BENDING_FACTOR, BORE_RATIO, DIAMETER, KEYWAY, TORSION_FACTOR};
pub use crate::parts::shafting::bending::inputs::*;
