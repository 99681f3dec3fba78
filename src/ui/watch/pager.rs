//! Paging for a list that grows during the run. It shows the newest items, and the user can page back to
//! older ones.

use std::ops::Range;

use leptos::prelude::*;

use crate::ui::keyed::{KeyedState, Same};
use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon};
use crate::words::prose::{Phrase, grouped};

#[derive(Clone, Copy)]
pub struct Pager {
    size: usize,
    total: Memo<usize>,
    /// How many of the newest items are out of sight.
    behind: KeyedState<usize>,
}

impl Pager {
    pub fn new(size: usize, total: Memo<usize>) -> Self {
        let app = App::get();
        Self {
            size,
            total,
            behind: KeyedState::new(|| (Same(app.run()), app.options().algorithm, app.step())),
        }
    }

    pub fn window(&self) -> Range<usize> {
        let total = self.total.get();
        let start = total.saturating_sub(self.size + self.behind.get());
        start..total.min(start + self.size)
    }

    pub fn total(&self) -> usize {
        self.total.get()
    }

    /// The two paging buttons and the range of visible items. They appear only when there is more than one
    /// page.
    pub fn controls(self, earlier: &'static Phrase, later: &'static Phrase) -> impl IntoView {
        let back = move || self.behind.set((self.behind.get() + self.size).min(self.total() - self.size));
        let forward = move || self.behind.set(self.behind.get().saturating_sub(self.size));
        let at_oldest = move || self.window().start == 0;
        let at_newest = move || self.behind.get() == 0;
        let range = Signal::derive(move || {
            let Range { start, end } = self.window();
            format!("{}–{}", grouped(start as u64 + 1), grouped(end as u64))
        });
        view! {
            <Show when=move || self.size < self.total()>
                <div class="pager">
                    <Button label=earlier class="bare" icon=Icon::LEFT disabled=at_oldest press=back />
                    <span>{range}</span>
                    <Button label=later class="bare" icon=Icon::RIGHT disabled=at_newest press=forward />
                </div>
            </Show>
        }
    }
}
