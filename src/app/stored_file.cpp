#include "src/app/stored_file.h"

#include "src/formats/text/toml_file.h"
#include "src/formats/text/write_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QLockFile>
#include <filesystem>

namespace halfmoon {
namespace {

constexpr auto kLockTimeout = std::chrono::milliseconds(1500);
constexpr auto kRetryInterval = std::chrono::seconds(10);
constexpr auto kStaleLock = std::chrono::seconds(5);
constexpr auto kOwnerAlone = QFile::ReadOwner | QFile::WriteOwner;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(StoredFile)
};

bool tryToLock(QLockFile& lock) {
    if (lock.tryLock(kLockTimeout)) {
        return true;
    }
    // A copy that was killed before it had signed its lock leaves one that names no owner. The system refuses to remove
    // that of a living copy.
    return lock.removeStaleLockFile() && lock.tryLock(kLockTimeout);
}

} // namespace

StoredFile::StoredFile(const std::string& path, int format, Check check, Notices& notices, const KioskPolicy& policy,
                       KioskPolicy::Saved what)
    : path_(QString::fromStdString(path)), format_(format), check_(std::move(check)), notices_(notices),
      policy_(policy), what_(what) {
    read();
    content_ = saved_;
    retry_.setSingleShot(true);
    retry_.setInterval(kRetryInterval);
    retry_.callOnTimeout([this] { save(); });
}

StoredFile::~StoredFile() {
    if (retry_.isActive()) {
        save();
    }
}

void StoredFile::keepPrivate() {
    isPrivate_ = true;
    if (QFile::permissions(path_).testAnyFlags(QFile::ReadGroup | QFile::ReadOther)) {
        QFile::setPermissions(path_, kOwnerAlone);
    }
}

void StoredFile::change(const Change& change) {
    if (!isSaving()) {
        apply(change);
        return;
    }
    unsaved_.push_back(change);
    save();
}

void StoredFile::save() {
    QDir().mkpath(QFileInfo(path_).absolutePath());
    QLockFile lock(path_ + ".lock");
    lock.setStaleLockTime(kStaleLock);
    const bool heldByAnother = !tryToLock(lock) && lock.error() == QLockFile::LockFailedError;

    read();
    content_ = saved_;
    for (Change& waiting : std::exchange(unsaved_, {})) {
        const bool fits = apply(waiting);
        if (fits) {
            unsaved_.push_back(std::move(waiting));
        }
    }
    if (heldByAnother) {
        post(Text::tr("%1 was not saved: another Halfmoon is holding it.").arg(path_));
    } else if (access_ == Access::writable) {
        write();
    }
    if (access_ != Access::leftAlone && !unsaved_.empty()) {
        retry_.start();
    } else {
        retry_.stop();
    }
}

bool StoredFile::apply(const Change& change) {
    try {
        Node changed = content_;
        change(changed);
        check_(changed);
        content_ = std::move(changed);
        return true;
    } catch (const InputError& error) {
        notices_.post("refused:" + path_, Text::tr("%1 was not saved: %2").arg(path_, QString::fromUtf8(error.what())));
        return false;
    }
}

void StoredFile::read() {
    access_ = Access::writable;
    std::error_code ignored;
    const std::filesystem::file_type type = std::filesystem::status(path_.toStdString(), ignored).type();
    if (type == std::filesystem::file_type::not_found) {
        return;
    }
    try {
        if (type != std::filesystem::file_type::regular) {
            throw ReadError("this is not a plain file");
        }
        Node file = readToml(path_.toStdString());
        if (file.at("format").whole(1, 1'000'000) > format_) {
            access_ = Access::leftAlone;
            post(Text::tr("%1 is from a newer Halfmoon. It is left as it is, and changes will not be saved.")
                     .arg(path_));
            return;
        }
        check_(file);
        saved_ = std::move(file);
    } catch (const ReadError&) {
        access_ = Access::unreadable;
        post(Text::tr("%1 cannot be read, so changes will not be saved.").arg(path_));
    } catch (const InputError& error) {
        setAside(error.what());
    }
}

void StoredFile::setAside(const std::string& cause) {
    QString aside = path_ + ".damaged";
    for (int number = 2; QFileInfo::exists(aside); ++number) {
        aside = path_ + ".damaged-" + QString::number(number);
    }
    const bool moved = QFile::rename(path_, aside);
    access_ = moved ? Access::writable : Access::leftAlone;
    notices_.post("damaged:" + path_,
                  moved ? Text::tr("%1. The file was set aside as %2.").arg(QString::fromStdString(cause), aside)
                        : Text::tr("%1. Changes will not be saved.").arg(QString::fromStdString(cause)));
}

void StoredFile::write() {
    content_.remove("format");
    const std::string text = "format = " + std::to_string(format_) + "\n" + tomlText(content_);
    content_.set("format", Node::ofNumber(format_));
    try {
        writeWholeFile(path_.toStdString(), text, isPrivate_ ? FileReaders::ownerAlone : FileReaders::asBefore);
    } catch (const InputError& error) {
        post(Text::tr("%1 was not saved: %2").arg(path_, QString::fromUtf8(error.what())));
        return;
    }
    notices_.withdraw("file:" + path_);
    saved_ = content_;
    unsaved_.clear();
}

void StoredFile::post(const QString& text) {
    notices_.post("file:" + path_, text);
}

} // namespace halfmoon
