#include "src/ui/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>

namespace halfmoon {
namespace {

QString fileOf(const QString& code) {
    return ":/translations/halfmoon_" + code + ".qm";
}

QStringList codes() {
    QStringList codes{"en"};
    for (const QFileInfo& file : QDir(":/translations").entryInfoList(QDir::Files, QDir::Name)) {
        codes.push_back(file.baseName().section('_', 1));
    }
    return codes;
}

QString systemCode() {
    for (const QString& language : QLocale::system().uiLanguages()) {
        if (QString code = language.section('-', 0, 0); codes().contains(code)) {
            return code;
        }
    }
    return "en";
}

} // namespace

QString builtInLabel(const std::string& english) {
    return QCoreApplication::translate("Labels", english.c_str());
}

QVariantList Language::available() {
    QVariantList languages;
    for (const QString& code : codes()) {
        // Qt names some after a country too: "American English", "español de España".
        QString name = code == "en" ? "English" : QLocale(code).nativeLanguageName().section(' ', 0, 0);
        name = name.left(1).toUpper() + name.mid(1);
        languages.push_back(QVariantMap{{"code", code}, {"name", name}});
    }
    return languages;
}

bool Language::use(const QString& code) {
    const QString wanted = codes().contains(code) ? code : systemCode();
    if (wanted == code_) {
        return false;
    }
    code_ = wanted;
    QCoreApplication::removeTranslator(&translator_);
    if (translator_.load(fileOf(code_))) {
        QCoreApplication::installTranslator(&translator_);
    }
    QLocale::setDefault(QLocale(code_));
    return true;
}

} // namespace halfmoon
