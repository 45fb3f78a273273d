#include "src/app/languages.h"

#include "src/formats/text/toml_file.h"
#include "src/formats/user_folders.h"

#include <QDir>

namespace halfmoon {

QStringList languageCodes() {
    QStringList codes{"en"};
    for (const QFileInfo& file : QDir(":/translations").entryInfoList(QDir::Files, QDir::Name)) {
        codes.push_back(file.baseName().section('_', 1));
    }
    return codes;
}

QString translationFileOf(const QString& code) {
    return ":/translations/halfmoon_" + code + ".qm";
}

QString bestLanguageAmong(const QStringList& wishes) {
    const QStringList codes = languageCodes();
    for (const QString& wish : wishes) {
        if (QString code = wish.section('-', 0, 0).trimmed().toLower(); codes.contains(code)) {
            return code;
        }
    }
    return "en";
}

QString savedLanguage() {
    try {
        return QString::fromStdString(lowerCase(trimmed(readToml(configPath("window.toml")).textOr("language", ""))));
    } catch (const InputError&) {
        // There may never have been a window. If its file is damaged, it is the window that says so.
        return {};
    }
}

} // namespace halfmoon
