#pragma once

#include "src/app/notices.h"
#include "src/formats/text/node.h"
#include "src/formats/user_folders.h"

#include <QTimer>

#include <functional>

namespace halfmoon {

/// A TOML file of the user's state, with a `format` key. Problems become notices, never exceptions.
///
/// The file is replaced whole or not at all. One that is damaged is set aside under another name, and one from a newer
/// Halfmoon is neither used nor overwritten. Several running copies may share it.
class StoredFile : public Document {
public:
    /// Throws InputError if the content is not what the format allows.
    using Check = std::function<void(const Node&)>;

    /// Reads the file, if there is one. While `policy` forbids saving, changes are made in memory alone.
    StoredFile(const std::string& path, int format, Check check, Notices& notices, const KioskPolicy& policy,
               KioskPolicy::Saved what = KioskPolicy::Saved::settings);
    /// Makes a last try at what could not be saved.
    ~StoredFile() override;

    /// For a file with a secret in it. Nobody but its owner may read it, now or after it is saved.
    void keepPrivate();

    bool isSaving() const { return policy_.allowsSaving(what_); }
    /// Applies `change` to what the file holds now, which another copy may have changed, and saves that. If saving
    /// fails, the content keeps the change and tries again now and then.
    /// A change that would not pass the check is refused, since it would cost the whole file at the next start.
    void change(const Change& change) override;

private:
    enum class Access {
        writable,
        unreadable, ///< for now; it is not overwritten unseen, and is tried again
        leftAlone,  ///< newer, or damaged and not to be moved
    };

    void save();
    bool apply(const Change& change);
    void read();
    void setAside(const std::string& cause);
    void write();
    void post(const QString& text);

    QString path_;
    int format_;
    Check check_;
    Notices& notices_;
    const KioskPolicy& policy_;
    KioskPolicy::Saved what_;
    /// What the file held when it was last read or written.
    Node saved_;
    std::vector<Change> unsaved_;
    Access access_ = Access::writable;
    bool isPrivate_ = false;
    QTimer retry_;
};

} // namespace halfmoon
