#pragma once

#include <QTranslator>
#include <QVariant>

namespace halfmoon {

/// A label from the engine's declarations or from a built-in file, in the language in use.
QString builtInLabel(const std::string& english);

/// Keeps one of the built-in translations installed.
class Language {
public:
    /// Each is a map of `code` and `name`, the latter in that language.
    static QVariantList available();

    /// An empty or unknown code stands for the system's language. False if that changed nothing.
    bool use(const QString& code);

private:
    QString code_;
    QTranslator translator_;
};

} // namespace halfmoon
