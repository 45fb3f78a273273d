#include "src/ui/console_chooser.h"

#include "src/app/console_list.h"
#include "src/app/stored_file.h"
#include "src/app/subscribe.h"
#include "src/formats/text/toml_file.h"
#include "src/ui/language.h"

#include <QCryptographicHash>
#include <QDir>

namespace halfmoon {
namespace {

/// Editors save in several steps, between which the file may be empty or missing.
constexpr auto kSettleTime = std::chrono::milliseconds(200);

QVariantMap entryFor(const QString& id) {
    const ConsoleTitle title = titleOfConsole(id, builtInLabel);
    return {{"id", id}, {"name", title.name}, {"summary", title.summary}};
}

} // namespace

ConsoleChooser::ConsoleChooser(Session& session) : session_(session) {
    settle_.setSingleShot(true);
    settle_.setInterval(kSettleTime);
    connect(&settle_, &QTimer::timeout, this, &ConsoleChooser::reloadIfChanged);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, [this] { settle_.start(); });
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (!settle_.isActive()) {
            settle_.start();
        }
    });
    const auto follow = [this] {
        const Description& playing = *session_.instrument().console()->description;
        const QString id = QString::fromStdString(playing.id);
        if (!isBuiltIn(playing.files.front()) && !opened_.contains(id)) {
            opened_.push_back(id);
        }
        watch(playing.files);
    };
    subscribe(session.instrument().consoleChanged, this, follow);
    follow();
}

QString ConsoleChooser::folder() {
    return QString::fromStdString(ownConsoleFolder());
}

QVariantList ConsoleChooser::list() const {
    QStringList ids = knownConsoles();
    std::ranges::copy_if(opened_, std::back_inserter(ids), [](const QString& path) { return QFileInfo::exists(path); });
    ids.removeDuplicates();
    return transformed<QVariantList>(ids, entryFor);
}

void ConsoleChooser::choose(const QString& id) {
    try {
        session_.loadConsole(id.toStdString());
        session_.notices().withdraw("description");
    } catch (const InputError& error) {
        session_.notices().post("description", QString::fromUtf8(error.what()));
    }
}

void ConsoleChooser::startOwn() {
    QDir().mkpath(folder());
    QFile file(folder() + "/my-organ.toml");
    QString name = tr("My organ");
    for (int number = 2; file.exists(); ++number) {
        file.setFileName(folder() + "/my-organ-" + QString::number(number) + ".toml");
        name = tr("My organ") + " " + QString::number(number);
    }
    Node content;
    content.set("format", Node::ofNumber(kDescriptionFormat));
    content.set("extends", Node::ofText(session_.instrument().console()->description->id));
    content.set("name", Node::ofText(name.toStdString()));
    if (!file.open(QIODevice::NewOnly) || file.write(QByteArray::fromStdString(tomlText(content))) < 0 ||
        !file.flush()) {
        session_.notices().post("description", tr("%1 was not saved: %2").arg(file.fileName(), file.errorString()));
        return;
    }
    choose(file.fileName());
    session_.notices().post("own console", tr("Edit %1. The organ follows each time you save it.").arg(file.fileName()),
                            Notices::Weight::information);
}

void ConsoleChooser::watch(const Words& files) {
    if (const QStringList old = watcher_.files() + watcher_.directories(); !old.empty()) {
        watcher_.removePaths(old);
    }
    watchedFiles_.clear();
    for (const std::string& path : files) {
        if (!isBuiltIn(path)) {
            const QFileInfo file(QString::fromStdString(path));
            watchedFiles_.push_back(file.absoluteFilePath());
            // The folder too, since most editors save by putting a new file in the old one's place.
            watcher_.addPaths({file.absoluteFilePath(), file.absolutePath()});
        }
    }
    fingerprint_ = fingerprint();
}

QByteArray ConsoleChooser::fingerprint() const {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const QString& path : watchedFiles_) {
        if (QFile file(path); file.open(QIODevice::ReadOnly)) {
            hash.addData(&file);
        }
    }
    return hash.result();
}

void ConsoleChooser::reloadIfChanged() {
    const QByteArray before = fingerprint_;
    watch(session_.instrument().console()->description->files);
    if (fingerprint_ != before) {
        choose(QString::fromStdString(session_.instrument().console()->description->id));
    }
}

} // namespace halfmoon
