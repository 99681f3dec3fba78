//! Detects the browsers built into chat apps, which ignore a page's requests to save or to print.

use crate::words::prose::{Lang, Phrase, Prose, phrase, say};

/// Each app's name, with the text that it adds to the user agent. The separate QQ Browser (`MQQBrowser`) is
/// not listed, because it can save and print.
const APPS: [(&str, &Phrase); 6] = [
    ("wxwork/", phrase!("WeCom" | "企业微信")),
    ("MicroMessenger/", phrase!("WeChat" | "微信")),
    (" QQ/", phrase!("QQ")),
    ("DingTalk/", phrase!("DingTalk" | "钉钉")),
    ("__weibo__", phrase!("Weibo" | "微博")),
    ("ChaoXingStudy", phrase!("Chaoxing" | "学习通")),
];

/// The warning to show before saving or printing, if `user_agent` belongs to one of these apps.
pub fn warning(user_agent: &str, lang: Lang) -> Option<Prose> {
    let (_, app) = APPS.iter().find(|(mark, _)| user_agent.contains(mark))?;
    Some(say!(
        lang,
        "{0}’s built-in browser cannot save or print. Tap {0}’s ⋯ menu at the top, and choose to open this page in a browser."
            | "{0}的内置浏览器不能保存或打印。请点{0}右上角的“⋯”，选择“在浏览器中打开”。",
        app.text(lang)
    ))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_app_is_distinguished_from_a_browser_of_the_same_maker() {
        let named =
            |agent| warning(agent, Lang::En).map(|words| words.plain().split('’').next().unwrap().to_owned());
        assert_eq!(named("Mobile Safari/537.36 XWEB/1160 MicroMessenger/8.0.47").as_deref(), Some("WeChat"));
        assert_eq!(named("Mobile/15E148 QQ/9.0.25.617 V1_IPH_SQ").as_deref(), Some("QQ"));
        assert_eq!(named("Chrome/109.0 MQQBrowser/14.9 Mobile Safari/537.36"), None);
    }
}
