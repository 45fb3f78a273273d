#pragma once

#include "src/app/session.h"

#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// "Follow the lights": the built-in tunes, whose melody is left to the player while the console accompanies and waits.
class TunesModel : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// The path of the one that is open, or empty.
    Q_PROPERTY(QString current READ current NOTIFY changed)

public:
    TunesModel(Session& session, QObject* parent);

    /// Each is a map of `path`, `title` and `origin`, the easiest first.
    Q_INVOKABLE static QVariantList all();
    /// Empty if that is no tune's path.
    static QString titleOf(const QString& path);
    QString current() const;

    /// One of all()'s paths.
    Q_INVOKABLE void follow(const QString& path);
    /// Closes the tune, if one is open.
    Q_INVOKABLE void leave();

signals:
    void changed();

private:
    void placeParts();

    Session& session_;
    Player& player_;
};

} // namespace halfmoon
