#pragma once

#include "src/instrument/instrument.h"

#include <QObject>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// What the program says of itself, and of the recordings that its pipes come from.
class AboutModel : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    Q_PROPERTY(QString version READ version CONSTANT)
    Q_PROPERTY(QString qtVersion READ qtVersion CONSTANT)

public:
    explicit AboutModel(const Instrument& instrument) : instrument_(instrument) {}

    static QString version();
    static QString qtVersion() { return qVersion(); }
    /// The whole text, by paragraphs.
    Q_INVOKABLE static QStringList licence();
    /// As the ranks' own files give them, for those that are built in and those of the playing console. Each is a map
    /// of `credit` and `ranks`.
    Q_INVOKABLE QVariantList credits() const;

private:
    const Instrument& instrument_;
};

} // namespace halfmoon
