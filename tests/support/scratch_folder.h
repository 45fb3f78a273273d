#pragma once

#include <QDir>
#include <QTemporaryDir>

#include <stdexcept>

namespace halfmoon::test {

/// A temporary folder with a space and an accent in its name, as users' folders have.
class ScratchFolder {
public:
    std::string path(const std::string& name) const { return folder_.path().toStdString() + "/" + name; }

    /// Returns the file's path.
    std::string write(const std::string& name, std::string_view bytes) const {
        QFile file(path(name).c_str());
        if (!file.open(QIODevice::WriteOnly) || file.write(bytes.data(), std::ssize(bytes)) != std::ssize(bytes)) {
            throw std::runtime_error("cannot write " + name);
        }
        return path(name);
    }

    std::string read(const std::string& name) const {
        QFile file(path(name).c_str());
        return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
    }

    QStringList names() const { return QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden); }

private:
    QTemporaryDir folder_{QDir::tempPath() + "/orgue à XXXXXX"};
};

} // namespace halfmoon::test
