//! What a key asks the open view to do. `keys.rs` sends these, and the view decides what they mean.

use leptos::prelude::*;

use super::state::Direction;

#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    /// One press of a clicker.
    Step(Direction),
    /// The same with Shift: leave the rest of this card out.
    Skip(Direction),
    /// In Learn: move the row or the marker by one column.
    Nudge(i32),
    /// In Learn: answer with the marked cell.
    Pick,
    /// In Learn: answer with this number.
    Number(i32),
}

/// The way to whichever view is open.
#[derive(Clone, Copy)]
pub struct Commands(StoredValue<Option<Callback<Command, bool>>>);

impl Commands {
    pub fn provide() -> Self {
        let commands = Self(StoredValue::new(None));
        provide_context(commands);
        commands
    }

    /// Returns whether the view had a use for `command`.
    pub fn send(self, command: Command) -> bool {
        self.0.get_value().and_then(|receiver| receiver.try_run(command)).unwrap_or(false)
    }
}

/// Sends commands to `receive` for as long as the calling component is on the page. Only one component
/// of a view may call this. `receive` returns whether it had a use for the command.
pub fn on_command(receive: impl Fn(Command) -> bool + Send + Sync + 'static) {
    expect_context::<Commands>().0.set_value(Some(Callback::new(receive)));
}

/// The same for a view that only goes forward and back.
pub fn on_step(step: impl Fn(Direction) + Send + Sync + 'static) {
    on_command(move |command| {
        let (Command::Step(direction) | Command::Skip(direction)) = command else { return false };
        step(direction);
        true
    });
}
