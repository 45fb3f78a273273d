#include "src/remote/catalogue.h"

#include "src/app/languages.h"

namespace halfmoon {
namespace {

/// Each `tr("...")` of the page's scripts, which lupdate cannot read.
constexpr std::array kPageTexts{
    QT_TRANSLATE_NOOP("Remote", "A name for this sound"),
    QT_TRANSLATE_NOOP("Remote", "Address"),
    QT_TRANSLATE_NOOP("Remote", "All"),
    QT_TRANSLATE_NOOP("Remote", "Back to the start"),
    QT_TRANSLATE_NOOP("Remote", "Close"),
    QT_TRANSLATE_NOOP("Remote", "Connected again, after %1 s away."),
    QT_TRANSLATE_NOOP("Remote", "Console: %1"),
    QT_TRANSLATE_NOOP("Remote", "Consoles"),
    QT_TRANSLATE_NOOP("Remote", "Demo"),
    QT_TRANSLATE_NOOP("Remote", "Full screen"),
    QT_TRANSLATE_NOOP("Remote", "Left jamb"),
    QT_TRANSLATE_NOOP("Remote", "MIDI files in the Music folder of the organ’s computer are listed here."),
    QT_TRANSLATE_NOOP("Remote", "Music"),
    QT_TRANSLATE_NOOP("Remote", "My registrations"),
    QT_TRANSLATE_NOOP("Remote", "Next registration"),
    QT_TRANSLATE_NOOP("Remote", "No connection to the organ"),
    QT_TRANSLATE_NOOP("Remote", "Other controls"),
    QT_TRANSLATE_NOOP("Remote", "Pages"),
    QT_TRANSLATE_NOOP("Remote", "Pair"),
    QT_TRANSLATE_NOOP("Remote", "Panic: let go of all notes"),
    QT_TRANSLATE_NOOP("Remote", "Pause"),
    QT_TRANSLATE_NOOP("Remote", "Pistons"),
    QT_TRANSLATE_NOOP("Remote", "Place in the piece"),
    QT_TRANSLATE_NOOP("Remote", "Play"),
    QT_TRANSLATE_NOOP("Remote", "Preset keys"),
    QT_TRANSLATE_NOOP("Remote", "Previous registration"),
    QT_TRANSLATE_NOOP("Remote", "Problems"),
    QT_TRANSLATE_NOOP("Remote", "Record"),
    QT_TRANSLATE_NOOP("Remote", "Registrations"),
    QT_TRANSLATE_NOOP("Remote", "Replace “%1”?"),
    QT_TRANSLATE_NOOP("Remote", "Right jamb"),
    QT_TRANSLATE_NOOP("Remote", "Scan the code in Halfmoon’s Settings, or paste the address that stands beside it."),
    QT_TRANSLATE_NOOP("Remote", "Show on this screen"),
    QT_TRANSLATE_NOOP("Remote", "Show the drawbars of %1"),
    QT_TRANSLATE_NOOP("Remote", "Silenced by a ventil"),
    QT_TRANSLATE_NOOP("Remote", "Sounding through the crescendo or the tutti"),
    QT_TRANSLATE_NOOP("Remote", "Stop"),
    QT_TRANSLATE_NOOP("Remote", "Store"),
    QT_TRANSLATE_NOOP("Remote", "This device is not paired"),
    QT_TRANSLATE_NOOP("Remote", "Trying again…"),
};

} // namespace

Catalogue::Catalogue(const QString& code) : code_(code) {
    // English has no file, and then nothing is translated.
    std::ignore = translator_.load(translationFileOf(code));
}

const Catalogue& Catalogue::best(const QStringList& wishes) {
    static std::map<QString, Catalogue> loaded;
    const QString code = bestLanguageAmong(wishes);
    return loaded.try_emplace(code, code).first->second;
}

QString Catalogue::translated(const char* context, const char* english) const {
    const QString text = translator_.translate(context, english);
    return text.isEmpty() ? QString::fromUtf8(english) : text;
}

QJsonObject Catalogue::pageTexts() const {
    QJsonObject texts;
    for (const char* english : kPageTexts) {
        texts[QString::fromUtf8(english)] = translated("Remote", english);
    }
    return texts;
}

} // namespace halfmoon
