//! A window on a list that grows with the run. It shows the newest items, and can be paged back.

use std::ops::Range;

use leptos::prelude::*;

use crate::ui::state::App;
use crate::ui::widgets::{Button, Icon, Live, When, action, effect, live, memo};
use crate::words::prose::{Phrase, grouped};

#[derive(Clone, Copy)]
pub struct Pager {
    size: usize,
    total: Memo<usize>,
    /// How many of the newest items are out of sight.
    behind: RwSignal<usize>,
}

impl Pager {
    pub fn new(size: usize, total: Live<usize>) -> Self {
        let (app, behind) = (App::get(), RwSignal::new(0));
        effect(action(move |()| {
            app.step();
            if behind.get_untracked() > 0 {
                behind.set(0);
            }
        }));
        Self { size, total: memo(total), behind }
    }

    pub fn window(&self) -> Range<usize> {
        let total = self.total.get();
        let end = total.saturating_sub(self.behind.get()).max(self.size.min(total));
        end.saturating_sub(self.size)..end
    }

    pub fn total(&self) -> usize {
        self.total.get()
    }

    fn is_at_newest(&self) -> bool {
        self.behind.get() == 0
    }

    /// The two buttons and the range between them, once the list outgrows the window.
    pub fn controls(self, earlier: &'static Phrase, later: &'static Phrase) -> impl IntoView {
        let back =
            move |()| self.behind.set((self.behind.get() + self.size).min(self.total.get() - self.size));
        let forward = move |()| self.behind.set(self.behind.get().saturating_sub(self.size));
        let range =
            move || [self.window().start + 1, self.window().end].map(|item| grouped(item as u64)).join("–");
        let show = move || {
            view! {
                <div class="pager">
                    <Button
                        label=earlier
                        class="bare"
                        icon=Icon::LEFT
                        spent=live(move || self.window().start == 0)
                        press=action(back)
                    />
                    <span>{live(range)}</span>
                    <Button
                        label=later
                        class="bare"
                        icon=Icon::RIGHT
                        spent=live(move || self.is_at_newest())
                        press=action(forward)
                    />
                </div>
            }
            .into_any()
        };
        view! { <When when=live(move || self.size < self.total.get()) show=show /> }
    }
}
