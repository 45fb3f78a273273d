#include "src/voicing/importing/new_folder.h"

#include "src/formats/text/input_error.h"

#include <QDir>
#include <QTemporaryDir>

#include <csignal>
#include <filesystem>
#include <unistd.h>

namespace halfmoon {
namespace {

/// Lets Ctrl+C wait for the moment that the writing takes.
class InterruptsHeld {
public:
    InterruptsHeld() {
        sigset_t held;
        sigemptyset(&held);
        for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
            sigaddset(&held, number);
        }
        pthread_sigmask(SIG_BLOCK, &held, &before_);
    }
    ~InterruptsHeld() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }
    InterruptsHeld(const InterruptsHeld&) = delete;
    InterruptsHeld& operator=(const InterruptsHeld&) = delete;

private:
    sigset_t before_{};
};

void writeWhole(const QString& path, const std::string& text, const std::string& folder) {
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (!file.open(QIODevice::NewOnly) || file.write(text.data(), std::ssize(text)) != std::ssize(text) ||
        !file.flush() || fsync(file.handle()) != 0) {
        throw InputError({folder}, "cannot be written: " + file.errorString().toStdString());
    }
}

/// Qt's rename never overwrites.
void moveAllOrNone(const QDir& from, const QDir& to) {
    QStringList moved;
    // The folders first, so that a description never stands there without its ranks.
    for (const QString& name : from.entryList(QDir::AllEntries | QDir::NoDotAndDotDot, QDir::DirsFirst)) {
        if (!QDir().rename(from.filePath(name), to.filePath(name))) {
            std::ranges::for_each(moved,
                                  [&](const QString& back) { QDir().rename(to.filePath(back), from.filePath(back)); });
            throw InputError({to.filePath(name).toStdString()}, "it is there already, and is not overwritten");
        }
        moved << name;
    }
}

} // namespace

void requireRoomIn(const std::string& folder, std::initializer_list<const char*> names) {
    std::error_code ignored;
    if (std::filesystem::exists(folder, ignored) && !std::filesystem::is_directory(folder, ignored)) {
        throw InputError({folder}, "this is a file, not a folder");
    }
    for (const char* name : names) {
        if (const auto path = std::filesystem::path(folder) / name; exists(symlink_status(path, ignored))) {
            throw InputError({path}, "it is there already, and is not overwritten; choose another folder");
        }
    }
    std::filesystem::path above = std::filesystem::absolute(folder);
    while (!exists(above, ignored) && above.has_relative_path()) {
        above = above.parent_path();
    }
    if (access(above.c_str(), W_OK) != 0) {
        throw InputError({folder}, "cannot be written: " + std::generic_category().message(errno));
    }
}

void writeAllOrNone(const std::string& folder, const std::map<std::string, std::string>& files,
                    const std::function<void(const std::string&)>& check) {
    const InterruptsHeld held;
    const QFileInfo target(QDir::cleanPath(QDir(QString::fromStdString(folder)).absolutePath()));
    const QString beside = target.isDir() ? target.filePath() : target.path();
    QDir().mkpath(beside);
    const QTemporaryDir waiting(beside + "/.import-XXXXXX");
    if (!waiting.isValid()) {
        throw InputError({folder}, "cannot be written: " + waiting.errorString().toStdString());
    }
    // A folder within, since a temporary one is for its owner alone.
    const QString inside = waiting.filePath(target.isDir() ? "files" : target.fileName());
    for (const auto& [path, text] : files) {
        writeWhole(inside + "/" + QString::fromStdString(path), text, folder);
    }
    check(inside.toStdString());
    moveAllOrNone(target.isDir() ? inside : waiting.path(), beside);
}

} // namespace halfmoon
