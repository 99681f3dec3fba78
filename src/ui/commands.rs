//! What a key asks the open view to do. `keys.rs` sends these, and the view decides what they mean.

use leptos::prelude::*;

use super::state::Direction;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    /// Go forward or back by one step, as a presentation clicker does.
    Step(Direction),
    /// A step with Shift held down, which skips the rest of the current card.
    Skip(Direction),
    /// In Learn: move the row or the marker by one column.
    Nudge(i32),
    /// In Learn: answer with the marked cell.
    Pick,
    /// In Learn: answer with this number.
    Number(i32),
    /// In a question with options: pick the one at this place.
    Choose(usize),
}

/// Passes commands to the view that is open.
#[derive(Clone, Copy)]
pub struct Commands(StoredValue<Option<Callback<Command, bool>>>);

impl Commands {
    pub fn provide() -> Self {
        let commands = Self(StoredValue::new(None));
        provide_context(commands);
        commands
    }

    /// Sends `command` to the open view, and returns true if the view handled it.
    pub fn send(self, command: Command) -> bool {
        self.0.get_value().and_then(|receiver| receiver.try_run(command)).unwrap_or(false)
    }
}

/// Sends commands to `receive` for as long as the calling component is on the page. Only one component of a
/// view may call this. `receive` returns true if it handled the command.
pub fn on_command(receive: impl Fn(Command) -> bool + Send + Sync + 'static) {
    expect_context::<Commands>().0.set_value(Some(Callback::new(receive)));
}

/// A simpler form of [`on_command`] for a view that only goes forward and back.
pub fn on_step(step: impl Fn(Direction) + Send + Sync + 'static) {
    on_command(move |command| {
        let (Command::Step(direction) | Command::Skip(direction)) = command else { return false };
        step(direction);
        true
    });
}
