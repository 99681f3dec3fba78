//! Share: the link, its QR code, a snippet for a course page, pictures, a handout, the offline file.

mod offline;
mod picture;

use leptos::prelude::*;

use self::offline::Offline;
use self::picture::SavePicture;
use super::saving::IfSavingWorks;
use super::state::{App, Overlay};
use super::widgets::{Blocks, Button, Check, Copyable, Dialog, words};
use crate::browser::{address, page};
use crate::drawing::block::Block;
use crate::formats::link::{Link, LinkedProgram, LinkedStep, Source};
use crate::formats::options::{Options, Task, View};
use crate::formats::qr;
use crate::words::prose::phrase;

const EMBED_HEIGHT: u32 = 520;

#[component]
pub fn Share() -> impl IntoView {
    let app = App::get();
    view! {
        <Dialog id="share" title=phrase!("Share" | "分享") closed=|| app.overlay.set(None)>
            <ShareOptions />
        </Dialog>
    }
}

#[component]
fn ShareOptions() -> impl IntoView {
    let app = App::get();
    let large = RwSignal::new(false);
    let has_code = RwSignal::new(true);
    let link = Signal::derive(move || url(app, false, has_code.get()));
    let code = move || qr::blocks(&link.get(), app.lang());
    let too_long = phrase!(
        "This text is too long for a link. The link has only the pattern and the table, so send the text as a file."
            | "主串太长，无法写入链接。分享的内容只含模式串和数组，主串请另以文件发送。"
    );
    let has_keys = phrase!(
        "This link shows the answer keys too. Give your students the link under “On screen” instead."
            | "这个链接也能看到参考答案。发给学生时，请用“在线作答”一栏里的链接。"
    );
    view! {
        <div class="sheet-body share" class:large=large>
            <Show when=|| app.origin().long.is_some()>
                <p class="notice" role="alert">{words(too_long)}</p>
            </Show>
            <Show when=|| app.options().view == View::Practice && app.options().task == Task::Worksheet>
                <p class="notice">{words(has_keys)}</p>
            </Show>
            <div class="qr">
                <Blocks blocks=code />
                <Show when=move || matches!(code()[0], Block::Figure(_))>
                    <Button
                        label=phrase!("Fill the screen" | "全屏显示")
                        pressed=large
                        press=move || large.set(!large.get())
                    />
                </Show>
            </div>
            <div class="ways">
                <Show when=|| app.options().is_coding()>
                    <Check
                        label=phrase!("Put my code in the link" | "把我的代码放进链接")
                        checked=has_code
                        toggle=move || has_code.set(!has_code.get())
                    />
                </Show>
                <Copyable
                    id="share-link"
                    label=phrase!("Link to this step" | "当前这一步的链接")
                    value=link
                />
                <Copyable
                    id="share-embed"
                    label=phrase!("For a course page" | "嵌入课程网页")
                    value=move || snippet(&url(app, true, has_code.get()))
                />
                <h3>{words(phrase!("For slides and paper" | "用于课件和打印"))}</h3>
                <IfSavingWorks>
                    <div class="row">
                        <SavePicture />
                        <Button label=phrase!("Handout" | "讲义") press=|| app.overlay.set(Some(Overlay::Handout)) />
                    </div>
                    <h3>{words(phrase!("For a room with no network" | "用于没有网络的教室"))}</h3>
                    <Offline fragment=move || shared(app, false, has_code.get()).fragment() />
                </IfSavingWorks>
            </div>
        </div>
    }
}

fn snippet(url: &str) -> String {
    let source = url.replace('&', "&amp;");
    let size = format!(r#"width="100%" height="{EMBED_HEIGHT}""#);
    format!(r#"<iframe src="{source}" title="KMP" {size} style="border:0" allowfullscreen></iframe>"#)
}

fn url(app: &App, embed: bool, has_code: bool) -> String {
    address::page() + &shared(app, embed, has_code).fragment()
}

/// The link to give to other people. It leaves out the theme and Present, so that their own settings apply.
fn shared(app: &App, embed: bool, has_code: bool) -> Link {
    let mut link = app.link();
    let source = (has_code && link.options.is_coding()).then(|| String::from(page::value("#my-code")));
    let reading =
        page::find("[data-reading]").and_then(|it| it.get_attribute("data-reading")).unwrap_or_default();
    link.program = source.filter(|source| !source.is_empty()).map(|source| LinkedProgram { source, reading });
    link.options = Options { embed, present: false, theme: None, ..link.options };
    // A worksheet is the same sheet for everyone, whatever language their page is in.
    if link.options.view == View::Practice && link.options.task == Task::Worksheet {
        link.options.sheet_lang.get_or_insert(app.lang());
    }
    if matches!(link.text, Source::Long(_)) {
        link = Link { text: Source::Inline(String::new()), step: LinkedStep::START, tick: 0, ..link };
    }
    link
}
