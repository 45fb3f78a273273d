#pragma once

#include <QStringList>

namespace halfmoon {

/// English first, then each that has a built-in translation.
QStringList languageCodes();
/// For QTranslator. English has none.
QString translationFileOf(const QString& code);
/// The first of `wishes`, such as "de-CH", that is built in; or else English.
QString bestLanguageAmong(const QStringList& wishes);
/// The one that was chosen in the window's Settings; empty if none was.
QString savedLanguage();

} // namespace halfmoon
