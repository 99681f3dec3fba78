//! What turning a card's dial does.

use super::Picks;
use crate::drawing::block::{Dial, Setting};
use crate::engine::Step;
use crate::watch::Run;

/// A dial changes either what is picked in the diagrams, or the step of the whole page.
#[derive(Debug, PartialEq)]
pub enum Change {
    Pick(Picks),
    Go(Step),
}

/// What `setting` changes, if there is anything for it to change.
pub fn change(setting: Setting, run: &Run, picks: Picks) -> Option<Change> {
    let Setting { dial, value } = setting;
    Some(match dial {
        Dial::Entry => Change::Pick(Picks { entry: Some(value), ..picks }),
        Dial::Skipped => Change::Pick(Picks { skipped: value, ..picks }),
        Dial::Letter => Change::Pick(Picks { letter: Some(value), ..picks }),
        Dial::Jump => {
            let last_jump = run.jumps_by(run.last_step()).checked_sub(1)?;
            Change::Go(run.jump_step(value.min(last_jump))?)
        }
        Dial::SearchStep => Change::Go(run.search_step() + value),
        Dial::TableStep => Change::Go(Step::new(value).min(run.last_building_step())),
    })
}
