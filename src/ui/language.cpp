#include "src/ui/language.h"

#include "src/app/languages.h"

#include <QCoreApplication>
#include <QLocale>

namespace halfmoon {

QString builtInLabel(const std::string& english) {
    return QCoreApplication::translate("Labels", english.c_str());
}

QVariantList Language::available() {
    QVariantList languages;
    for (const QString& code : languageCodes()) {
        // Qt names some after a country too: "American English", "español de España".
        QString name = code == "en" ? "English" : QLocale(code).nativeLanguageName().section(' ', 0, 0);
        name = name.left(1).toUpper() + name.mid(1);
        languages.push_back(QVariantMap{{"code", code}, {"name", name}});
    }
    return languages;
}

bool Language::use(const QString& code) {
    const QString wanted = languageCodes().contains(code) ? code : bestLanguageAmong(QLocale::system().uiLanguages());
    if (wanted == code_) {
        return false;
    }
    code_ = wanted;
    QCoreApplication::removeTranslator(&translator_);
    if (translator_.load(translationFileOf(code_))) {
        QCoreApplication::installTranslator(&translator_);
    }
    QLocale::setDefault(QLocale(code_));
    return true;
}

} // namespace halfmoon
