#pragma once

#include <QElapsedTimer>
#include <QUrl>
#include <QVariant>
#include <QtQml/qqmlregistration.h>

#include <thread>

namespace halfmoon {

/// Imports another program's organ among the user's consoles, while the organ plays on.
class OrganImporter : public QObject {
    Q_OBJECT
    QML_ANONYMOUS
    /// Those that exist of the home folder and the folders where other programs keep their organs.
    Q_PROPERTY(QStringList places READ places CONSTANT)
    /// Of the file that is being imported. Empty while none is.
    Q_PROPERTY(QString fileName MEMBER fileName_ NOTIFY progressed)
    Q_PROPERTY(double share MEMBER share_ NOTIFY progressed)
    /// -1 until it can be told.
    Q_PROPERTY(int secondsLeft MEMBER secondsLeft_ NOTIFY progressed)

public:
    static QStringList places();
    /// Its folders and organs, for FileChooser.
    Q_INVOKABLE static QVariantList list(const QString& folder);
    Q_INVOKABLE static bool canTake(const QUrl& file);
    /// A file that comes while another is being imported waits its turn.
    Q_INVOKABLE void take(const QString& path);
    Q_INVOKABLE void takeUrl(const QUrl& file) { take(file.toLocalFile()); }
    /// Also forgets the files that wait.
    Q_INVOKABLE void cancel();

signals:
    void progressed();
    /// `path` is the new description's path, or empty if there is an `error`. A cancelled import sends nothing.
    void finished(const QString& name, const QString& path, const QString& done, const QString& leftOut,
                  const QString& error);

private:
    void startNext();
    /// On the worker's thread.
    void work(const QString& path, const std::stop_token& stop);
    void showShare(double share);

    QStringList waiting_;
    QString fileName_;
    double share_ = 0;
    int secondsLeft_ = -1;
    QElapsedTimer clock_;
    /// Last, so that it is stopped and awaited first.
    std::jthread worker_;
};

} // namespace halfmoon
