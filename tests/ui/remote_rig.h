#pragma once

#include "src/remote/remote.h"
#include "src/remote/remote_client.h"

#include <QProcess>
#include <QQuickWindow>
#include <QTcpServer>
#include <QTemporaryDir>

namespace halfmoon::test {

/// The remote's servers beside the window, as `main` starts them, and a tablet's camera.
class RemoteRig : public QObject {
    Q_OBJECT

public:
    explicit RemoteRig(Session& session) : session_(session), remote_(openRemote(session)) {}

    Q_INVOKABLE void runAsRemote(const QString& line) { RemoteClient(session_).run(line.toStdString()); }
    Q_INVOKABLE QString pageLanguage() { return RemoteClient(session_).catalogue().code(); }

    Q_INVOKABLE static int freePort() {
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        return probe.serverPort();
    }

    /// What ZBar reads in a picture of the window.
    Q_INVOKABLE static QString scanQrCode(QQuickWindow* window) {
        const QTemporaryDir folder;
        window->grabWindow().save(folder.filePath("window.png"));
        QProcess scanner;
        scanner.start("zbarimg", {"--quiet", "--raw", "--nodbus", folder.filePath("window.png")});
        scanner.waitForFinished();
        return scanner.readAllStandardOutput().trimmed();
    }

private:
    Session& session_;
    std::shared_ptr<void> remote_;
};

} // namespace halfmoon::test
