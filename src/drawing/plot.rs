//! Line plots. Lines are told apart by their labels and dashes, not only by colour.

use crate::drawing::picture::{Look, Paint, Scene, path, text_width};
use crate::words::prose::{Prose, Tone, grouped};

const TOP: i32 = 28;
const HEIGHT: i32 = 170;
const SIZE: i32 = 14;

pub struct Series {
    pub paint: Paint,
    /// Written after the line's end.
    pub label: Prose,
    pub points: Vec<(u64, u64)>,
}

pub struct Plot {
    pub scene: Scene,
    left: i32,
    right: i32,
    most: (u64, u64),
}

impl Plot {
    /// Axes from 0 to `most`, with the lines drawn.
    pub fn new(width: i32, most: (u64, u64), titles: [&Prose; 2], lines: &[Series]) -> Self {
        let ends = [most.0, most.1].map(grouped);
        let left = text_width(&ends[1], SIZE) + 10;
        let room = lines.iter().map(|line| text_width(&line.label.plain(), SIZE)).max().unwrap_or(0);
        let (right, bottom) = ((width - room - 12).max(left + 80), TOP + HEIGHT);
        let mut description = titles[1].clone();
        lines.iter().for_each(|line| description.push(Tone::Plain, &["; ", &line.label.plain()].concat()));
        let mut plot =
            Self { scene: Scene::new(right + room + 12, bottom + 28, &description), left, right, most };

        let scene = &mut plot.scene;
        scene.draw((Look::Thin, Tone::Muted), 0, 0, "M# #H#V#H#", &[left - 4, TOP, left, bottom, right]);
        scene.text((Look::LabelEnd, Tone::Muted), left - 7, TOP, SIZE, &ends[1]);
        scene.text((Look::LabelEnd, Tone::Muted), left - 7, bottom, SIZE, "0");
        scene.text(
            (Look::LabelEnd, Tone::Muted),
            right + 4,
            bottom + 16,
            SIZE,
            &[&*titles[0].plain(), " ", &ends[0]].concat(),
        );
        scene.label((Look::LabelStart, Tone::Muted), 0, 8, SIZE, titles[1]);

        let mut taken: Vec<i32> = Vec::new();
        for line in lines {
            let places: Vec<_> = line.points.iter().map(|&point| plot.place(point)).collect();
            let mut outline: String = places.iter().map(|&(x, y)| path("L# #", &[x, y])).collect();
            outline.replace_range(..outline.len().min(1), "M");
            plot.scene.text(line.paint, 0, 0, 0, "").path = outline;
            // A label moves away from the nearer edge until it is clear of the others.
            let (x, mut y) = places.last().copied().unwrap_or((right, bottom));
            y = y.min(bottom - 4);
            let away = if y < TOP + HEIGHT / 2 { 2 } else { -2 };
            while x == right && taken.iter().any(|other| (other - y).abs() < SIZE + 2) {
                y += away;
            }
            taken.extend((x == right).then_some(y));
            plot.scene.label((Look::LabelStart, line.paint.1), x + 8, y, SIZE, &line.label);
        }
        plot
    }

    /// A dot on a line, and a rule down to the axis.
    pub fn mark(&mut self, point: (u64, u64), tone: Tone) {
        let (x, y) = self.place(point);
        self.scene.draw((Look::Thin, Tone::Muted), x, y, "M0 0V#", &[TOP + HEIGHT - y]);
        self.scene.text((Look::Solid, tone), x, y, 0, "").path = crate::drawing::picture::rounded(10, 10, 5);
    }

    fn place(&self, (x, y): (u64, u64)) -> (i32, i32) {
        let part = |value: u64, most: u64, length: i32| (value * length as u64 / most.max(1)) as i32;
        (
            self.left + part(x, self.most.0, self.right - self.left),
            TOP + HEIGHT - part(y, self.most.1, HEIGHT),
        )
    }
}
