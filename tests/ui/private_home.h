#pragma once

#include <QDir>
#include <QTemporaryDir>

namespace halfmoon::test {

/// Points the XDG folders at an empty one for as long as it lives.
class PrivateHome {
public:
    PrivateHome() {
        qputenv("HOME", folder_.path().toUtf8());
        qputenv("XDG_CONFIG_HOME", path("config").toUtf8());
        qputenv("XDG_DATA_HOME", path("data").toUtf8());
        qputenv("XDG_RUNTIME_DIR", folder_.path().toUtf8());
        qputenv("XDG_CACHE_HOME", path("cache").toUtf8());
    }

    QString path(const QString& name) const { return folder_.filePath(name); }

    /// As an editor saves: a new file takes the old one's place.
    QString write(const QString& name, const QByteArray& bytes) const {
        QDir().mkpath(QFileInfo(path(name)).path());
        QFile file(path(name) + "~");
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() ||
            std::rename(qPrintable(file.fileName()), qPrintable(path(name))) != 0) {
            qFatal("cannot write %s", qPrintable(name));
        }
        return path(name);
    }

    /// Empty if it is missing.
    QByteArray read(const QString& name) const {
        QFile file(path(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private:
    QTemporaryDir folder_;
};

} // namespace halfmoon::test
