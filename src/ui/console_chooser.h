#pragma once

#include "src/app/session.h"

#include <QFileSystemWatcher>
#include <QUrl>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// Lists the consoles, changes between them, and reads a user's description again whenever it is saved.
/// What goes wrong becomes a notice, and the old console plays on.
class ConsoleChooser : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    /// Where the user's own descriptions are looked for.
    Q_PROPERTY(QString folder READ folder CONSTANT)

public:
    explicit ConsoleChooser(Session& session);

    static QString folder();
    /// The built-in ones, then the user's. Each is a map of `id`, `name` and `summary`.
    Q_INVOKABLE QVariantList list() const;
    /// A built-in name or a path.
    Q_INVOKABLE void choose(const QString& id);
    Q_INVOKABLE void open(const QUrl& file) { choose(file.toLocalFile()); }
    /// Writes a description that extends the playing one into the user's folder, and changes to it.
    Q_INVOKABLE void startOwn();

private:
    void watch(const Words& files);
    void reloadIfChanged();
    QByteArray fingerprint() const;

    Session& session_;
    QStringList watchedFiles_;
    QByteArray fingerprint_;
    /// From outside the folder, since the program started.
    QStringList opened_;
    QFileSystemWatcher watcher_;
    QTimer settle_;
};

} // namespace halfmoon
