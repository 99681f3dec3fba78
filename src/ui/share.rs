//! Share: the link, its QR code, a snippet for a course page, pictures, a handout, the offline file.

use leptos::prelude::*;
use web_sys::HtmlElement;

use super::state::{App, Flag};
use super::widgets::{Blocks, Button, CopyButton, Live, Switch, When, action, live, words};
use crate::browser::export::Picture;
use crate::browser::{address, page};
use crate::drawing::block::Block;
use crate::formats::link::{Link, Source, Step};
use crate::formats::notice::Notice;
use crate::formats::options::Options;
use crate::formats::qr;
use crate::words::keyed::Keyed;
use crate::words::prose::{Phrase, phrase, say};

const OFFLINE_FILE: &str = "kmp-offline.html";

#[component]
pub fn Share() -> impl IntoView {
    let app = App::get();
    let large = RwSignal::new(false);
    let code = move || {
        let mut blocks = vec![qr::code(&url(app, false), app.lang()).map_or_else(Block::Text, Block::Figure)];
        if ["//localhost", "//127.", "//[::1]"].iter().any(|host| address::page().contains(host)) {
            blocks.push(Block::Note(say!(
                app.lang(),
                "This address works only on this computer." | "这个地址只能在本机打开。"
            )));
        }
        blocks
    };
    let snippet = move || {
        let source = url(app, true).replace('&', "&amp;");
        [
            "<iframe src=\"",
            &source,
            "\" title=\"KMP\" width=\"100%\" height=\"520\" style=\"border:0\" allowfullscreen></iframe>",
        ]
        .concat()
    };
    let print = move |()| {
        app.set(Flag::Share, false);
        app.set(Flag::Printout, true);
    };
    let savers = move |has_picture| match has_picture {
        0 => view! {
            <p class="note">
                {words(
                    phrase!(
                        "What is on screen has no drawing to save." | "当前内容没有可保存的图。"
                    ),
                )}
            </p>
        }
        .into_any(),
        _ => view! {
            <Button label=phrase!("Save SVG" | "保存 SVG") press=action(move |()| save(app, false)) />
            <Button label=phrase!("Save PNG" | "保存 PNG") press=action(move |()| save(app, true)) />
        }
        .into_any(),
    };
    let too_long = || {
        let warning = phrase!(
            "This text is too long for a link. What is shared here carries only the pattern and the table; send the text as a file."
                | "主串太长，链接带不了。这里分享的内容只含模式串和表，主串请另发文件。"
        );
        view! {
            <p class="notice" role="alert">
                {words(warning)}
            </p>
        }
        .into_any()
    };
    view! {
        <div class=live(move || {
            if large.get() { "sheet-body share large" } else { "sheet-body share" }.to_owned()
        })>
            <When when=live(move || app.origin().long.is_some()) show=too_long />
            <div class="qr">
                <Blocks blocks=live(code) />
                <Button
                    label=phrase!("Fill the screen" | "全屏显示")
                    pressed=live(move || large.get())
                    press=action(move |()| large.set(!large.get()))
                />
            </div>
            <div class="ways">
                <Copyable
                    id="share-link"
                    label=phrase!("Link to this step" | "当前这一步的链接")
                    value=live(move || url(app, false))
                />
                <Copyable
                    id="share-embed"
                    label=phrase!("For a course page" | "嵌入课程网页")
                    value=live(snippet)
                />
                <h3>{words(phrase!("For slides and paper" | "用于课件和打印"))}</h3>
                <div class="row">
                    <Switch on=live(move || picture(app).is_some().into()) show=savers />
                    <Button label=phrase!("Handout" | "讲义") press=action(print) />
                </div>
                <h3>{words(phrase!("For a room with no network" | "没有网络的教室"))}</h3>
                <Offline />
            </div>
        </div>
    }
}

/// The link for someone else's screen: their theme, and not in Present.
fn url(app: &App, embed: bool) -> String {
    let mut link = app.link();
    link.options = Options { embed, present: false, theme: None, ..link.options };
    if matches!(link.text, Source::Long(_)) {
        link = Link { text: Source::Inline(String::new()), step: Step::At(0), tick: 0, ..link };
    }
    address::page() + &link.fragment()
}

/// The stage, or the drawing of the card in use.
fn picture(app: &App) -> Option<HtmlElement> {
    let options = app.options();
    let cards = options.view.cards();
    let card = options.card.filter(|card| cards.contains(card)).or(cards.first().copied());
    page::find(
        &card.map_or(".picture .figure".to_owned(), |card| {
            ["#card-", card.key(), " .diagram .figure"].concat()
        }),
    )
}

fn save(app: &'static App, png: bool) {
    let failed = move || {
        app.set(Flag::Share, false);
        app.notices.set(vec![Notice::ExportFailed]);
    };
    let name = ["kmp-step-", &app.position().to_string(), if png { ".png" } else { ".svg" }].concat();
    let save = |picture: Picture| if png { picture.save_png(name, failed) } else { picture.save_svg(&name) };
    if picture(app).and_then(|svg| Picture::of(&svg)).and_then(save).is_none() {
        failed();
    }
}

#[component]
fn Copyable(id: &'static str, label: &'static Phrase, value: Live<String>) -> impl IntoView {
    let value = std::sync::Arc::new(value);
    let shown = value.clone();
    view! {
        <label for=id>{words(label)}</label>
        <div class="row">
            <textarea id=id rows="2" readonly>
                {live(move || shown())}
            </textarea>
            <CopyButton source=["#", id].concat() value=live(move || value()) />
        </div>
    }
}

#[component]
fn Offline() -> impl IntoView {
    if address::page().starts_with("file:") {
        let here = phrase!(
            "This is the offline copy. Copy its file to a USB stick."
                | "你正在使用离线版，把这个文件拷到 U 盘即可。"
        );
        return view! { <p>{words(here)}</p> }.into_any();
    }
    let label = phrase!("Download the whole app as one file" | "下载单文件离线版");
    view! {
        <a href=OFFLINE_FILE download=OFFLINE_FILE>
            {words(label)}
        </a>
    }
    .into_any()
}
