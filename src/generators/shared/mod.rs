//! What several families are made of.

pub mod blockwise;
pub mod congruence;
pub mod jump;
pub mod output;
pub mod recurrence;
pub mod ring;
pub mod seeding;
pub mod uniform;
