#pragma once

#include "src/app/labels.h"

#include <QJsonObject>
#include <QTranslator>

namespace halfmoon {

/// One of the built-in languages. Each client has its own, whatever the window shows. Main thread only.
class Catalogue {
public:
    explicit Catalogue(const QString& code);

    /// For the first of `wishes` that is built in, or else English.
    static const Catalogue& best(const QStringList& wishes);

    const QString& code() const { return code_; }
    /// A label from the engine's declarations or from a built-in file.
    QString label(const std::string& english) const { return translated("Labels", english.c_str()); }
    Translate labels() const { return std::bind_front(&Catalogue::label, this); }
    /// All that the page says by itself, by its English.
    QJsonObject pageTexts() const;

private:
    QString translated(const char* context, const char* english) const;

    QString code_;
    QTranslator translator_;
};

} // namespace halfmoon
