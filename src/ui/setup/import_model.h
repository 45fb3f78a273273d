#pragma once

#include "src/app/import.h"

#include <QUrl>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// Finding and importing setBfree's files, by touch alone.
class ImportModel : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    /// Those that exist of the home folder and setBfree's own.
    Q_PROPERTY(QStringList places READ places CONSTANT)

public:
    ImportModel(MidiHub& midi, Registrations& registrations, QObject* parent)
        : QObject(parent), midi_(midi), registrations_(registrations) {}

    static QStringList places();
    /// Its folders and setBfree files, each a map of `name`, `path` and `isFolder`.
    Q_INVOKABLE static QVariantList list(const QString& folder);
    Q_INVOKABLE void take(const QString& path);
    Q_INVOKABLE void takeUrl(const QUrl& file) { take(file.toLocalFile()); }

signals:
    void finished(const QString& fileName, const QString& done, const QString& leftOut, const QString& error);

private:
    MidiHub& midi_;
    Registrations& registrations_;
};

} // namespace halfmoon
