//! Line plots. Lines are told apart by their labels and dashes, not only by colour.

use crate::drawing::picture::{LABEL, Look, Paint, Scene, rounded, text_width};
use crate::words::prose::{Prose, Tone, grouped};

const TOP: i32 = 44;
const LABEL_STEP: i32 = LABEL + 4;
/// The distance from the end of a line to its label.
const LEADER: i32 = 16;
const HEIGHT: i32 = 170;
const BOTTOM: i32 = TOP + HEIGHT;
const MIN_WIDTH: i32 = 80;

pub struct Series {
    pub paint: Paint,
    /// The text that is written after the end of the line.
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
    /// Draws axes from 0 to `most`, and `lines` with their labels.
    pub fn new(width: i32, most: (u64, u64), titles: [&Prose; 2], lines: &[Series]) -> Self {
        let ends = [most.0, most.1].map(grouped);
        let left = text_width(&ends[1], LABEL) + 10;
        let label_width = lines.iter().map(|line| text_width(&line.label.plain(), LABEL)).max().unwrap_or(0);
        let right = (width - label_width - LEADER - 4).max(left + MIN_WIDTH);
        let mut description = titles[1].clone();
        lines.iter().for_each(|line| description.push(Tone::Plain, &format!("; {}", line.label.plain())));
        let mut plot = Self {
            scene: Scene::new(right + label_width + LEADER + 4, BOTTOM + 28, &description),
            left,
            right,
            most,
        };

        let scene = &mut plot.scene;
        scene.draw((Look::Thin, Tone::Muted), 0, 0, format!("M{} {TOP}H{left}V{BOTTOM}H{right}", left - 4));
        scene.text((Look::LabelEnd, Tone::Muted), left - 7, TOP, LABEL, &ends[1]);
        scene.text((Look::LabelEnd, Tone::Muted), left - 7, BOTTOM, LABEL, "0");
        scene.text(
            (Look::LabelEnd, Tone::Muted),
            right + 4,
            BOTTOM + 16,
            LABEL,
            &format!("{} {}", titles[0].plain(), ends[0]),
        );
        scene.label((Look::LabelStart, Tone::Muted), 0, 8, LABEL, titles[1]);

        let mut ends = Vec::new();
        for line in lines {
            let places: Vec<_> = line.points.iter().map(|&point| plot.place(point)).collect();
            let corners: Vec<_> = places.iter().map(|(x, y)| format!("{x} {y}")).collect();
            plot.scene.draw(line.paint, 0, 0, format!("M{}", corners.join("L")));
            ends.push((*places.last().expect("a line has points"), line));
        }
        plot.label(ends);
        plot
    }

    /// Labels the lines in the order in which they end. A label may have to move up or down to avoid another,
    /// so a thin stroke connects it to its line.
    fn label(&mut self, mut ends: Vec<((i32, i32), &Series)>) {
        // A line that ends early, at the top of the plot, is labelled above its end.
        for ((x, y), line) in ends.extract_if(.., |((x, _), _)| *x < self.right) {
            self.scene.label((Look::Label, line.paint.1), x, y - LABEL_STEP * 2 / 3, LABEL, &line.label);
        }
        let mut lowest = BOTTOM - 4;
        while let Some(index) = (0..ends.len()).max_by_key(|&index| ends[index].0.1) {
            let ((x, end), line) = ends.remove(index);
            // Leave enough space for the labels that still have to go above this one.
            let y = end.max(TOP + (ends.len() as i32 - 1) * LABEL_STEP).min(lowest);
            self.scene.draw((Look::Thin, Tone::Muted), x, end, format!("M3 0L{} {}", LEADER - 3, y - end));
            self.scene.label((Look::LabelStart, line.paint.1), x + LEADER, y, LABEL, &line.label);
            lowest = y - LABEL_STEP;
        }
    }

    /// Draws a dot at `point`, and a thin line from it down to the axis.
    pub fn mark(&mut self, point: (u64, u64), tone: Tone) {
        let (x, y) = self.place(point);
        self.scene.draw((Look::Thin, Tone::Muted), x, y, format!("M0 0V{}", BOTTOM - y));
        self.scene.draw((Look::Solid, tone), x, y, rounded(10, 10, 5));
    }

    fn place(&self, (x, y): (u64, u64)) -> (i32, i32) {
        let part = |value: u64, most: u64, length: i32| (value * length as u64 / most.max(1)) as i32;
        (self.left + part(x, self.most.0, self.right - self.left), BOTTOM - part(y, self.most.1, HEIGHT))
    }
}
