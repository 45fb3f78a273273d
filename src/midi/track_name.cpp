#include "src/midi/track_name.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace halfmoon {
namespace {

constexpr qsizetype kLongestName = 200;

std::optional<QString> decoded(QByteArrayView bytes, const char* encoding) {
    QStringDecoder decoder(encoding, QStringDecoder::Flag::Stateless);
    if (!decoder.isValid()) {
        return std::nullopt;
    }
    const QString text = decoder(bytes);
    return decoder.hasError() || text.contains(QChar::ReplacementCharacter) ? std::nullopt : std::optional(text);
}

/// An accented letter and the next one are often a valid kanji, but seldom twice running or with no other letter.
bool looksJapanese(const QString& text) {
    static const QRegularExpression japanese(
        R"([\x{3000}-\x{9FFF}\x{FF01}-\x{FF5E}]{2}|[\x{FF61}-\x{FF9F}]{3}|^[^A-Za-z]*[\x{3000}-\x{9FFF}][^A-Za-z]*$)");
    return text.contains(japanese);
}

} // namespace

std::string decodeTrackName(std::string_view bytes) {
    const QByteArrayView view(bytes.substr(0, bytes.find('\0')));
    std::optional<QString> text = decoded(view, "UTF-8");
    if (!text) {
        text = decoded(view, "Shift_JIS");
        if (!text || !looksJapanese(*text)) {
            text = decoded(view, "windows-1252").value_or(QString::fromLatin1(view));
        }
    }
    std::ranges::replace_if(
        *text, [](QChar letter) { return letter.category() == QChar::Other_Control; }, QChar(' '));
    return text->simplified().left(kLongestName).toStdString();
}

} // namespace halfmoon
